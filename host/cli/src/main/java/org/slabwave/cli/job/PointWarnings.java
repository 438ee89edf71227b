package org.slabwave.cli.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.cli.text.CellText;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;

/** Says which single points of a scenario were declined or missed their tolerance, and why. */
public final class PointWarnings {
    private static final int MOST_EXAMPLES = 3;

    private final Set<String> promisingSolvers;
    private final Map<String, String> placesByReason = new LinkedHashMap<>();
    private double worstMiss;
    private String worstPlace = "";

    public PointWarnings(Set<String> promisingSolvers) {
        this.promisingSolvers = promisingSolvers;
    }

    public void add(ProblemInfo problem, FieldBlock block) {
        double allowed =
                promisingSolvers.contains(problem.solver()) ? problem.scenario().tolerance() : Double.POSITIVE_INFINITY;
        for (int point = 0; point < block.size(); point++) {
            if (block.isDeclined(point)) {
                // One more than is shown, in case one turns out to be a refusal, which is told apart.
                if (placesByReason.size() <= MOST_EXAMPLES && !placesByReason.containsKey(block.note(point))) {
                    placesByReason.put(block.note(point), place(problem, block, point));
                }
            } else if (block.error(point) > allowed && block.error(point) > worstMiss) {
                worstMiss = block.error(point);
                worstPlace = place(problem, block, point);
            }
        }
    }

    private static String place(ProblemInfo problem, FieldBlock block, int point) {
        Scenario scenario = problem.scenario();
        return (scenario.frequenciesHz().size() > 1 ? NumberText.frequency(problem.frequencyHz()) + ", " : "")
                + (scenario.source().heightsM().size() > 1
                        ? "source height " + NumberText.length(problem.sourceHeightM()) + ", "
                        : "")
                + "range " + NumberText.length(block.rangeM(point)) + ", height "
                + NumberText.length(block.heightM(point));
    }

    public List<String> messages(Summary summary) {
        List<String> messages = new ArrayList<>();
        String ofAll = " of " + NumberText.count(summary.points(), "point");
        summary.refusals().stream().map(Refusal::message).forEach(placesByReason::remove);
        placesByReason.entrySet().stream()
                .limit(MOST_EXAMPLES)
                .forEach(example -> messages.add("no field at " + example.getValue() + ": " + example.getKey()));
        if (summary.declinedPoints() > messages.size()
                && (!messages.isEmpty() || summary.declinedPoints() < summary.points())) {
            messages.add("no field at " + NumberText.count(summary.declinedPoints()) + ofAll
                    + " in all; each row's note says why");
        }
        if (summary.missedPoints() > 0) {
            messages.add(NumberText.count(summary.missedPoints()) + ofAll + " missed the tolerance; the worst error is "
                    + CellText.relativeError(worstMiss) + ", at " + worstPlace);
        }
        return messages;
    }
}
