package org.slabwave.solver.groundwave.fock;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Follows one root of w1′(t) = Q·w1(t) from Q = 0 along a straight line, by dt/dQ = 1/(t − Q²). Two roots can meet only
 * where that gap t − Q² is zero, so steps shrink with it, and distinct roots stay distinct.
 */
final class RootTracker {
    // Two residues this close cancel, and what is left of them has lost half its digits.
    private static final double SMALLEST_GAP = 2e-3;
    private static final double NARROW_GAP = 1;
    private static final double STEP_SHARE = 0.5;
    private static final int NEWTON_STEPS = 12;
    private static final double SETTLED = 1e-9;
    private static final double NEARLY_DOUBLE_GAP = 20 * SMALLEST_GAP;

    // A trapped root needs a real part of Q above the first of these, leaks less than the second, and has a gap within
    // the third, over Q, of 1/(2Q).
    private static final double LEAST_TRAPPING_Q = 1.5;
    private static final double MOST_LEAK = 0.05;
    private static final double TRAPPED_GAP_TOLERANCE = 0.1;

    // From this |Q| on, the trapped root's expansion is exact to rounding.
    private static final double EXPANSION_ONLY_Q = 20;

    private RootTracker() {}

    /** Where root number n, from 0, ends up; empty if it all but meets another on the way. */
    static Optional<Complex> follow(int n, Complex target) {
        Complex t = start(n);
        double length = target.abs();
        Complex direction = length > 0 ? target.divide(length) : Complex.ZERO;
        double done = 0;
        while (done < length) {
            Complex q = direction.multiply(done);
            if (isTrapped(t, q)) {
                return Optional.of(trapped(target));
            }
            double gap = Phasors.abs(gap(t, q));
            if (gap < SMALLEST_GAP) {
                return Optional.empty();
            }
            double reach = STEP_SHARE * Math.min(gap * gap / 2, gap / (done + Math.sqrt(Phasors.abs(t))));
            double next = Math.min(length, done + reach);
            t = rungeKutta(t, q, direction.multiply(next - done));
            done = next;
            if (gap < NARROW_GAP + 1 / (1 + done)) {
                t = polish(t, direction.multiply(done));
            }
        }
        return Optional.of(polish(t, target));
    }

    /** Whether the surface is so inductive that one root has left the others, to run off towards Q². */
    static boolean traps(Complex q) {
        Complex cube = q.multiply(q).multiply(q);
        // What leaks from the trapped wave, relative to the gap, is about 4Q³e^(−4Q³/3).
        return q.getReal() > LEAST_TRAPPING_Q
                && cube.getReal() > 0
                && 4 * cube.getReal() / 3 > Math.log(4 * cube.abs() / MOST_LEAK);
    }

    /** Whether this is the root that has left the others. */
    static boolean isTrapped(Complex t, Complex q) {
        return q.getReal() > LEAST_TRAPPING_Q
                && gap(t, q).multiply(q).subtract(0.5).abs() < TRAPPED_GAP_TOLERANCE
                && traps(q);
    }

    /** Whether another root lies so close that a small change of Q would mix them up. */
    static boolean isNearlyDouble(Complex t, Complex q) {
        return Phasors.abs(gap(t, q)) < NEARLY_DOUBLE_GAP && !isTrapped(t, q);
    }

    /** The root that has left the others, for a surface that {@link #traps} one. */
    static Complex trapped(Complex q) {
        Complex inverse = q.reciprocal();
        Complex inverseCube = inverse.multiply(inverse).multiply(inverse);
        Complex gap = inverseCube
                .multiply(5.0 / 32)
                .add(0.125)
                .multiply(inverseCube)
                .add(0.5)
                .multiply(inverse);
        Complex t = q.multiply(q).add(gap);
        return q.abs() > EXPANSION_ONLY_Q ? t : polish(t, q);
    }

    static Complex gap(Complex t, Complex q) {
        return along(t, -1, Phasors.product(q, q));
    }

    /** A zero of w1′, from the expansion of the zeros of Ai′. */
    private static Complex start(int n) {
        double phase = 3 * Math.PI * (4 * n + 1) / 8;
        double modulus = Math.cbrt(phase * phase) * (1 - 7 / (48 * phase * phase));
        Complex t = new Complex(modulus / 2, -modulus * Math.sqrt(3) / 2);
        return n < 3 ? polish(t, Complex.ZERO) : t;
    }

    private static Complex rungeKutta(Complex t, Complex q, Complex step) {
        Complex middle = along(q, 0.5, step);
        Complex first = Phasors.quotient(step, gap(t, q));
        Complex second = Phasors.quotient(step, gap(along(t, 0.5, first), middle));
        Complex third = Phasors.quotient(step, gap(along(t, 0.5, second), middle));
        Complex fourth = Phasors.quotient(step, gap(along(t, 1, third), along(q, 1, step)));
        return along(t, 1.0 / 6, along(along(first, 1, fourth), 2, along(second, 1, third)));
    }

    private static Complex along(Complex from, double share, Complex step) {
        return new Complex(from.getReal() + share * step.getReal(), from.getImaginary() + share * step.getImaginary());
    }

    /** Newton's method on w1′ − Q·w1, whose derivative is t·w1 − Q·w1′. */
    static Complex polish(Complex guess, Complex q) {
        Complex t = guess;
        for (int n = 0; n < NEWTON_STEPS; n++) {
            Complex slope = HeightWave.upgoing(t).logSlope();
            Complex step = Phasors.quotient(slope.subtract(q), t.subtract(q.multiply(slope)));
            t = t.subtract(step);
            if (Phasors.abs(step) < SETTLED) {
                return t;
            }
        }
        throw new IllegalStateException("a root of the residue series did not converge near " + guess + " at Q = " + q);
    }
}
