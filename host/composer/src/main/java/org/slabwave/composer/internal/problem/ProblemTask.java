package org.slabwave.composer.internal.problem;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.medium.Medium;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.job.ProblemReport;
import org.slabwave.composer.internal.registry.Plugin;
import org.slabwave.composer.internal.registry.Snapshot;

/** One problem of a job: its media, its choices, and what it adds to the job's totals. */
public final class ProblemTask {
    private record Info(
            Scenario scenario,
            double frequencyHz,
            double sourceHeightM,
            Optional<Problem> problem,
            Optional<AntennaSolution> antenna,
            double allowedError,
            String solver,
            String region)
            implements ProblemInfo {}

    private record PlainRefusal(
            double frequencyHz,
            double sourceHeightM,
            boolean isFailure,
            List<String> reasons,
            String message,
            String stackTrace)
            implements Refusal {}

    private final Job job;
    private final Scenario scenario;
    private final ProblemReport report = new ProblemReport();
    private final double frequencyHz;
    private final double sourceHeightM;
    private final double shareOfJob;
    private @Nullable Problem problem;
    private @Nullable Scenario reference;
    private @Nullable AntennaFields antenna;
    private volatile @Nullable Choice<SourceRegion> sourceRegion;
    private double done;

    /** The scenario's problem with this number, which is this share of the job's work. */
    public ProblemTask(Job job, Scenario scenario, long number, double shareOfJob) {
        this.job = job;
        this.scenario = scenario;
        this.shareOfJob = shareOfJob;
        Axis heightsM = scenario.source().heightsM();
        frequencyHz = scenario.frequenciesHz().get((int) (number / heightsM.size()));
        sourceHeightM = heightsM.get((int) (number % heightsM.size()));
    }

    /** Refuses a scenario in which there is nowhere to compute a field. */
    public static Scenario withReceivers(Scenario scenario) {
        if (!scenario.hasReceivers()) {
            throw new IllegalArgumentException(scenario.name() + " has no receivers, so it has no field to compute");
        }
        return scenario;
    }

    public static long countIn(Scenario scenario) {
        return (long) scenario.frequenciesHz().size()
                * scenario.source().heightsM().size();
    }

    /** Does a whole job, one of the scenario's problems at a time, on the calling thread. */
    public static Summary runInTurn(Job job, Scenario scenario, Consumer<ProblemTask> work) {
        long problems = countIn(scenario);
        for (long number = 0; number < problems; number++) {
            ProblemTask task = new ProblemTask(job, scenario, number, 1.0 / problems);
            work.accept(task);
            job.summary().add(task.report);
            task.progress(1);
        }
        return job.finish();
    }

    public static Refusal refusal(double frequencyHz, double sourceHeightM, PluginFailure failure) {
        return new PlainRefusal(
                frequencyHz, sourceHeightM, true, List.of(failure.message()), failure.message(), failure.stackTrace());
    }

    public Job job() {
        return job;
    }

