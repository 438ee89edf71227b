package org.slabwave.api.solver;

import java.util.function.IntConsumer;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Spectrum;

/** What the host offers a solver during one job. Thread-safe; not to be kept after the job. */
@ProviderType
public interface SolverContext {
    /** Whether some region takes a source at this height in this stack; if none does, every region's reason. */
    Acceptance regionAccepts(LayerStack stack, double sourceHeightM);

    /**
     * The spectrum of a source in any stack, from the best region that accepts it.
     *
     * @throws IllegalArgumentException if no region does
     */
    Spectrum spectrum(LayerStack stack, double sourceHeightM);

    /** Whether some automatically chosen solver accepts this sub-problem; if none does, every solver's reason. */
    Acceptance solverAccepts(Problem subProblem);

    /**
     * Passes a sub-problem to the best solver that accepts it. The sub-problem must be one that the calling solver
     * declines. If it has the same receivers, its solution can fill the caller's blocks.
     *
     * @throws IllegalArgumentException if no solver accepts it
     */
    Solution solve(Problem subProblem);

    /**
     * Runs the task for each number from 0 to {@code count - 1} on the job's threads, and returns when all have ended.
     * It checks for cancellation between tasks, and rethrows what a task throws.
     */
    void forEachInParallel(int count, IntConsumer task);

    /**
     * Call this every few milliseconds during long work.
     *
     * @throws java.util.concurrent.CancellationException if the job was cancelled; do not catch it
     */
    void checkCancelled();

    /** Says how much of {@link FieldSolver#solve} is done, from 0 to 1, where that is most of the work. */
    void progress(double fractionDone);

    /** Puts a warning in the result. The same text appears once. */
    void warn(String warning);
}
