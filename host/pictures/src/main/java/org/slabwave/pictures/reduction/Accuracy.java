package org.slabwave.pictures.reduction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.slabwave.api.NumberText;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** Counts how all of a scenario's points fared, drawn or not. */
public final class Accuracy {
    private static final int MAX_REASONS = 8;

    private final Map<String, Tally> byMethod = new LinkedHashMap<>();
    private final Map<String, Long> reasons = new LinkedHashMap<>();

    /** The points of one solver and region. */
    public static final class Tally {
        public final String solver;
        public final String region;
        public final boolean promisesTolerance;
        public long points;
        public long declined;
        public long doubtful;
        public long noGoodDigit;
        long zero;
        long uncomputed;
        public double worstError = Double.NaN;

        Tally(String solver, String region, boolean promisesTolerance) {
            this.solver = solver;
            this.region = region;
            this.promisesTolerance = promisesTolerance;
        }
    }

    void add(String solver, String region, FieldSampler sampler, FieldBlock block) {
        Tally tally = byMethod.computeIfAbsent(
                solver + "\n" + region, key -> new Tally(solver, region, sampler.promisesTolerance()));
        tally.points += block.size();
        for (int point = 0; point < block.size(); point++) {
            if (block.isDeclined(point)) {
                tally.declined++;
                String reason = block.note(point);
                reasons.merge(
                        reasons.size() < MAX_REASONS || reasons.containsKey(reason) ? reason : "other reasons",
                        1L,
                        Long::sum);
                continue;
            }
            double magnitude = sampler.magnitude(block, point);
            tally.noGoodDigit += block.error(point) >= CurveSample.NO_GOOD_DIGIT_ERROR ? 1 : 0;
            tally.zero += magnitude == 0 ? 1 : 0;
            tally.uncomputed += Double.isNaN(magnitude) ? 1 : 0;
            tally.doubtful += sampler.isDoubtful(block, point) ? 1 : 0;
            tally.worstError = tally.worstError > block.error(point) ? tally.worstError : block.error(point);
        }
    }

    public List<Tally> tallies() {
        return List.copyOf(byMethod.values());
    }

    /** How many points were declined for each reason. */
    public Map<String, Long> reasons() {
        return reasons;
    }

    /** The solvers, each with its worst error. */
    public String methods() {
        Map<String, Double> worst = new LinkedHashMap<>();
        tallies().stream()
                .filter(tally -> !Double.isNaN(tally.worstError))
                .forEach(tally -> worst.merge(tally.solver, tally.worstError, Math::max));
        return worst.entrySet().stream()
                .map(entry -> "solver " + entry.getKey() + ", estimated relative error ≤ "
                        + Typography.error(entry.getValue()))
                .collect(Collectors.joining("; "));
    }

    /** What the reader of a picture must know of its gaps and marks. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        String why = reasons.isEmpty()
                ? ""
                : Markup.shortened(reasons.keySet().iterator().next(), 240);
        note(
                notes,
                tally -> tally.declined,
                " declined and not drawn (" + why + (reasons.size() > 1 ? "; and more)." : ")."));
        note(
                notes,
                tally -> tally.promisesTolerance ? tally.doubtful : 0,
                " marked as inaccurate: the tolerance was missed.");
        note(
                notes,
                tally -> tally.promisesTolerance ? 0 : tally.doubtful,
                " marked as inaccurate: the estimated error is over 1 dB.");
        note(notes, tally -> tally.noGoodDigit, " with no good digit: the estimated error is 1 or more.");
        note(notes, tally -> tally.zero, " where this component is zero.");
        note(notes, tally -> tally.uncomputed, " where the solver does not compute this component.");
        return notes;
    }

    private void note(List<String> notes, ToLongFunction<Tally> count, String words) {
        long sum = byMethod.values().stream().mapToLong(count).sum();
        if (sum > 0) {
            notes.add(NumberText.count(sum, "point") + words);
        }
    }
}
