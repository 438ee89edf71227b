package org.slabwave.solver.groundwave.smooth;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.solver.groundwave.fock.Modes;
import org.slabwave.solver.groundwave.fock.Phasors;

/**
 * The wave that clings to an inductive surface, such as ice on the sea. It travels far enough from grazing that Δ at
 * λ = k puts its phase wrong by radians, so the impedance's version is exchanged for the stack's own pole.
 */
final class TrappedWave {
    /** A wave damped by more nepers than this in a unit of x has died where the exact field still holds. */
    private static final double MOST_DAMPING = 120;

    /** The wave √(πx/i)·c·e<sup>−ixt</sup> of the impedance, and that of the stack. */
    record Exchange(Complex impedanceC, Complex impedanceT, Complex stackC, Complex stackT) {
        /** What W gains by the exchange, on a flat earth. */
        Complex at(double x) {
            return stackC.multiply(Phasors.travel(x, stackT))
                    .subtract(impedanceC.multiply(Phasors.travel(x, impedanceT)))
                    .multiply(new Complex(1, -1))
                    .multiply(Math.sqrt(Math.PI * x / 2));
        }

        /** The size of the stack's wave. */
        double size(double x) {
            return stackC.abs() * Math.exp(x * stackT.getImaginary()) * Math.sqrt(Math.PI * x);
        }
    }

    private final StackResponse response;
    private final FockScale scale;
    private final Complex q;
    private final Complex root;
    private final StackResponse.@Nullable BoundWave pole;

    private TrappedWave(StackResponse response, FockScale scale, Complex q) {
        this.response = response;
        this.scale = scale;
        this.q = q;
        root = Modes.trappedRoot(q);
        // With no pole near, the stack's waves are guided ones, which only the exact field knows.
        pole = response.boundWaves(false).stream().findFirst().orElse(null);
    }

    /** The wave, if the stack has one that travels far. */
    static Optional<TrappedWave> of(StackResponse response, FockScale scale) {
        Complex q = scale.q(response.impedance());
        return Modes.traps(q) && -q.multiply(q).getImaginary() < MOST_DAMPING
                ? Optional.of(new TrappedWave(response, scale, q))
                : Optional.empty();
    }

    /** What curvature adds to the wave's t. */
    Complex curvatureShift() {
        return root.subtract(q.multiply(q));
    }

    /** The exchange between two heights, with their gains within the stack included. */
    Exchange between(double sourceHeightM, double receiverHeightM) {
        double summedY = scale.y(sourceHeightM) + scale.y(receiverHeightM);
        Complex impedanceC =
                strength(q, summedY).multiply(response.gain(sourceHeightM)).multiply(response.gain(receiverHeightM));
        if (pole == null) {
            return new Exchange(impedanceC, q.multiply(q), Complex.ZERO, q.multiply(q));
        }
        double k = scale.wavenumberPerM();
        Complex relativeOffset = pole.offsetPerM().divide(k);
        Complex stackC = strength(pole.uPerM().multiply(scale.nu() / k), summedY)
                .multiply(pole.weight())
                .multiply(response.gain(sourceHeightM, pole.offsetPerM()))
                .multiply(response.gain(receiverHeightM, pole.offsetPerM()));
        return new Exchange(impedanceC, q.multiply(q), stackC, relativeOffset.multiply(2 * scale.nu() * scale.nu()));
    }

    private static Complex strength(Complex q, double summedY) {
        return q.multiply(2).multiply(Phasors.exp(q.multiply(-summedY)));
    }
}
