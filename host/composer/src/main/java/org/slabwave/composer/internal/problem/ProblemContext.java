package org.slabwave.composer.internal.problem;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Service;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.composer.internal.guard.GuardedSpectrum;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Remarks;
import org.slabwave.composer.internal.registry.Plugin;
import org.slabwave.composer.internal.threads.Concurrency;
import org.slabwave.composer.internal.threads.ParallelLoop;

/** What one solver sees of the host while it considers and answers one problem. */
final class ProblemContext implements SolverContext {
    // A solver reports progress only where preparing is most of the work.
    private static final double SHARE_OF_PREPARING = 0.9;

    /** Reaches the result only if this solver is used. */
    final Remarks remarks = new Remarks();

    private final ProblemTask task;
    private final boolean reportsProgress;
    private volatile boolean usesRegions;
    private volatile boolean abandoned;

    ProblemContext(ProblemTask task, boolean reportsProgress) {
        this.task = task;
        this.reportsProgress = reportsProgress;
    }

    boolean usesRegions() {
        return usesRegions;
    }

    /** Cancels this solver's work alone. */
    void abandon() {
        abandoned = true;
    }

    @Override
    public Acceptance regionAccepts(LayerStack stack, double sourceHeightM) {
        usesRegions = true;
        return task.regionFor(stack, sourceHeightM).acceptance();
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        usesRegions = true;
        Plugin<SourceRegion> region = use(task.regionFor(stack, sourceHeightM));
        try {
            return new GuardedSpectrum(
                    region, PluginFailure.returned(region.service().spectrum(stack, sourceHeightM), "spectrum()"));
        } catch (Throwable thrown) {
            throw task.blame(region, thrown);
        }
    }

    @Override
    public Acceptance solverAccepts(Problem subProblem) {
        return solverFor(subProblem).acceptance();
    }

    @Override
    public Solution solve(Problem subProblem) {
        return GuardedSolution.of(task, use(solverFor(subProblem)), subProblem, this);
    }

    private Choice<FieldSolver> solverFor(Problem subProblem) {
        return solverThat(solver -> solver.service().accepts(subProblem, this));
    }

    Choice<FieldSolver> solverThat(Function<Plugin<FieldSolver>, Acceptance> accepts) {
        return new Choice<>(
                        "solver",
                        task.job().services().solvers(),
                        Optional.empty(),
                        solver -> Response.ask(task, solver, service -> accepts.apply(solver)))
                .warnOfFailures(remarks);
    }

    <S extends Service> Plugin<S> use(Choice<S> choice) {
        Plugin<S> chosen = choice.chosen();
        if (chosen == null) {
            throw new IllegalArgumentException(choice.message());
        }
        remarks.use(chosen);
        return chosen;
    }

    @Override
    public void forEachInParallel(int count, IntConsumer work) {
        new ParallelLoop(count, work, this::checkCancelled).run(task.job().threads(), task.job()::cancel);
    }

    @Override
    public void checkCancelled() {
        task.job().checkCancelled();
        if (abandoned) {
            throw Concurrency.cancellation();
        }
    }

    @Override
    public void progress(double fractionDone) {
        if (!(fractionDone >= 0 && fractionDone <= 1)) {
            throw new IllegalArgumentException("progress must be from 0 to 1, not " + fractionDone);
        }
        if (reportsProgress) {
            // Beyond a million receivers, filling and writing them outweighs any preparing.
            double fewness = Math.min(1, 1e6 / task.scenario().receivers().count());
            task.progress(SHARE_OF_PREPARING * fewness * fractionDone);
        }
    }

    @Override
    public void warn(String warning) {
        remarks.warn(Objects.requireNonNull(warning));
    }
}
