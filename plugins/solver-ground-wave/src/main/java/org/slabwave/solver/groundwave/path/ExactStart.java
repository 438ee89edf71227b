package org.slabwave.solver.groundwave.path;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.NearReceivers;

/**
 * Gives the exact field short of the first change along a path. Just beyond it, the equation's answer is scaled by what it
 * lacks on an unchanged path, by a share that fades, so that there is no step.
 */
final class ExactStart implements Solution {
    private static final double FADING_WAVELENGTHS = 3;

    private final Solution whole;
    private final double changeM;
    private final double fadingM;
    private final NearReceivers near;
    private final Receivers nearReceivers;
    private final Solution exact;
    private final Solution unchanged;

    private ExactStart(
            Solution whole, double changeM, double fadingM, NearReceivers near, Solution exact, Solution unchanged) {
        this.whole = whole;
        this.changeM = changeM;
        this.fadingM = fadingM;
        this.near = near;
        this.exact = exact;
        this.unchanged = unchanged;
        nearReceivers = near.receivers().orElseThrow();
    }

    /** The equation's solution of a problem, with an exact start if it has one. */
    static Solution of(Problem problem, Function<Problem, Solution> equation, SolverContext context) {
        Solution whole = equation.apply(problem);
        if (problem.path().isEmpty() && problem.terrain().isEmpty()) {
            return whole;
        }
        double changeM = Math.min(
                firstEdgeM(problem),
                problem.terrain().map(ExactStart::firstSlopeM).orElse(Double.MAX_VALUE));
        double fadingM = Math.min(
                changeM, FADING_WAVELENGTHS * 2 * Math.PI / problem.stack().wavenumberPerM());
        NearReceivers near = new NearReceivers(problem.receivers(), changeM + fadingM);
        if (changeM == 0 || near.receivers().isEmpty()) {
            return whole;
        }
        Problem uniform = problem.toBuilder()
                .stack(problem.stack())
                .terrain(null)
                .tolerance(Math.min(problem.tolerance(), Problem.DEFAULT_TOLERANCE))
                .receivers(near.receivers().get())
                .build();
        return context.solverAccepts(uniform).isAccepted()
                ? new ExactStart(whole, changeM, fadingM, near, context.solve(uniform), equation.apply(uniform))
                : whole;
    }

    private static double firstEdgeM(Problem problem) {
        double rangeM = 0;
        for (PathSection section : problem.path()) {
            if (!section.stack().equals(problem.stack())) {
                return rangeM;
            }
            rangeM += section.lengthM();
        }
        return Double.MAX_VALUE;
    }

    private static double firstSlopeM(Terrain terrain) {
        return IntStream.range(1, terrain.size())
                .filter(point -> terrain.elevationM(point) != terrain.elevationM(0))
                .mapToDouble(point -> terrain.distanceM(point - 1))
                .findFirst()
                .orElse(Double.MAX_VALUE);
    }

    @Override
    public void fill(FieldBlock block) {
        FieldBlock approximate = block.copy();
        whole.fill(approximate);
        FieldBlock ownExact = new FieldBlock(1);
        FieldBlock ownUnchanged = new FieldBlock(1);
        for (int point = 0; point < block.size(); point++) {
            double pastM = block.rangeM(point) - changeM;
            if (pastM >= fadingM) {
                copy(approximate, point, block, point, Complex.ONE, 0);
                continue;
            }
            long index = near.indexOf(block.firstIndex() + point);
            ownExact.load(nearReceivers, index, 1);
            ownUnchanged.load(nearReceivers, index, 1);
            exact.fill(ownExact);
            unchanged.fill(ownUnchanged);
            if (pastM <= 0) {
                // What the change ahead adds to the equation's error stands for its backscatter.
                double ahead = approximate.error(point) - ownUnchanged.error(0);
                copy(ownExact, 0, block, point, Complex.ONE, ahead > 0 ? ahead : 0);
            } else {
                Complex lacking = ownExact.get(0, FieldComponent.EZ).divide(ownUnchanged.get(0, FieldComponent.EZ));
                Complex factor =
                        lacking.subtract(1).multiply(1 - pastM / fadingM).add(1);
                copy(approximate, point, block, point, factor.isNaN() ? Complex.ONE : factor, 0);
            }
        }
    }

    private static void copy(FieldBlock from, int own, FieldBlock to, int point, Complex factor, double moreError) {
        if (from.isDeclined(own)) {
            to.decline(point, from.note(own));
            return;
        }
        to.set(point, FieldComponent.EZ, from.get(own, FieldComponent.EZ).multiply(factor));
        to.setError(point, from.error(own) + moreError);
        if (!from.note(own).isEmpty()) {
            to.addNote(point, from.note(own));
        }
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return whole.diagnostics();
    }
}
