package org.slabwave.composer.internal.superposition;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.registry.Plugin;

/** One field solver, for problems whose source is a dipole. */
public record DipoleSolver(Plugin<FieldSolver> plugin, SolverContext context) {
    Acceptance accepts(Problem problem) {
        return PluginFailure.returned(plugin.service().accepts(problem, context), "accepts()");
    }

    Solution solve(Problem problem) {
        Acceptance acceptance = accepts(problem);
        if (!acceptance.isAccepted()) {
            return block ->
                    IntStream.range(0, block.size()).forEach(point -> block.decline(point, acceptance.reason()));
        }
        return PluginFailure.returned(plugin.service().solve(problem, context), "solve()");
    }

    /** Passes on the fields at a problem's receivers, in order, once they have been checked. */
    void stream(Problem problem, Consumer<FieldBlock> listener) {
        Solution solution = solve(problem);
        CheckedBlock checked = new CheckedBlock(problem.receivers());
        for (long number = 0; number < CheckedBlock.countFor(problem.receivers()); number++) {
            context.checkCancelled();
            checked.load(number);
            solution.fill(checked.fields());
            int faulty = checked.check(problem, false);
            if (faulty >= 0) {
                throw PluginFailure.breach(plugin, checked.faultAt(faulty));
            }
            listener.accept(checked.fields());
        }
    }
}
