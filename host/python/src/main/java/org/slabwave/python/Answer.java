package org.slabwave.python;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;

/**
 * What a job gives, apart from the arrays that it filled.
 *
 * @param warnings those of media and solvers
 * @param shortfalls says which values are missing or cannot be trusted, and why
 */
public record Answer<T>(T value, List<String> warnings, List<String> shortfalls) {
    /** An answer with the job's refusals before these shortfalls. Throws the first refusal if nothing was answered. */
    static <T> Answer<T> of(T value, Scenario scenario, Summary summary, List<String> others) {
        if (summary.declinedPoints() == summary.points() && !summary.refusals().isEmpty()) {
            throw new JobException(summary.refusals().get(0));
        }
        List<String> shortfalls = new ArrayList<>();
        boolean isSweep = scenario.frequenciesHz().size() > 1
                || scenario.source().heightsM().size() > 1;
        for (Refusal refusal : summary.refusals()) {
            shortfalls.add((isSweep ? where(refusal.frequencyHz(), refusal.sourceHeightM()) : "") + refusal.message());
        }
        shortfalls.addAll(others);
        return new Answer<>(value, summary.warnings(), shortfalls);
    }

    static String where(double frequencyHz, double sourceHeightM) {
        return "at " + NumberText.frequency(frequencyHz) + " with the source at " + NumberText.length(sourceHeightM)
                + ": ";
    }
}
