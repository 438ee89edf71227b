package org.slabwave.output.internal.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slabwave.api.NumberText;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;

/** Says which single points of a scenario were declined, missed their tolerance or have no good digit, and why. */
public final class PointWarnings {
    private static final int MOST_EXAMPLES = 3;
    private static final int ERROR_DIGITS = 2;

    private final Set<String> promisingSolvers;
    private final Advice advice;
    private final Map<String, String> placesByReason = new LinkedHashMap<>();
    private final PointExtent noGoodDigit = new PointExtent();
    private boolean solverIsNamed;
    private double worstMiss;
    private String worstPlace = "";

    /** What to do about each shortfall, in the terms of the program that the user runs. */
    public record Advice(String declinedByNamedSolver, String missedTolerance, String noGoodDigit) {}

    public PointWarnings(Set<String> promisingSolvers, Advice advice) {
        this.advice = advice;
        this.promisingSolvers = promisingSolvers;
    }

    public void add(ProblemInfo problem, FieldBlock block) {
        double allowed =
                promisingSolvers.contains(problem.solver()) ? problem.allowedError() : Double.POSITIVE_INFINITY;
        solverIsNamed = problem.scenario().solver().isPresent();
        for (int point = 0; point < block.size(); point++) {
            if (Levels.hasNoGoodDigit(block.error(point))) {
                noGoodDigit.add(problem, block, point);
            }
            if (block.isDeclined(point)) {
                // One more than is shown, in case one turns out to be a refusal, which is told apart.
                if (placesByReason.size() <= MOST_EXAMPLES && !placesByReason.containsKey(block.note(point))) {
                    placesByReason.put(block.note(point), PointExtent.of(problem, block, point));
                }
            } else if (block.error(point) > allowed && block.error(point) > worstMiss) {
                worstMiss = block.error(point);
                worstPlace = PointExtent.of(problem, block, point);
            }
        }
    }

    public boolean hasValueWithNoGoodDigit() {
        return noGoodDigit.count() > 0;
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
                    + " in all; each row's note says why"
                    + (solverIsNamed ? ". " + advice.declinedByNamedSolver() : ""));
        }
        if (summary.missedPoints() > 0) {
            messages.add(NumberText.count(summary.missedPoints()) + ofAll + " missed the tolerance; the worst error is "
                    + NumberText.of(worstMiss, ERROR_DIGITS) + ", at " + worstPlace
                    + ". " + advice.missedTolerance());
        }
        if (hasValueWithNoGoodDigit()) {
            messages.add("warning: no good digit (an error of 1 or more) at " + NumberText.count(noGoodDigit.count())
                    + ofAll + ": " + noGoodDigit.describe()
                    + ". Do not take those values for the true field; " + advice.noGoodDigit());
        }
        return messages;
    }
}
