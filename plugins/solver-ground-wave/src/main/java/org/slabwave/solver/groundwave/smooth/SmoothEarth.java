package org.slabwave.solver.groundwave.smooth;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.fock.Modes;

/** One stack on a flat or curved earth: all that does not depend on the antennas. Thread-safe. */
public final class SmoothEarth {
    /** The t of a typical first mode, at which the stack is compared with its grazing values. */
    private static final Complex TYPICAL_T = new Complex(0.5, -Math.sqrt(3) / 2);

    private static final double MOST_DISPERSION = 0.2;

    final LayerStack stack;
    final FockScale scale;
    final StackResponse response;
    final Complex q;
    final @Nullable Modes modes;
    final @Nullable TrappedWave trapped;
    /** How much Q changes for a unit of t. */
    final double impedanceDispersion;
    /** The error in the t of the modes that last longest. */
    final double rootError;

    /** For a stack that was {@linkplain #accepts accepted}. */
    public SmoothEarth(LayerStack stack, Earth earth, SolverContext context) {
        this.stack = stack;
        scale = FockScale.of(stack, earth);
        response = new StackResponse(stack, Polarisation.TM, context);
        q = scale.q(response.impedance());
        modes = earth.isFlat() ? null : Modes.of(q);
        trapped = TrappedWave.of(response, scale).orElse(null);
        impedanceDispersion = impedanceDispersion(response, scale);
        rootError = modes == null ? 0 : rootError(modes);
    }

    /** Whether a surface impedance describes this stack, on this earth, for antennas no higher than the problem's. */
    public static Acceptance accepts(LayerStack stack, Problem problem, SolverContext context) {
        FockScale scale = FockScale.of(stack, problem.earth());
        return scale.accepts(
                        problem.source().heightM(),
                        problem.receivers().heightsM().max())
                .and(() -> context.regionAccepts(stack, stack.coverHeightM()))
                .and(
                        () -> Acceptance.require(
                                hasImpedance(new StackResponse(stack, Polarisation.TM, context), scale),
                                "needs layers that have a surface impedance, and these are too like air or too near resonance"));
    }

    private static boolean hasImpedance(StackResponse response, FockScale scale) {
        return impedanceDispersion(response, scale)
                < MOST_DISPERSION * (1 + scale.q(response.impedance()).abs());
    }

    private static double impedanceDispersion(StackResponse response, FockScale scale) {
        Complex offGrazing = response.surface().at(response.offsetPerM(scale.airRootPerM(TYPICAL_T)));
        return scale.nu() * offGrazing.subtract(response.impedance()).abs();
    }

    private double rootError(Modes found) {
        Complex first = found.roots().stream()
                .filter(root -> trapped == null || !found.isTrapped(root))
                .findFirst()
                .orElseThrow();
        double size = first.abs();
        // dt = dQ/(t − Q²), except between two roots that nearly meet, whose shifts cancel in the sum.
        double gap = Math.max(0.3, first.subtract(q.multiply(q)).abs());
        // The next terms of the zeros of a spherical Hankel function, past Airy's.
        double sphericity = (size * size / 60 + 0.2 / size + 0.5 * q.abs() * size / gap) / (scale.nu() * scale.nu());
        return sphericity + impedanceDispersion * (size + depthY()) / gap;
    }

    /** The thickness of the layers, whose own curvature is left out. */
    double depthY() {
        return scale.thicknessY(stack.coverHeightM() - stack.topM(stack.size() - 1));
    }

    /** How much the gain at a height changes, relatively, for a unit of t. */
    double gainDispersion(double heightM) {
        Complex grazing = response.gain(heightM);
        double change = response.gain(heightM, response.offsetPerM(scale.airRootPerM(TYPICAL_T)))
                .subtract(grazing)
                .abs();
        return change == 0 ? 0 : change / grazing.abs();
    }

    /** Fock's variables. */
    public FockScale scale() {
        return scale;
    }

    /** Δ. */
    public Complex impedance() {
        return response.impedance();
    }

    /** The modes; empty on a flat earth. */
    public Optional<Modes> modes() {
        return Optional.ofNullable(modes);
    }

    /** The wave between antennas at these heights above the ground. */
    public Link link(double sourceHeightM, double receiverHeightM) {
        return new Link(this, sourceHeightM, receiverHeightM);
    }
}
