package org.slabwave.numerics.special;

import java.util.function.DoubleBinaryOperator;
import org.slabwave.api.region.ComplexArray;

/**
 * A Cauchy integral of a Gaussian, for Im z ≥ 0, by Weideman's method. With t = L tan(θ/2), the density times L² + t² is
 * a Fourier series in θ, and term n integrates to 2u²Zⁿ⁻¹, where u = 1/(L − iz) and Z = (L + iz)u lies in the unit disc.
 * One series therefore serves the whole half-plane, infinity included.
 */
final class FaddeevaSeries {
    /** L. */
    static final double SCALE = 5.25;

    /** A multiple of eight. */
    private static final int TERMS = 40;

    private static final int NODES = 128;

    private final double[] coefficients = new double[TERMS];

    /** Takes the Fourier coefficients of e^(−t²) times a weight, which is given t and nθ and must be even in them. */
    FaddeevaSeries(DoubleBinaryOperator weight) {
        for (int node = NODES - 1; node >= 0; node--) {
            double t = SCALE * Math.tan(Math.PI * (2 * node + 1) / (4 * NODES));
            double density = (SCALE * SCALE + t * t) * Math.exp(-t * t);
            for (int n = 1; n <= TERMS; n++) {
                // Multiples of 2π are dropped first, since they would magnify the rounding error.
                double angle = Math.PI * Math.IEEEremainder(n * (2 * node + 1), 4 * NODES) / (2 * NODES);
                coefficients[n - 1] += 2 * density * weight.applyAsDouble(t, angle) / NODES;
            }
        }
    }

    /** Puts the sum of the terms from n = 1 on, at this u, in one element of {@code out}. */
    void sum(double uRe, double uIm, ComplexArray out, int index) {
        double zRe = 2 * SCALE * uRe - 1;
        double zIm = 2 * SCALE * uIm;
        double squareRe = zRe * zRe - zIm * zIm;
        double squareIm = 2 * zRe * zIm;

        double fourthRe = squareRe * squareRe - squareIm * squareIm;
        double fourthIm = 2 * squareRe * squareIm;

        // Goertzel's recurrence sums a real polynomial in Z⁴ in real numbers. There are four, one for each remainder
        // of the power, and the processor runs them side by side.
        double trace = 2 * fourthRe;
        double norm = fourthRe * fourthRe + fourthIm * fourthIm;
        double a0 = 0, a1 = 0, a2 = 0, a3 = 0;
        double b0 = 0, b1 = 0, b2 = 0, b3 = 0;
        for (int n = TERMS - 8; n >= 0; n -= 8) {
            b0 = (coefficients[n + 4] - norm * b0) + trace * a0;
            b1 = (coefficients[n + 5] - norm * b1) + trace * a1;
            b2 = (coefficients[n + 6] - norm * b2) + trace * a2;
            b3 = (coefficients[n + 7] - norm * b3) + trace * a3;
            a0 = (coefficients[n] - norm * a0) + trace * b0;
            a1 = (coefficients[n + 1] - norm * a1) + trace * b1;
            a2 = (coefficients[n + 2] - norm * a2) + trace * b2;
            a3 = (coefficients[n + 3] - norm * a3) + trace * b3;
        }

        // The sum is A(Z) − conj Z⁴·B(Z), where A and B are the cubics with these coefficients.
        double cubeRe = squareRe * zRe - squareIm * zIm;
        double cubeIm = squareRe * zIm + squareIm * zRe;
        double bRe = (b0 + b1 * zRe) + (b2 * squareRe + b3 * cubeRe);
        double bIm = b1 * zIm + (b2 * squareIm + b3 * cubeIm);
        double re = (a0 + a1 * zRe) + (a2 * squareRe + a3 * cubeRe) - (fourthRe * bRe + fourthIm * bIm);
        double im = a1 * zIm + (a2 * squareIm + a3 * cubeIm) - (fourthRe * bIm - fourthIm * bRe);

        double factorRe = uRe * uRe - uIm * uIm;
        double factorIm = 2 * uRe * uIm;
        out.set(index, factorRe * re - factorIm * im, factorRe * im + factorIm * re);
    }
}
