package org.slabwave.composer.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Composer;
import org.slabwave.composer.JobException;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Result;
import org.slabwave.composer.ResultListener;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.job.Remarks;
import org.slabwave.composer.internal.problem.ProblemTask;

/** The jobs that return their answer whole. */
public final class InMemory implements ResultListener {
    private record Kept(List<ProblemInfo> problems, List<FieldBlock> blocks, Summary summary) implements Result {
        @Override
        public FieldBlock fields(int problem) {
            return blocks.get(problem);
        }
    }

    private static final FieldComponent[] COMPONENTS = FieldComponent.values();

    private final List<ProblemInfo> problems = new ArrayList<>();
    private final List<FieldBlock> blocks = new ArrayList<>();

    private InMemory() {}

    public static Result compute(Job job, Scenario scenario) {
        InMemory kept = collect(job, scenario, 1);
        return new Kept(List.copyOf(kept.problems), kept.blocks, job.finish());
    }

    public static MediumConstants constants(Job job, MediumSpec medium, double frequencyHz) {
        if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
            throw new IllegalArgumentException("frequency must be a finite number above zero, not " + frequencyHz);
        }
        try {
            return job.media().get(medium, new Remarks()).at(frequencyHz);
        } catch (PluginFailure failure) {
            throw new JobException(ProblemTask.refusal(frequencyHz, Double.NaN, failure));
        }
    }

    /** The fields of a scenario of one problem, which is this share of the job. */
    static FieldBlock fields(Job job, Scenario scenario, double shareOfJob) {
        return collect(job, scenario, shareOfJob).blocks.get(0);
    }

    private static InMemory collect(Job job, Scenario scenario, double shareOfJob) {
        if ((double) ProblemTask.countIn(scenario) * scenario.receivers().count() > Composer.MAX_POINTS_IN_MEMORY) {
            throw new IllegalArgumentException("more than " + Composer.MAX_POINTS_IN_MEMORY
                    + " points are too many to keep in memory: stream them with Composer.run");
        }
        InMemory kept = new InMemory();
        ScenarioRun.runPart(job, scenario, shareOfJob, kept);
        return kept;
    }

    @Override
    public void started(ProblemInfo problem) {
        problems.add(problem);
        blocks.add(FieldBlock.of(problem.scenario().receivers()));
    }

    @Override
    public void block(FieldBlock block) {
        FieldBlock whole = blocks.get(blocks.size() - 1);
        for (int point = 0; point < block.size(); point++) {
            copy(block, point, whole, (int) block.firstIndex() + point);
        }
    }

    private static void copy(FieldBlock from, int point, FieldBlock to, int index) {
        if (from.isDeclined(point)) {
            to.decline(index, from.note(point));
            return;
        }
        for (FieldComponent component : COMPONENTS) {
            if (from.has(point, component)) {
                to.set(index, component, from.re(point, component), from.im(point, component));
            }
        }
        to.setError(index, from.error(point));
        to.addNote(index, from.note(point));
    }

    @Override
    public void refused(Refusal refusal) {
        throw new JobException(refusal);
    }
}
