package org.slabwave.solver.groundwave.spherical;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.fock.Attenuation;
import org.slabwave.solver.groundwave.fock.Modes;
import org.slabwave.solver.groundwave.fock.Rays;
import org.slabwave.solver.groundwave.fock.Terminals;
import org.slabwave.solver.groundwave.fock.ValueAndSlope;
import org.slabwave.solver.groundwave.fock.Workspace;
import org.slabwave.solver.groundwave.millington.Millington;
import org.slabwave.solver.groundwave.smooth.FockScale;
import org.slabwave.solver.groundwave.smooth.StackResponse;

/** Tells a flat-earth problem when the standard earth's curvature would change its farthest point by over 1 dB. */
final class CurvatureCaution {
    private static final double LIMIT_DB = 1;
    private static final double MANY_DB = 100;
    /** Short of this x, curvature changes low antennas' field by under 0.5 dB on any surface. */
    private static final double HARMLESS_X = 0.1;
    /** A shift of the reflected ray by this much matters only in a null 40 dB deep. */
    private static final double HARMLESS_SHIFT_RAD = 1e-3;

    private final Problem problem;
    private final SolverContext context;
    private final double rangeM;

    private CurvatureCaution(Problem problem, SolverContext context) {
        this.problem = problem;
        this.context = context;
        rangeM = problem.receivers().maxRangeM();
    }

    static Optional<String> about(Problem problem, SolverContext context) {
        if (!problem.earth().isFlat()) {
            return Optional.empty();
        }
        FockScale scale = FockScale.of(problem.stack(), Earth.FLAT);
        if (isPlainlyHarmless(problem, scale) || !GroundWave.isUnderAir(problem)) {
            return Optional.empty();
        }
        CurvatureCaution caution = new CurvatureCaution(problem, context);
        CurvatureBounds bounds = CurvatureBounds.of(problem, scale, context).orElse(null);
        if (bounds != null && bounds.mostDb() <= LIMIT_DB) {
            return Optional.empty();
        }
        if (bounds != null && bounds.leastDb() > MANY_DB) {
            return Optional.of(caution.words("many decibels"));
        }
        if (bounds != null && bounds.leastDb() > LIMIT_DB) {
            return Optional.of(
                    caution.words((long) bounds.leastDb() + " to " + (long) Math.ceil(bounds.mostDb()) + " dB"));
        }
        return caution.warning();
    }

    private static boolean isPlainlyHarmless(Problem problem, FockScale scale) {
        double x = scale.x(problem.receivers().maxRangeM());
        double lowerY = scale.y(Math.min(
                problem.source().heightM(), problem.receivers().heightsM().max()));
        return x < HARMLESS_X && x * lowerY < HARMLESS_SHIFT_RAD;
    }

    private Optional<String> warning() {
        if (!GroundWave.acceptsEveryStack(problem, stack -> context.regionAccepts(stack, stack.coverHeightM()))
                .isAccepted()) {
            return Optional.empty();
        }
        List<PathSection> sections = GroundWave.sections(problem);
        FarthestPoints farthest = FarthestPoints.of(problem.receivers());
        double worstDb = 0;
        for (DipoleWave.Part part : farthest.partsOf(problem.source())) {
            Map<LayerStack, Modes> modes = new HashMap<>();
            for (double heightM : farthest.heightsM()) {
                Map<LayerStack, DoubleUnaryOperator> curves = new HashMap<>();
                double changeDb = Millington.meanDb(
                        sections,
                        rangeM,
                        stack -> curves.computeIfAbsent(stack, same -> changeDb(stack, part, heightM, modes)));
                // Not finite only where the sphere's field is lost in its shadow.
                worstDb = Math.max(worstDb, Double.isFinite(changeDb) ? Math.abs(changeDb) : Double.POSITIVE_INFINITY);
            }
        }
        if (worstDb <= LIMIT_DB) {
            return Optional.empty();
        }
        return Optional.of(
                words(Double.isFinite(worstDb) ? "about " + NumberText.fixed(worstDb, 1) + " dB" : "many decibels"));
    }

    private String words(String change) {
        return "the earth is taken as flat, but its curvature would change the field at " + NumberText.length(rangeM)
                + " by " + change + "; add earth: {refractivity: 315}";
    }

    /** The sphere's field over the plane's, in decibels, against range. */
    private DoubleUnaryOperator changeDb(
            LayerStack stack, DipoleWave.Part part, double heightM, Map<LayerStack, Modes> knownModes) {
        FockScale scale = FockScale.of(stack, Earth.FLAT);
        Complex q = scale.q(new StackResponse(stack, part.polarisation(problem.source()), context).impedance());
        double sourceY = scale.y(problem.source().heightM());
        Terminals terminals = new Terminals(sourceY, scale.y(heightM), part == DipoleWave.Part.END_ON && sourceY > 0);
        DoubleFunction<ValueAndSlope> curved;
        if (terminals.summedY() > Attenuation.HIGH_Y) {
            curved = x -> x < terminals.horizonX() ? Rays.curved(x, terminals, q, 0) : ValueAndSlope.ZERO;
        } else {
            Attenuation sphere =
                    new Attenuation(knownModes.computeIfAbsent(stack, same -> Modes.of(q)), terminals, scale.nu());
            Workspace workspace = new Workspace();
            curved = x -> sphere.at(x, workspace).wave();
        }
        return distanceM -> {
            double x = scale.x(distanceM);
            ValueAndSlope plane = Rays.flat(x, terminals, q, 0);
            return 20 * Math.log10(curved.apply(x).value().abs() / plane.value().abs());
        };
    }
}
