package org.slabwave.solver.contour;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;

/**
 * Closes the Sommerfeld integrals downwards, which leaves the lateral wave, the wave through the ground and a wave for
 * each pole. It shares only the spectrum with the exact solver, and so is a check on it.
 */
@Component(service = FieldSolver.class)
public final class ContourSolver implements FieldSolver {
    @Override
    public String name() {
        return "contour";
    }

    @Override
    public String description() {
        return "The exact flat-earth field as waves along the branch cuts and at the poles, for any dipole in any stack";
    }

    @Override
    public int ranking() {
        return 50;
    }

    @Override
    public boolean promisesTolerance() {
        return true;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo(Feature.SCATTERED_FIELD)
                .and(problem.receivers().maxRangeM() > 0, HeightSolver.ON_AXIS)
                .and(() ->
                        context.regionAccepts(problem.stack(), problem.source().heightM()));
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return new ContourSolution(problem, context);
    }
}
