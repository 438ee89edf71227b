package org.slabwave.solver.wires.green;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A complex number for inner loops. Unlike {@link Complex} it has no special cases, so the JIT keeps it in registers. */
public record Phasor(double re, double im) {
    public static final Phasor ZERO = new Phasor(0, 0);
    public static final Phasor ONE = new Phasor(1, 0);

    private static final int TURN_STEPS = 1024;

    /** The cosine and the sine of each step round the circle. */
    private static final double[] TURNS = IntStream.range(0, 2 * TURN_STEPS)
            .mapToDouble(
                    n -> n % 2 == 0 ? Math.cos(Math.PI * n / TURN_STEPS) : Math.sin(Math.PI * (n - 1) / TURN_STEPS))
            .toArray();

    public static Phasor of(Complex value) {
        return new Phasor(value.getReal(), value.getImaginary());
    }

    /** e^(i·angle) to a few roundings, several times quicker than a sine and a cosine: a table, and a series for the rest. */
    static Phasor turn(double angle) {
        double steps = Math.rint(angle * (TURN_STEPS / (2 * Math.PI)));
        double rest = angle - steps * (2 * Math.PI / TURN_STEPS);
        double square = rest * rest;
        int at = 2 * (int) ((long) steps & (TURN_STEPS - 1));
        return new Phasor(TURNS[at], TURNS[at + 1])
                .times(new Phasor(
                        1 - square * (0.5 - square * (1.0 / 24)),
                        rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)))));
    }

    public Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    public Phasor plus(double real) {
        return new Phasor(re + real, im);
    }

    public Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    public Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    public Phasor squared() {
        return new Phasor(re * re - im * im, 2 * re * im);
    }

    public double norm() {
        return re * re + im * im;
    }

    public Phasor reciprocal() {
        double inverseNorm = 1 / norm();
        return new Phasor(re * inverseNorm, -im * inverseNorm);
    }

    /** The root of a number that is well away from the negative real axis. */
    public Phasor sqrt() {
        double real = Math.sqrt(im == 0 ? re : (Math.sqrt(norm()) + re) / 2);
        return new Phasor(real, im / (2 * real));
    }

    public Phasor log() {
        return new Phasor(Math.log(norm()) / 2, im == 0 ? 0 : Math.atan2(im, re));
    }
}
