package org.slabwave.solver.groundwave.spherical;

import java.util.List;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.fock.Attenuation;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.smooth.FockScale;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/**
 * The impedance sphere's field, {@linkplain Join joined} to the exact flat field. What the impedance misses falls faster
 * than the field, and is faded out before the earth's shadow begins, so far points need no exact field.
 */
final class SphericalSolution implements Solution {
    /** The x by which the remainder has faded, for low antennas. Curvature is worth about 1 dB there. */
    private static final double FADED_X = 0.4;
    /** For raised antennas it has faded once their heights add up to this many times x. */
    private static final double FADED_Y_PER_X = 6;
    /** How far the remainder is carried if it holds a guided wave that outlives the fading. */
    private static final double GUIDED_X = 2;

    private final Problem problem;
    private final SolverContext context;
    private final FockScale scale;
    private final DipoleWaves dipole;
    private final double guidedReachX;
    private final boolean isGuided;
    private final FlatField flatField;

    SphericalSolution(Problem problem, SolverContext context) {
        this.problem = problem;
        this.context = context;
        LayerStack stack = problem.stack();
        scale = FockScale.of(stack, problem.earth());
        dipole = new DipoleWaves(
                problem.source(),
                stack,
                polarisation -> new SmoothEarth(stack, polarisation, problem.earth(), context));
        guidedReachX = scale.x(problem.receivers().maxRangeM()) <= FADED_X / 2
                ? 0
                : dipole.earths().stream()
                        .mapToDouble(earth -> GuidedWaves.reachX(problem, earth, context, FADED_X / 2))
                        .reduce(0, Math::max);
        isGuided = Double.isInfinite(guidedReachX);
        double highestY = scale.y(problem.source().heightM())
                + scale.y(problem.receivers().heightsM().max());
        flatField = new FlatField(problem, scale.rangeM(isGuided ? GUIDED_X : fadedX(highestY)), context);
    }

    /**
     * Higher antennas see the surface at steeper angles, which a surface impedance describes only further out. For the
     * highest, the fade keeps within half the distance to the horizon.
     */
    private double fadedX(double summedY) {
        double raisedX = Math.min(summedY, Math.sqrt(summedY * Attenuation.HIGH_Y)) / FADED_Y_PER_X;
        return Math.max(Math.max(FADED_X, raisedX), 2 * guidedReachX);
    }

    @Override
    public void fill(FieldBlock block) {
        FlatField.Run flat = flatField.run(block);
        Join join = new Join(problem.source(), dipole, scale);
        int point = 0;
        while (point < block.size()) {
            int end = point + 1;
            while (end < block.size() && block.heightM(end) == block.heightM(point)) {
                end++;
            }
            context.checkCancelled();
            fillAtOneHeight(block, point, end, flat, join);
            point = end;
        }
    }

    private void fillAtOneHeight(FieldBlock block, int from, int to, FlatField.Run flat, Join join) {
        double heightM = block.heightM(from);
        List<DipoleWave> waves =
                problem.stack().mediumAt(heightM).isPerfectConductor() ? List.of() : dipole.at(heightM);
        boolean isZero = waves.stream().allMatch(wave -> wave.link.isShorted());
        double fadedX = isZero ? 0 : fadedX(waves.get(0).link.summedY());
        for (int point = from; point < to; point++) {
            double rangeM = block.rangeM(point);
            double exactShare = isGuided ? 1 : 1 - Phasors.ramp(scale.x(rangeM), fadedX / 2, fadedX);
            if (rangeM > scale.radiusM() * Math.PI / 2) {
                block.decline(point, "lies more than a quarter of the way round the earth");
            } else if (isZero) {
                setZero(block, point);
            } else if (isGuided && rangeM > scale.rangeM(GUIDED_X)) {
                block.decline(point, "a nearly lossless medium carries a wave this far that the residue series lacks");
            } else if (exactShare == 0) {
                join.far(waves, block, point);
            } else {
                flat.copyTo(point);
                if (!block.isDeclined(point)) {
                    join.near(waves, exactShare, block, point);
                }
            }
        }
    }

    private static void setZero(FieldBlock block, int point) {
        for (FieldComponent component : FieldComponent.values()) {
            block.set(point, component, 0, 0);
        }
        block.setError(point, 0);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return dipole.earths().stream()
                .flatMap(earth -> ModeTables.of(earth).stream())
                .toList();
    }
}
