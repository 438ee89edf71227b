package org.slabwave.solver.groundwave.spherical;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.smooth.Link;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/**
 * Finds how far a wave travels inside a nearly lossless medium, such as cold ice. No surface impedance knows of such a
 * wave, and the earth's bulge casts no shadow on it.
 */
final class GuidedWaves {
    private static final double DEAD_NEPERS = 20;
    private static final int PROBES = 4;
    private static final int MOST_LAYERS_PROBED = 3;
    /** Off-centre, so as to miss the nodes of the first modes. */
    private static final double PROBE_SHARE_OF_THICKNESS = 0.37;
    /** A guided wave starts far stronger than the ground wave. Once under this share of it, it is soon gone. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    private static final double UNRESOLVED_ATTENUATION = 1e-8;

    private GuidedWaves() {}

    /** The first of {@code firstX} and its next doublings at which such waves have died; infinite if they have not. */
    static double reachX(Problem problem, SmoothEarth earth, SolverContext context, double firstX) {
        LayerStack stack = problem.stack();
        double firstRangeM = earth.scale().rangeM(firstX);
        return IntStream.range(1, stack.size())
                .filter(layer -> dampingPerM(stack, layer) * firstRangeM < DEAD_NEPERS)
                .boxed()
                .sorted(Comparator.comparingDouble(layer -> -stack.thicknessM(layer)))
                .limit(MOST_LAYERS_PROBED)
                .mapToDouble(layer -> reachX(problem, earth, context, firstX, probeHeightM(stack, layer)))
                .max()
                .orElse(firstX);
    }

    private static double dampingPerM(LayerStack stack, int layer) {
        MediumConstants medium = stack.medium(layer);
        if (medium.isPerfectConductor()) {
            return Double.POSITIVE_INFINITY;
        }
        return stack.wavenumberPerM()
                * Math.min(
                        Math.abs(Polarisation.TM.squaredIndex(medium).sqrt().getImaginary()),
                        Math.abs(Polarisation.TE.squaredIndex(medium).sqrt().getImaginary()));
    }

    private static double probeHeightM(LayerStack stack, int layer) {
        return layer == stack.size() - 1
                ? stack.topM(layer)
                : stack.bottomM(layer) + PROBE_SHARE_OF_THICKNESS * stack.thicknessM(layer);
    }

    /** Compares the exact flat field with the impedance's, with both antennas where they excite such a wave most. */
    private static double reachX(
            Problem problem, SmoothEarth earth, SolverContext context, double firstX, double heightM) {
        double firstRangeM = earth.scale().rangeM(firstX);
        Axis rangesM = Axis.log(firstRangeM, Math.scalb(firstRangeM, PROBES - 1), PROBES);
        boolean isTm = earth.polarisation() == Polarisation.TM;
        Dipole source = Dipole.of(isTm ? DipoleType.ELECTRIC : DipoleType.MAGNETIC, Direction.Z, heightM);
        Problem probe = Problem.builder(problem.stack(), source, Receivers.polar(rangesM, Axis.of(heightM)))
                .tolerance(NEGLIGIBLE_SHARE / 100)
                .build();
        if (!context.solverAccepts(probe).isAccepted()) {
            return Double.POSITIVE_INFINITY;
        }
        FieldBlock exact = FieldBlock.of(probe.receivers());
        context.solve(probe).fill(exact);
        Link link = earth.link(heightM, heightM);
        DipoleWaves dipole = new DipoleWaves(source, problem.stack(), polarisation -> earth);
        FieldComponent vertical = isTm ? FieldComponent.EZ : FieldComponent.HZ;
        for (int point = 0; point < PROBES; point++) {
            double rangeM = rangesM.get(point);
            Complex attenuation = link.flat(rangeM).value();
            Complex expected =
                    attenuation.multiply(dipole.referenceField(rangeM)).divide(isTm ? 1 : Vacuum.IMPEDANCE_OHM);
            double excess = exact.get(point, vertical).subtract(expected).abs();
            // Under a lossy cover the ground wave may be too weak to resolve. A guided wave would not be.
            boolean isSilent = !exact.has(point, vertical) && attenuation.abs() < UNRESOLVED_ATTENUATION;
            if (isSilent || excess < (NEGLIGIBLE_SHARE + link.grazingError(rangeM)) * expected.abs()) {
                return Math.scalb(firstX, point);
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
