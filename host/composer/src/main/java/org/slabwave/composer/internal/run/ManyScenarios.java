package org.slabwave.composer.internal.run;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Result;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.job.Job;

/** The job of many scenarios, whose problems form one sequence. */
public final class ManyScenarios {
    private final Job job;
    private final int count;
    private final IntFunction<Scenario> scenarios;
    private final ObjIntConsumer<Result> listener;
    private @Nullable ScenarioRun current;
    private int next;

    private ManyScenarios(Job job, int count, IntFunction<Scenario> scenarios, ObjIntConsumer<Result> listener) {
        this.job = job;
        this.count = count;
        this.scenarios = scenarios;
        this.listener = listener;
    }

    public static Summary compute(
            Job job, int count, IntFunction<Scenario> scenarios, ObjIntConsumer<Result> listener) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of scenarios must be 0 or more, not " + count);
        }
        ProblemSequence.run(job, Long.MAX_VALUE, new ManyScenarios(job, count, scenarios, listener)::nextProblem);
        return job.finish();
    }

    private Optional<ProblemSequence.Item> nextProblem() {
        Optional<ProblemSequence.Item> item = current == null ? Optional.empty() : current.nextProblem();
        if (item.isPresent() || next == count) {
            return item;
        }
        current = start(next++);
        return current.nextProblem();
    }

    private ScenarioRun start(int index) {
        job.checkCancelled();
        Scenario scenario = Objects.requireNonNull(scenarios.apply(index), () -> "scenario " + index + " is null");
        Job part = job.newPart();
        ResultCollector collector = new ResultCollector(scenario);
        return new ScenarioRun(
                part,
                scenario,
                1.0 / count,
                collector,
                () -> listener.accept(collector.result(part.summary().build()), index));
    }
}