    public Scenario scenario() {
        return scenario;
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    public double sourceHeightM() {
        return sourceHeightM;
    }

    public ProblemReport report() {
        return report;
    }

    /** Makes the media, solves any antenna and asks for cautions. If that cannot be done it gives null, and there is a refusal. */
    public @Nullable Problem pose() {
        job.checkCancelled();
        try {
            problem = scenario.source().antenna().isPresent() ? poseAntenna() : problemWith(this::medium);
        } catch (IllegalArgumentException refused) {
            refuse(String.valueOf(refused.getMessage()));
            return null;
        } catch (PluginFailure failure) {
            refuse(failure);
            return null;
        }
        if (problem == null) {
            return null;
        }
        // Check the region's name here, since a solver that uses no region would not report a wrong one.
        if (scenario.region().isPresent()
                && Snapshot.named(job.services().regions(), scenario.region().get()) == null) {
            Choice<SourceRegion> missing = regionFor(problem.stack(), sourceHeightM);
            refuse(missing, missing.message());
            return null;
        }
        scenario.threshold().ifPresent(given -> given.warnings(frequencyHz).forEach(report.remarks()::warn));
        collectCautions(problem);
        return problem;
    }

    /**
     * The problem's source is the vertical dipole to which losses are referred. No solver uses it in place of the
     * antenna.
     */
    private @Nullable Problem poseAntenna() {
        if (scenario.part() != FieldPart.TOTAL) {
            throw new IllegalArgumentException(
                    "the scattered field alone is given for a dipole, and not for a real antenna");
        }
        AntennaCall.Solved solved = AntennaCall.solve(this);
        if (solved == null) {
            return null;
        }
        double powerW = solved.solution().inputPowerW();
        if (!(powerW > 0)) {
            throw new IllegalArgumentException("the antenna accepts no power");
        }
        double feedHeightM =
                solved.antenna().centreOf(solved.antenna().feeds().get(0).gap()).zM();
        reference = scenario.toBuilder()
                .source(Source.at(feedHeightM).withPower(powerW))
                .build();
        Problem posed = problemWith(this::medium);
        antenna = new AntennaFields(this, solved.solution(), posed);
        return posed;
    }

    Problem problemWith(Function<MediumSpec, Medium> media) {
        return reference == null
                ? scenario.problem(frequencyHz, sourceHeightM, media)
                : reference.problem(frequencyHz, reference.source().heightsM().get(0), media);
    }

    Medium medium(MediumSpec spec) {
        return job.media().get(spec, report.remarks());
    }

    /** Null if the source is a dipole. */
    @Nullable
    AntennaFields antenna() {
        return antenna;
    }

    /** Asks a solver about a problem that has this task's source. */
    Acceptance offer(Plugin<FieldSolver> solver, Problem offered, ProblemContext context) {
        return antenna == null ? solver.service().accepts(offered, context) : antenna.accepts(solver, offered, context);
    }

    private void collectCautions(Problem posed) {
        ProblemContext context = new ProblemContext(this, false);
        for (Plugin<FieldSolver> solver : job.services().solvers()) {
            try {
                if (!job.summary().hasCautioned(solver)) {
                    PluginFailure.returned(solver.service().caution(posed, context), "caution()")
                            .ifPresent(text -> report.cautions().put(solver, text));
                }
            } catch (Throwable thrown) {
                report.cautions().put(solver, blame(solver, thrown).message() + "; it could not check the scenario");
            }
        }
    }

    public Choice<SourceRegion> regionFor(LayerStack stack, double heightM) {
        boolean atSource = problem != null && heightM == sourceHeightM && isSame(stack, problem.stack());
        Choice<SourceRegion> choice = atSource ? sourceRegion : null;
        if (choice == null) {
            choice = new Choice<>(
                            "region",
                            job.services().regions(),
                            scenario.region(),
                            region -> Response.ask(this, region, service -> service.accepts(stack, heightM)))
                    .warnOfFailures(report.remarks());
            if (atSource) {
                sourceRegion = choice;
            }
        }
        return choice;
    }

    @SuppressWarnings("ReferenceEquality") // Only a shortcut: comparing 200 layers costs more than asking again.
    private static boolean isSame(LayerStack one, LayerStack other) {
        return one == other;
    }

    /** The failure to report, unless the job was cancelled, which is then the likely cause. */
    PluginFailure blame(Plugin<?> plugin, Throwable thrown) {
        job.checkCancelled();
        return PluginFailure.of(plugin, thrown);
    }

    public ProblemInfo info(@Nullable SolverCall call) {
        return new Info(
                scenario,
                frequencyHz,
                sourceHeightM,
                Optional.ofNullable(problem),
                Optional.ofNullable(antenna).map(AntennaFields::solution),
                antenna == null ? scenario.tolerance() : antenna.allowedError(),
                call == null ? "" : call.solver().name(),
                call == null ? "" : call.regionName());
    }

    public Refusal refuse(PluginFailure failure) {
        job.checkCancelled();
        return add(refusal(frequencyHz, sourceHeightM, failure));
    }

    /** Refuses a problem that was posed, and that no solver accepts. */
    public Refusal refuse(Choice<FieldSolver> none) {
        return refuse(none, RefusalMessage.of(this, Objects.requireNonNull(problem), none));
    }

    Refusal refuse(Choice<?> none, String message) {
        PluginFailure failure = none.firstFailure();
        if (failure == null && sourceRegion != null && sourceRegion.chosen() == null) {
            failure = sourceRegion.firstFailure();
        }
        return add(new PlainRefusal(
                frequencyHz,
                sourceHeightM,
                failure != null,
                none.reasons(),
                job.services().withAbsences(message),
                failure == null ? "" : failure.stackTrace()));
    }

    public Refusal refuse(String reason) {
        return add(new PlainRefusal(frequencyHz, sourceHeightM, false, List.of(reason), reason, ""));
    }

    private Refusal add(Refusal refusal) {
        report.refusals().add(refusal);
        return refusal;
    }

    public synchronized double done() {
        return done;
    }

    /** Says that this much of the task is done, from 0 to 1. */
    public synchronized void progress(double fraction) {
        if (fraction > done) {
            double step = fraction - done;
            done = fraction;
            job.advance(step * shareOfJob);
        }
    }
}
