package org.slabwave.solver.lateral;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.special.Faddeeva;

/**
 * The two terms after in the series for the cut from k, which hold the near field, the height of the antennas and
 * the change of Δ with λ. With x = σ√ρ they are means of xⁿ/(x − q)ᵐ, so they hold at any numerical distance.
 */
final class CutSeries {
    /** Past this |p| the upward recurrence loses digits, and the downward one has converged. */
    private static final double LARGE_DISTANCE = 100;

    /** The mean of x²ⁿ under e^(−x²). */
    private static final double[] MOMENTS = {
        1, 0.5, 0.75, 1.875, 6.5625, 29.53125, 162.421875, 1055.7421875, 7918.06640625
    };

    private final double wavenumberPerM;
    private final Complex pole;
    private final Taylor movingPole;

    CutSeries(Spectrum spectrum, Taylor movingPole) {
        wavenumberPerM = spectrum.stack().wavenumberPerM();
        pole = CutVariable.impedancePole(spectrum);
        this.movingPole = movingPole;
    }

    /** The part of N(t) that is not a height gain: λ³ from Ez, and the roots in the Hankel function and in u0. */
    Taylor spreading() {
        return Taylor.binomial(wavenumberPerM, 2.5).times(Taylor.binomial(2 * wavenumberPerM, -0.5));
    }

    /** The sum of the two terms' sizes, in units of E0, for this N(t). */
    double size(Taylor numerator, double rangeM) {
        double root = Math.sqrt(rangeM);
        Complex q = pole.multiply(root);
        Complex[] odd = oddMeans(q);
        Complex cubeOverSquare = odd[0].multiply(3).subtract(odd[1].multiply(2)).multiply(q);
        Complex fifthOverSquare =
                odd[1].multiply(5).subtract(odd[2].multiply(2)).multiply(q);
        Complex fifthOverCube =
                odd[1].multiply(10).subtract(odd[2].multiply(11)).add(odd[3].multiply(2));

        // The coefficients of x² and x⁴ in N and in D√ρ, since t = −ix²/ρ.
        Complex n0 = numerator.constant();
        Complex n1 = numerator.linear().multiply(new Complex(0, -1 / rangeM));
        Complex n2 = numerator.quadratic().divide(-rangeM * rangeM);
        Complex d1 = movingPole.linear().multiply(new Complex(0, -1 / root));
        Complex d2 = movingPole.quadratic().divide(-rangeM * root);
        Complex hankel = new Complex(0, 1 / (8 * wavenumberPerM * rangeM));

        Complex first =
                n1.multiply(odd[1]).add(n0.multiply(d1.multiply(cubeOverSquare).add(hankel.multiply(odd[0]))));
        Complex second = n2.multiply(odd[2])
                .add(n1.multiply(d1).add(n0.multiply(d2)).multiply(fifthOverSquare))
                .add(n0.multiply(d1).multiply(d1).multiply(fifthOverCube));
        return first.abs() + second.abs();
    }

    /** The means J(n) of x²ⁿ⁺¹/(x − q) along the real axis, which obey J(n) = MOMENTS[n] + q²J(n − 1). */
    private static Complex[] oddMeans(Complex q) {
        Complex p = q.multiply(q);
        Complex[] means = new Complex[MOMENTS.length];
        if (p.abs() > LARGE_DISTANCE) {
            Complex inverse = p.reciprocal();
            means[MOMENTS.length - 1] = Complex.ZERO;
            for (int n = MOMENTS.length - 1; n > 0; n--) {
                means[n - 1] = means[n].subtract(MOMENTS[n]).multiply(inverse);
            }
        } else {
            // The mean is even in q, and below the axis f holds no trapped wave.
            means[0] = Faddeeva.attenuation(q.getImaginary() > 0 ? q.negate() : q);
            for (int n = 1; n < 4; n++) {
                means[n] = means[n - 1].multiply(p).add(MOMENTS[n]);
            }
        }
        return means;
    }
}
