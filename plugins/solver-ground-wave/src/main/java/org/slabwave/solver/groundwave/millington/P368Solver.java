package org.slabwave.solver.groundwave.millington;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;

/** Ez over a level path of bare sections, by Millington's rule as a regulator works it on the curves of ITU-R P.368. */
@Component(service = FieldSolver.class)
public final class P368Solver implements FieldSolver {
    @Override
    public String name() {
        return "millington-p368";
    }

    @Override
    public String description() {
        return "Millington's rule on the curves of ITU-R P.368 (LFMF) at the antennas' heights: the regulator's figure";
    }

    @Override
    public boolean isChosenByNameOnly() {
        return true;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo(Feature.CURVED_EARTH, Feature.PATH)
                .and(() -> P368Curve.existsFor(problem))
                .and(() -> new MillingtonSolver().accepts(problem, context));
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        return new P368Solution(problem, context);
    }
}
