package org.slabwave.solver.groundwave.fock;

import org.apache.commons.math3.complex.Complex;

/** Complex arithmetic for hot loops, in which the JDK is several times faster than Commons Math. */
public final class Phasors {
    /** A sum of squares under this may have lost digits to underflow. */
    public static final double LEAST_SQUARE = 1e-280;

    private Phasors() {}

    /** The product, with no special treatment of infinities. */
    public static Complex product(Complex a, Complex b) {
        return new Complex(
                a.getReal() * b.getReal() - a.getImaginary() * b.getImaginary(),
                a.getReal() * b.getImaginary() + a.getImaginary() * b.getReal());
    }

    /** The same for a real factor. */
    public static Complex scaled(Complex z, double factor) {
        return new Complex(factor * z.getReal(), factor * z.getImaginary());
    }

    /** The quotient, for a divisor whose square neither overflows nor underflows. */
    public static Complex quotient(Complex a, Complex b) {
        double inverse = 1 / (b.getReal() * b.getReal() + b.getImaginary() * b.getImaginary());
        return new Complex(
                inverse * (a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary()),
                inverse * (a.getImaginary() * b.getReal() - a.getReal() * b.getImaginary()));
    }

    /** |z|. */
    public static double abs(Complex z) {
        double squared = z.getReal() * z.getReal() + z.getImaginary() * z.getImaginary();
        return squared > LEAST_SQUARE && squared < 1 / LEAST_SQUARE ? Math.sqrt(squared) : z.abs();
    }

    /** e<sup>z</sup>. */
    public static Complex exp(Complex z) {
        return lag(-z.getImaginary()).multiply(Math.exp(z.getReal()));
    }

    /** e<sup>−i·radians</sup>. */
    public static Complex lag(double radians) {
        return new Complex(Math.cos(radians), -Math.sin(radians));
    }

    /** e<sup>−ixt</sup>. */
    public static Complex travel(double x, Complex t) {
        return lag(x * t.getReal()).multiply(Math.exp(x * t.getImaginary()));
    }

    /** 0 up to {@code from} and 1 from {@code to} on, joined with no step in value or slope. */
    public static double ramp(double value, double from, double to) {
        if (value >= to) {
            return 1;
        }
        double share = value <= from ? 0 : (value - from) / (to - from);
        return share * share * (3 - 2 * share);
    }
}
