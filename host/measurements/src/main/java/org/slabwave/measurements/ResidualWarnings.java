package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabwave.api.NumberText;
import org.slabwave.composer.Summary;

/** What to know before trusting residuals. */
final class ResidualWarnings {
    private static final int MOST_REASONS = 5;

    /** No field measurement is this good, so a smaller error of the solver is not worth a line. */
    private static final double NOTABLE_ERROR_DB = 0.1;

    private ResidualWarnings() {}

    static List<String> of(Residuals residuals, List<Summary> summaries) {
        List<String> lines = new ArrayList<>(unanswered(residuals));
        int[] answered = residuals.answered();
        double meanErrorDb = Arrays.stream(answered)
                .mapToDouble(residuals::errorDb)
                .average()
                .orElse(0);
        if (meanErrorDb >= NOTABLE_ERROR_DB) {
            lines.add("the solver estimates its own error at " + NumberText.of(meanErrorDb, 2)
                    + " dB on average, and the residuals include that");
        }
        long withNoGoodDigit = Arrays.stream(answered)
                .filter(point -> residuals.error(point) >= 1)
                .count();
        if (withNoGoodDigit > 0) {
            lines.add("at " + share(withNoGoodDigit, residuals)
                    + " the prediction has no good digit: its error is 1 or more. They are counted like the rest");
        }
        long missed = summaries.stream().mapToLong(Summary::missedPoints).sum();
        if (missed > 0) {
            lines.add("at " + share(missed, residuals) + " the solver missed the tolerance");
        }
        summaries.stream()
                .flatMap(summary -> summary.warnings().stream())
                .distinct()
                .forEach(lines::add);
        return List.copyOf(lines);
    }

    private static List<String> unanswered(Residuals residuals) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int point = 0; point < residuals.measurements().size(); point++) {
            if (Double.isNaN(residuals.predictedDb(point))) {
                String note = residuals.note(point);
                boolean hasRoom = counts.size() < MOST_REASONS || counts.containsKey(note);
                counts.merge(hasRoom ? note : "other reasons", 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .map(reason -> "left out " + share(reason.getValue(), residuals) + ", for want of a prediction: "
                        + reason.getKey())
                .toList();
    }

    private static String share(long count, Residuals residuals) {
        return NumberText.count(count) + " of "
                + NumberText.count(residuals.measurements().size(), "point");
    }
}
