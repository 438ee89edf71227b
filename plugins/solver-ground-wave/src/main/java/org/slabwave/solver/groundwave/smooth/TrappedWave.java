package org.slabwave.solver.groundwave.smooth;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.groundwave.fock.Modes;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.fock.ValueAndSlope;

/**
 * The wave that is bound to an inductive surface, such as ice on the sea. It travels far enough from grazing that Δ at
 * λ = k puts its phase wrong by radians, so the impedance's version is exchanged for the stack's own pole.
 */
final class TrappedWave {
    /** A wave damped by more nepers than this in a unit of x has died where the exact field still holds. */
    private static final double MOST_DAMPING = 120;

    /** The wave √(πx/i)·c·e<sup>−ixt</sup> of the impedance, and that of the stack. */
    record Exchange(ValueAndSlope impedanceC, Complex impedanceT, ValueAndSlope stackC, Complex stackT) {
        /** What W gains by the exchange, on a flat earth. */
        ValueAndSlope at(double x) {
            double scale = Math.sqrt(Math.PI * x / 2);
            return stackC.times(Phasors.travel(x, stackT))
                    .minus(impedanceC.times(Phasors.travel(x, impedanceT)))
                    .times(new Complex(scale, -scale));
        }

        /** The size of the stack's wave, or of its slope. */
        double size(double x, boolean isSlope) {
            return size(stackC.part(isSlope), stackT, x);
        }

        /** The same for the impedance's wave. */
        double impedanceSize(double x, boolean isSlope) {
            return size(impedanceC.part(isSlope), impedanceT, x);
        }

        private static double size(Complex c, Complex t, double x) {
            return Phasors.abs(c) * Math.exp(x * t.getImaginary()) * Math.sqrt(Math.PI * x);
        }
    }

    private final LayerStack stack;
    private final StackResponse response;
    private final FockScale scale;
    private final Complex q;
    private final Complex root;
    private final StackResponse.@Nullable BoundWave pole;

    private TrappedWave(LayerStack stack, StackResponse response, FockScale scale, Complex q) {
        this.stack = stack;
        this.response = response;
        this.scale = scale;
        this.q = q;
        root = Modes.trappedRoot(q);
        // With no pole near, the stack's waves are guided ones, which only the exact field knows.
        pole = response.boundWaves(false).stream().findFirst().orElse(null);
    }

    /** The wave, if the stack has one that travels far. */
    static Optional<TrappedWave> of(LayerStack stack, StackResponse response, FockScale scale) {
        Complex q = scale.q(response.impedance());
        return Modes.traps(q) && -q.multiply(q).getImaginary() < MOST_DAMPING
                ? Optional.of(new TrappedWave(stack, response, scale, q))
                : Optional.empty();
    }

    /** What curvature adds to the wave's t. */
    Complex curvatureShift() {
        return root.subtract(q.multiply(q));
    }

    /** The exchange between two heights, with their gains within the stack included. */
    Exchange between(double sourceHeightM, boolean isEndOn, double receiverHeightM) {
        Complex grazingPerM = response.grazingOffsetPerM();
        ValueAndSlope impedanceC = gain(receiverHeightM, q, grazingPerM)
                .times(gain(sourceHeightM, q, grazingPerM).part(isEndOn))
                .times(q.multiply(2));
        if (pole == null) {
            return new Exchange(impedanceC, q.multiply(q), ValueAndSlope.ZERO, q.multiply(q));
        }
        double k = scale.wavenumberPerM();
        Complex poleQ = pole.uPerM().multiply(scale.nu() / k);
        ValueAndSlope stackC = gain(receiverHeightM, poleQ, pole.offsetPerM())
                .times(gain(sourceHeightM, poleQ, pole.offsetPerM()).part(isEndOn))
                .times(poleQ.multiply(2).multiply(pole.weight()));
        return new Exchange(
                impedanceC, q.multiply(q), stackC, pole.offsetPerM().multiply(2 * scale.nu() * scale.nu() / k));
    }

    /** The vertical and radial field of a wave that falls as e<sup>−Qy</sup> above the stack. */
    private ValueAndSlope gain(double heightM, Complex waveQ, Complex offsetPerM) {
        return stack.layerAt(heightM) > 0
                ? new ValueAndSlope(response.gain(heightM, offsetPerM), response.slopeGain(heightM, offsetPerM))
                : new ValueAndSlope(Complex.ONE, scale.impedance(waveQ))
                        .times(Phasors.exp(waveQ.multiply(-scale.y(heightM))));
    }
}
