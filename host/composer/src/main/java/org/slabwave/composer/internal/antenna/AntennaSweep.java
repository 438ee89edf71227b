package org.slabwave.composer.internal.antenna;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.job.Remarks;
import org.slabwave.composer.internal.problem.AntennaCall;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.threads.Pipeline;
import org.slabwave.numerics.antenna.FarPattern;

/** Solves a scenario's antenna at each frequency and height, side by side, and delivers the results in order. */
public final class AntennaSweep implements Pipeline.Work<AntennaSweep.Pending> {
    /** The power that leaves may exceed that put in by this share, beyond the solution's own error. */
    private static final double POWER_SLACK = 0.02;

    private record Outcome(
            Scenario scenario,
            double frequencyHz,
            double sourceHeightM,
            Antenna antenna,
            String solver,
            Optional<AntennaSolution> solution,
            Optional<FarPattern> pattern,
            Optional<Refusal> refusal,
            String note,
            List<String> warnings)
            implements AntennaResult {}

    static final class Pending {
        private @Nullable ProblemTask task;
        private @Nullable AntennaResult result;
    }

    private final Job job;
    private final Scenario scenario;
    private final Consumer<AntennaResult> listener;
    private final long problems;
    private long refused;

    private AntennaSweep(Job job, Scenario scenario, Consumer<AntennaResult> listener) {
        this.job = job;
        this.scenario = scenario;
        this.listener = listener;
        problems = ProblemTask.countIn(scenario);
    }

    public static Summary run(Job job, Scenario scenario, Consumer<AntennaResult> listener) {
        if (scenario.source().antenna().isEmpty()) {
            throw new IllegalArgumentException(
                    scenario.name() + " has an elementary dipole as its source, and not an antenna");
        }
        AntennaSweep sweep = new AntennaSweep(job, scenario, listener);
        Pipeline.run(job.threads(), sweep.problems, sweep);
        job.summary().replaceCounts(sweep.problems, sweep.refused, 0);
        return job.finish();
    }

    @Override
    public Pending newBuffer() {
        return new Pending();
    }

    @Override
    public void compute(long piece, Pending pending) {
        ProblemTask task = new ProblemTask(job, scenario, piece, 1.0 / problems);
        AntennaCall.Solved solved = AntennaCall.solve(task);
        pending.result = solved == null ? refusal(task) : answer(task, solved);
        pending.task = task;
        task.progress(1);
    }

    private AntennaResult refusal(ProblemTask task) {
        Refusal refusal = task.report().refusals().get(0);
        return new Outcome(
                scenario,
                task.frequencyHz(),
                task.sourceHeightM(),
                AntennaCall.antennaOf(task),
                "",
                Optional.empty(),
                Optional.empty(),
                Optional.of(refusal),
                refusal.message(),
                task.report().remarks().warnings());
    }

    private AntennaResult answer(ProblemTask task, AntennaCall.Solved solved) {
        AntennaSolution solution = solved.solution();
        Acceptance hasPattern = FarPattern.accepts(solution, solved.stack());
        Optional<FarPattern> pattern = hasPattern.isAccepted()
                ? Optional.of(FarPattern.of(solution, solved.stack(), AntennaCall.contextFor(task)))
                : Optional.empty();
        Remarks remarks = task.report().remarks();
        double leavingW = pattern.map(FarPattern::radiatedPowerW).orElse(0.0)
                + solution.conductorLossW()
                + solution.loadLossW()
                + solution.insulationLossW();
        if (leavingW > solution.inputPowerW() * (1 + POWER_SLACK + solution.error())) {
            remarks.warn(
                    "more power leaves the antenna than its feeds deliver, so its resistance, efficiency and gain are in doubt");
        }
        return new Outcome(
                scenario,
                task.frequencyHz(),
                task.sourceHeightM(),
                solved.antenna(),
                solved.solver(),
                Optional.of(solution),
                pattern,
                Optional.empty(),
                hasPattern.isAccepted() ? "" : hasPattern.reason(),
                remarks.warnings());
    }

    @Override
    public void deliver(Pending pending) {
        job.checkCancelled();
        AntennaResult result = Objects.requireNonNull(pending.result);
        refused += result.refusal().isPresent() ? 1 : 0;
        job.summary().add(Objects.requireNonNull(pending.task).report());
        listener.accept(result);
    }

    @Override
    public void abandon() {
        job.cancel();
    }
}
