package org.slabwave.composer.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.threads.Pipeline;

/** Streams a scenario's problems in order. Small ones are computed side by side, and replayed in their turn. */
public final class ScenarioRun implements Pipeline.Work<ScenarioRun.Recording> {
    private static final int MOST_POINTS_RECORDED = 1024;

    private final Job job;
    private final Scenario scenario;
    private final double shareEach;
    private final ResultListener listener;

    private ScenarioRun(Job job, Scenario scenario, double shareEach, ResultListener listener) {
        this.job = job;
        this.scenario = scenario;
        this.shareEach = shareEach;
        this.listener = listener;
    }

    public static Summary run(Job job, Scenario scenario, ResultListener listener) {
        runPart(job, scenario, 1, listener);
        return job.finish();
    }

    /** Runs a scenario that is this share of the job. */
    static void runPart(Job job, Scenario scenario, double shareOfJob, ResultListener listener) {
        long problems = ProblemTask.countIn(scenario);
        if (problems > 1 && job.threads().size() > 1 && scenario.receivers().count() <= MOST_POINTS_RECORDED) {
            Pipeline.run(job.threads(), problems, new ScenarioRun(job, scenario, shareOfJob / problems, listener));
            return;
        }
        for (long number = 0; number < problems; number++) {
            ProblemTask task = new ProblemTask(job, scenario, number, shareOfJob / problems);
            ProblemRun.run(task, listener);
            job.summary().add(task.report());
        }
    }

    @Override
    public Recording newBuffer() {
        return new Recording();
    }

    @Override
    public void compute(long piece, Recording recording) {
        recording.calls.clear();
        recording.task = new ProblemTask(job, scenario, piece, shareEach);
        ProblemRun.run(recording.task, recording);
    }

    @Override
    public void deliver(Recording recording) {
        for (Consumer<ResultListener> call : recording.calls) {
            job.checkCancelled();
            call.accept(listener);
        }
        job.summary().add(Objects.requireNonNull(recording.task).report());
    }

    @Override
    public void abandon() {
        job.cancel();
    }

    static final class Recording implements ResultListener {
        private final List<Consumer<ResultListener>> calls = new ArrayList<>();
        private @Nullable ProblemTask task;

        @Override
        public void started(ProblemInfo problem) {
            calls.add(listener -> listener.started(problem));
        }

        @Override
        public void block(FieldBlock block) {
            FieldBlock copy = block.copy();
            calls.add(listener -> listener.block(copy));
        }

        @Override
        public void refused(Refusal refusal) {
            calls.add(listener -> listener.refused(refusal));
        }
    }
}
