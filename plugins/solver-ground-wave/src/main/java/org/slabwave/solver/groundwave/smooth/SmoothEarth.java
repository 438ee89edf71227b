package org.slabwave.solver.groundwave.smooth;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.fock.Attenuation;
import org.slabwave.solver.groundwave.fock.Modes;

/** One stack and polarisation on a flat or curved earth: all that does not depend on the antennas. Thread-safe. */
public final class SmoothEarth {
    /** The t of a typical first mode, at which the stack is compared with its grazing values. */
    private static final Complex TYPICAL_T = new Complex(0.5, -Math.sqrt(3) / 2);

    private static final double MOST_DISPERSION = 0.2;
    private static final double LEAST_GAP = 0.3;

    final LayerStack stack;
    final Polarisation polarisation;
    final FockScale scale;
    final StackResponse response;
    final Complex q;
    final @Nullable Modes modes;
    final @Nullable TrappedWave trapped;
    /** The λ − k of {@link #TYPICAL_T}. */
    final Complex typicalOffsetPerM;
    /** How much Q changes for a unit of t. */
    final double impedanceDispersion;
    /** The error in the t of the modes that last longest. */
    final double rootError;

    /** The TM waves of a stack that was {@linkplain #accepts accepted}. */
    public SmoothEarth(LayerStack stack, Earth earth, SolverContext context) {
        this(stack, Polarisation.TM, earth, context);
    }

    /** The waves of either polarisation. */
    public SmoothEarth(LayerStack stack, Polarisation polarisation, Earth earth, SolverContext context) {
        this.stack = stack;
        this.polarisation = polarisation;
        scale = FockScale.of(stack, earth);
        response = new StackResponse(stack, polarisation, context);
        q = scale.q(response.impedance());
        modes = earth.isFlat() ? null : Modes.of(q);
        trapped = TrappedWave.of(stack, response, scale).orElse(null);
        typicalOffsetPerM = typicalOffsetPerM(response, scale);
        impedanceDispersion = impedanceDispersion(response, scale);
        rootError = modes == null ? 0 : rootError(modes);
    }

    /** Whether a TM impedance describes this stack, and the problem's antennas are {@linkplain Attenuation#HIGH_Y low}. */
    public static Acceptance accepts(LayerStack stack, Problem problem, SolverContext context) {
        return accepts(stack, List.of(Polarisation.TM), Attenuation.HIGH_Y, problem, context);
    }

    /** Whether surface impedances describe this stack, and the problem's antennas add up to no more than this y. */
    public static Acceptance accepts(
            LayerStack stack,
            List<Polarisation> polarisations,
            double highestY,
            Problem problem,
            SolverContext context) {
        FockScale scale = FockScale.of(stack, problem.earth());
        return scale.accepts(
                        problem.source().heightM(),
                        problem.receivers().heightsM().max(),
                        highestY)
                .and(() -> context.regionAccepts(stack, stack.coverHeightM()))
                .and(
                        () -> Acceptance.require(
                                polarisations.stream()
                                        .allMatch(kind -> hasImpedance(new StackResponse(stack, kind, context), scale)),
                                "needs layers that have a surface impedance, and these are too like air or too near resonance"));
    }

    private static boolean hasImpedance(StackResponse response, FockScale scale) {
        return impedanceDispersion(response, scale)
                < MOST_DISPERSION * (1 + scale.q(response.impedance()).abs());
    }

    private static Complex typicalOffsetPerM(StackResponse response, FockScale scale) {
        return response.offsetPerM(scale.airRootPerM(TYPICAL_T));
    }

    private static double impedanceDispersion(StackResponse response, FockScale scale) {
        Complex offGrazing = response.impedance(typicalOffsetPerM(response, scale));
        return scale.q(offGrazing).subtract(scale.q(response.impedance())).abs();
    }

    private double rootError(Modes found) {
        Complex first = found.roots().stream()
                .filter(root -> trapped == null || !found.isTrapped(root))
                .findFirst()
                .orElseThrow();
        double size = first.abs();
        // dt = dQ/(t − Q²), except between two roots that nearly meet, whose shifts cancel in the sum.
        double gap = Math.max(LEAST_GAP, first.subtract(q.multiply(q)).abs());
        return sphericity(size, gap) + impedanceDispersion * (size + depthY()) / gap;
    }

    /** The next terms of the zeros of a spherical Hankel function, past Airy's, with their coefficients rounded up. */
    private double sphericity(double size, double gap) {
        return (size * size / 60 + 0.2 / size + 0.5 * q.abs() * size / gap) / (scale.nu() * scale.nu());
    }

    /** The thickness of the layers, whose own curvature is left out. */
    double depthY() {
        return scale.thicknessY(stack.coverHeightM() - stack.topM(stack.size() - 1));
    }

    /** The polarisation. */
    public Polarisation polarisation() {
        return polarisation;
    }

    /** A wave's field across its path over its vertical field, against the same in air: εv for TM, and μ for TE. */
    public Complex verticalConstant(double heightM) {
        return response.verticalConstant(heightM);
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

    /** The wave from a vertical dipole, between antennas at these heights above the ground. */
    public Link link(double sourceHeightM, double receiverHeightM) {
        return new Link(this, sourceHeightM, false, receiverHeightM);
    }
}
