package org.slabwave.solver.groundwave.fock;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.numerics.special.Faddeeva;

/**
 * The factor T by which the reflected wave, with Norton's surface wave, exceeds that of a surface on which the field
 * vanishes. Taking that image out keeps the digits of a TE wave, whose two rays nearly cancel.
 *
 * @param value T, which is half of 1 + the reflection coefficient of a spherical wave
 * @param slope the derivative in height of T times the ray's phase factor, over that factor
 */
record Reflection(Complex value, Complex slope) {
    private static final Complex EIGHTH_TURN_BACK = Phasors.lag(Math.PI / 4);

    // From this numerical distance |z²| on, four terms of the expansion of w are better than w itself.
    private static final double LARGE_DISTANCE = 2500;

    // The trapped wave e^(−z²) has underflowed.
    private static final double DEAD_NEPERS = 750;

    /** For a ray that meets the surface at ν times its grazing angle. */
    static Reflection of(double x, double grazingSlope, Complex q) {
        Complex scale = Phasors.scaled(EIGHTH_TURN_BACK, Math.sqrt(x));
        Complex sum = new Complex(grazingSlope - q.getImaginary(), q.getReal());
        Complex z = Phasors.product(scale, sum).negate();
        Complex squared = Phasors.product(z, z);
        if (Phasors.abs(squared) < LARGE_DISTANCE || (z.getImaginary() < 0 && squared.getReal() < DEAD_NEPERS)) {
            Complex value = Phasors.product(Faddeeva.w(z), Phasors.product(scale, q))
                    .multiply(Math.sqrt(Math.PI))
                    .add(1);
            return new Reflection(
                    value,
                    Phasors.product(q, value).add(new Complex(0, grazingSlope)).negate());
        }
        // w = i(1 + r)/(√π z).
        Complex u = Phasors.quotient(new Complex(0.5), squared);
        Complex r =
                u.multiply(105).add(15).multiply(u).add(3).multiply(u).add(1).multiply(u);
        Complex qr = q.multiply(r);
        Complex inverse = Phasors.quotient(Complex.ONE, sum);
        return new Reflection(
                new Complex(grazingSlope + qr.getImaginary(), -qr.getReal()).multiply(inverse),
                q.multiply(qr)
                        .subtract(grazingSlope * grazingSlope)
                        .multiply(Complex.I)
                        .multiply(inverse));
    }

    /** The second derivative, in the sense of {@link #slope}. */
    Complex secondSlope(double x, double grazingSlope, Complex q) {
        return q.multiply(slope)
                .add(new Complex(grazingSlope * grazingSlope, 0.5 / x))
                .negate();
    }
}
