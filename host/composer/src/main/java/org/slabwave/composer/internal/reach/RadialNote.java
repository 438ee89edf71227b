package org.slabwave.composer.internal.reach;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;

/** The note on a radial, for what its two ranges do not show. */
final class RadialNote {
    private static final int MOST_GAPS_NAMED = 3;

    // The ends of a gap are known to the step of the first sampling.
    private static final int RANGE_DIGITS = 3;

    private RadialNote() {}

    static String of(List<Sample> samples, boolean isSettled) {
        if (samples.stream().allMatch(Sample::isGap)) {
            return samples.get(samples.size() - 1).gapReason();
        }
        List<String> remarks = new ArrayList<>();
        if (samples.size() == 1) {
            remarks.add("only one range was given: give the nearest and the farthest to search between them");
        }
        if (samples.stream().noneMatch(sample -> sample.level() > 0)) {
            remarks.add("this component is zero along the whole radial");
        }
        if (SearchedCurve.COMPUTED.isBelow(samples.get(0))) {
            samples.stream()
                    .filter(SearchedCurve.COMPUTED::isAbove)
                    .findFirst()
                    .ifPresent(rise -> remarks.add(
                            "the field starts below the threshold, and rises above it near " + length(rise)));
        }
        List<String> gaps = gaps(samples);
        remarks.addAll(gaps.subList(0, Math.min(gaps.size(), MOST_GAPS_NAMED)));
        if (gaps.size() > MOST_GAPS_NAMED) {
            remarks.add("and in " + NumberText.count(gaps.size() - MOST_GAPS_NAMED, "more place"));
        }
        if (!isSettled) {
            remarks.add("the field ripples too fast to follow every null and peak: search a shorter span of ranges");
        }
        return String.join("; ", remarks);
    }

    /** Each run of gaps, with the reasons at its ends. */
    private static List<String> gaps(List<Sample> samples) {
        List<String> gaps = new ArrayList<>();
        int start = 0;
        for (int index = 0; index < samples.size(); index++) {
            if (!samples.get(index).isGap()) {
                start = index + 1;
            } else if (index + 1 == samples.size() || !samples.get(index + 1).isGap()) {
                String from = length(samples.get(start));
                String to = length(samples.get(index));
                gaps.add("no usable field " + (from.equals(to) ? "at " + to : "from " + from + " to " + to) + " ("
                        + reasons(samples.get(start), samples.get(index)) + ")");
            }
        }
        return gaps;
    }

    private static String reasons(Sample near, Sample far) {
        return near.gapReason().equals(far.gapReason())
                ? near.gapReason()
                : near.gapReason() + "; farther out, " + far.gapReason();
    }

    private static String length(Sample sample) {
        return NumberText.length(Double.parseDouble(NumberText.of(sample.rangeM(), RANGE_DIGITS)));
    }
}
