package org.slabwave.solver.exact;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.exact.integral.EvaluatorPool;

/** All of E and H over flat, uniform layers, to the tolerance asked for, at a cost that hardly grows with range. */
@Component(service = FieldSolver.class)
public final class ExactSolver implements FieldSolver {
    private final EvaluatorPool pool = new EvaluatorPool();

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String description() {
        return "The Sommerfeld integrals of any dipole in flat layers, at any range";
    }

    @Override
    public int ranking() {
        return 100;
    }

    @Override
    public boolean promisesTolerance() {
        return true;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo(Feature.SCATTERED_FIELD)
                .and(() ->
                        context.regionAccepts(problem.stack(), problem.source().heightM()));
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return new ExactSolution(problem, context, pool);
    }
}
