package com.example.old;

import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;

/** A solver that builds on another, and doubles its Ez so that its own part shows. */
public final class Relay implements FieldSolver {
    @Override
    public String name() {
        return "relay";
    }

    @Override
    public String description() {
        return "The best solver's fields, with Ez doubled";
    }

    @Override
    public boolean isChosenByNameOnly() {
        return true;
    }

    @Override
    public Acceptance accepts(Problem problem, SolverContext context) {
        return problem.acceptIfLimitedTo().and(() -> context.solverAccepts(problem));
    }

    @Override
    public Solution solve(Problem problem, SolverContext context) {
        Solution inner = context.solve(problem);
        return block -> {
            inner.fill(block);
            for (int point = 0; point < block.size(); point++) {
                block.set(point, FieldComponent.EZ, block.get(point, FieldComponent.EZ).multiply(2));
            }
        };
    }
}
