package org.slabwave.composer.internal.run;

import java.util.Optional;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;

/** A scenario's problems, in order. */
public final class ScenarioRun {
    private final Job job;
    private final Scenario scenario;
    private final long problems;
    private final double shareEach;
    private final ResultListener listener;
    private final Runnable afterLast;
    private long next;

    /** For a scenario that is this share of the job. */
    ScenarioRun(Job job, Scenario scenario, double shareOfJob, ResultListener listener, Runnable afterLast) {
        this.job = job;
        this.scenario = ProblemTask.withReceivers(scenario);
        this.listener = listener;
        this.afterLast = afterLast;
        problems = ProblemTask.countIn(scenario);
        shareEach = shareOfJob / problems;
    }

    public static Summary run(Job job, Scenario scenario, ResultListener listener) {
        runPart(job, scenario, 1, listener);
        return job.finish();
    }

    /** Runs a scenario that is this share of the job. */
    static void runPart(Job job, Scenario scenario, double shareOfJob, ResultListener listener) {
        ScenarioRun run = new ScenarioRun(job, scenario, shareOfJob, listener, () -> {});
        ProblemSequence.run(job, run.problems, run::nextProblem);
    }

    Optional<ProblemSequence.Item> nextProblem() {
        if (next == problems) {
            return Optional.empty();
        }
        ProblemTask task = new ProblemTask(job, scenario, next++, shareEach);
        return Optional.of(new ProblemSequence.Item(task, listener, next == problems ? afterLast : () -> {}));
    }
}
