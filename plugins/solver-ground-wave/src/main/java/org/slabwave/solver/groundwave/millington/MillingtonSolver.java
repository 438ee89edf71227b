package org.slabwave.solver.groundwave.millington;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/** Ez over a level path of sections, flat or curved, by Millington's rule with each antenna's own height gain. */
@Component(service = FieldSolver.class)
public final class MillingtonSolver implements FieldSolver {
    @Override
    public String name() {
        return "millington";
    }

    @Override
    public String description() {
        return "Millington's rule with each antenna's height gain from its own ground: usually the nearer to the truth";
    }

    @Override
    public boolean isChosenByNameOnly() {
        return true;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo(Feature.CURVED_EARTH, Feature.PATH)
                .and(() -> GroundWave.accepts(problem))
                .and(() ->
                        context.regionAccepts(problem.stack(), problem.source().heightM()))
                .and(() ->
                        GroundWave.acceptsEveryStack(problem, stack -> SmoothEarth.accepts(stack, problem, context)));
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return new MillingtonSolution(problem, context);
    }
}
