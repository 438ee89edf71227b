package org.slabwave.composer.internal.problem;

import java.util.List;
import java.util.function.Supplier;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.registry.Plugin;

/** A solver's solution, which names the solver when it throws, even if another solver is the caller. */
record GuardedSolution(ProblemTask task, Plugin<FieldSolver> solver, Solution solution) implements Solution {
    static Solution of(ProblemTask task, Plugin<FieldSolver> solver, Problem problem, ProblemContext context) {
        return of(task, solver, () -> solver.service().solve(problem, context));
    }

    static Solution of(ProblemTask task, Plugin<FieldSolver> solver, Supplier<Solution> work) {
        try {
            return new GuardedSolution(task, solver, PluginFailure.returned(work.get(), "solve()"));
        } catch (Throwable thrown) {
            throw task.blame(solver, thrown);
        }
    }

    @Override
    public void fill(FieldBlock block) {
        try {
            solution.fill(block);
        } catch (Throwable thrown) {
            throw task.blame(solver, thrown);
        }
    }

    @Override
    public List<Diagnostic> diagnostics() {
        try {
            return List.copyOf(PluginFailure.returned(solution.diagnostics(), "diagnostics()"));
        } catch (Throwable thrown) {
            throw task.blame(solver, thrown);
        }
    }
}
