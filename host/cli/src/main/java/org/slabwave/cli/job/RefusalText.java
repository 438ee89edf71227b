package org.slabwave.cli.job;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Refusal;

/** Why a scenario's problems were refused, and what to do next. */
final class RefusalText {
    private RefusalText() {}

    /** A line for each refusal. Advice that several share is given with the first. */
    static List<String> lines(Scenario scenario, List<Refusal> refusals) {
        boolean isSweep = scenario.frequenciesHz().size() > 1
                || scenario.source().heightsM().size() > 1;
        Set<String> given = new HashSet<>();
        List<String> lines = new ArrayList<>();
        for (Refusal refusal : refusals) {
            String advice = advice(scenario, refusal);
            lines.add((isSweep ? where(refusal) : "")
                    + refusal.message()
                    + (!advice.isEmpty() && given.add(advice) ? ". " + advice : ""));
        }
        return lines;
    }

    private static String where(Refusal refusal) {
        return "at " + NumberText.frequency(refusal.frequencyHz()) + " with the source at "
                + NumberText.length(refusal.sourceHeightM()) + ": ";
    }

    /** The options that may help. The refusal itself says what to change in the scenario. */
    private static String advice(Scenario scenario, Refusal refusal) {
        if (!scenario.hasReceivers()) {
            return refusal.isFailure() ? "Add --trace for the plugin's author" : "Change what the reason names";
        }
        if (refusal.isFailure()) {
            return "Choose another with --solver or --region, or add --trace for the plugin's author";
        }
        if (scenario.solver().isPresent()) {
            return "To try every solver, use --solver auto";
        }
        return scenario.region().isPresent() ? "To try every region, use --region auto" : "";
    }
}
