package org.slabwave.composer.internal.reach;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Reach.Crossing;
import org.slabwave.composer.Reach.Outcome;

/** The samples so far at one receiver height and azimuth of one problem, and the reach that they give. */
final class Radial {
    private record PlainCrossing(Outcome outcome, double rangeM, double lowM, double highM) implements Crossing {}

    private record PlainReach(
            double frequencyHz,
            double sourceHeightM,
            double receiverHeightM,
            double azimuthDeg,
            Crossing first,
            Crossing last,
            String solver,
            boolean hasGaps,
            String note)
            implements Reach {}

    private static final int MOST_SAMPLES = 100_000;

    private final double heightM;
    private final double azimuthDeg;
    private final InitialRanges sampling;
    private final List<Sample> samples = new ArrayList<>();
    private double[] nextRangesM;
    // The limits of the suspect intervals that were not refined because the limit on samples was reached.
    private double nearestUnfollowedM = Double.POSITIVE_INFINITY;
    private double farthestUnfollowedM;

    Radial(double heightM, double azimuthDeg, InitialRanges sampling) {
        this.heightM = heightM;
        this.azimuthDeg = azimuthDeg;
        this.sampling = sampling;
        nextRangesM = sampling.rangesM();
    }

    double heightM() {
        return heightM;
    }

    double azimuthDeg() {
        return azimuthDeg;
    }

    /** The ranges to sample next; none once the search is done. */
    double[] nextRangesM() {
        return nextRangesM;
    }

    /** Takes the samples at {@link #nextRangesM}, and chooses the next. */
    void add(List<Sample> more) {
        samples.addAll(more);
        samples.sort(Comparator.comparingDouble(Sample::rangeM));
        IntervalRefinement refinement = new IntervalRefinement(samples, nextRangesM, sampling);
        nextRangesM = refinement.rangesM(true);
        if (samples.size() + nextRangesM.length > MOST_SAMPLES) {
            nextRangesM = refinement.rangesM(false);
            nearestUnfollowedM = Math.min(nearestUnfollowedM, refinement.nearestSuspectM());
            farthestUnfollowedM = Math.max(farthestUnfollowedM, refinement.farthestSuspectM());
        }
    }

    /** Whether every suspect was followed. */
    boolean isSettled() {
        return nearestUnfollowedM == Double.POSITIVE_INFINITY && farthestUnfollowedM == 0;
    }

    Reach reach(ProblemInfo problem) {
        return new PlainReach(
                problem.frequencyHz(),
                problem.sourceHeightM(),
                heightM,
                azimuthDeg,
                crossing(SearchedCurve::firstFall, nearestUnfollowedM, 0),
                crossing(SearchedCurve::lastFall, Double.POSITIVE_INFINITY, farthestUnfollowedM),
                problem.solver(),
                samples.stream().anyMatch(Sample::isGap),
                RadialNote.of(samples, isSettled()));
    }

    /** The crossing's interval covers the crossings of all three curves, and extends at least to these ranges. */
    private Crossing crossing(BiFunction<SearchedCurve, List<Sample>, Fall> search, double downToM, double upToM) {
        double lowM = downToM;
        double highM = upToM;
        for (SearchedCurve estimate : SearchedCurve.values()) {
            Fall fall = search.apply(estimate, samples);
            lowM = Math.min(lowM, fall.lowM(samples));
            highM = Math.max(highM, fall.highM(samples));
        }
        Fall computed = search.apply(SearchedCurve.COMPUTED, samples);
        return new PlainCrossing(computed.outcome(samples), computed.rangeM(samples), lowM, highM);
    }
}
