package org.slabwave.composer.internal.run;

import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Result;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.job.Remarks;
import org.slabwave.composer.internal.problem.ProblemTask;

/** The jobs that return their result in memory, or else throw. */
public final class InMemory {
    private InMemory() {}

    public static Result compute(Job job, Scenario scenario) {
        return collect(job, scenario, 1).result(job.finish());
    }

    public static MediumConstants constants(Job job, MediumSpec medium, double frequencyHz) {
        if (!(frequencyHz > 0 && Double.isFinite(frequencyHz))) {
            throw new IllegalArgumentException(
                    "frequency must be a finite number above zero, not " + NumberText.exact(frequencyHz));
        }
        try {
            Remarks remarks = new Remarks();
            MediumConstants constants = job.media().get(medium, remarks).at(frequencyHz);
            for (String notice : job.services().noticesAbout(remarks.used())) {
                constants = constants.withWarning(notice);
            }
            return constants;
        } catch (PluginFailure failure) {
            throw new JobException(ProblemTask.refusal(frequencyHz, Double.NaN, failure));
        }
    }

    /** The fields of a scenario of one problem, which is this share of the job. */
    static FieldBlock fields(Job job, Scenario scenario, double shareOfJob) {
        return collect(job, scenario, shareOfJob).firstFields();
    }

    private static ResultCollector collect(Job job, Scenario scenario, double shareOfJob) {
        ResultCollector collector = new ResultCollector(scenario) {
            @Override
            public void refused(Refusal refusal) {
                throw new JobException(refusal);
            }
        };
        ScenarioRun.runPart(job, scenario, shareOfJob, collector);
        return collector;
    }
}
