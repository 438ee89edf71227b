package org.slabwave.composer.internal.reach;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Which intervals between a radial's samples need more. Interval i runs from sample i to the next. One needs more if it
 * holds a threshold crossing that is not yet located accurately, or if it is <em>suspect</em>: the samples around it
 * curve enough to hide a null or a peak that would move the answer. Curvature is judged on the square of the field,
 * which stays smooth through a null.
 */
final class IntervalRefinement {
    // Sampling moves each range, so a step can be 1.8 times this. That still meets Fall.ACCURACY.
    private static final double FINE_STEP = 4e-4;
    private static final double FINE_WIDTH = 2 * FINE_STEP;

    // Narrower nulls and peaks are followed if they change the square of the field by more than its error and more than
    // this share of the threshold's, and only down to this width.
    private static final double NEGLIGIBLE_CHANGE = 1e-3;
    private static final double FINEST_WIDTH = 1e-9;

    // An undersampled ripple looks like noise, whose curvature can be small by chance. So take the largest curvature
    // within this many samples, times this safety factor.
    private static final int NEIGHBOURS = 6;
    private static final double SAFETY = 32;

    // Those samples show most of a ripple's amplitude, so it is limited to this many times their spread.
    private static final double MOST_SPREADS = 1.5;

    // A ripple's curvature changes quickly, so limit how far it is extrapolated from close samples to a long interval.
    private static final double MOST_EXTRAPOLATION = 4;

    // Within its error, a field may shift by this share from one solve to the next. That does not count as curvature.
    private static final double SHIFT_BETWEEN_SOLVES = 3e-3;

    private static final int STEPS_IN_A_SUSPECT = 8;

    private final List<Sample> samples;
    private final double[] latestM;
    private final InitialRanges sampling;
    private final int[] stepsToSharpen;
    private final BitSet suspects = new BitSet();
    private double nearestSuspectM = Double.POSITIVE_INFINITY;
    private double farthestSuspectM;

    /** An interval is judged once, so only those beside the latest ranges, which are in order, can be suspect. */
    IntervalRefinement(List<Sample> samples, double[] latestM, InitialRanges sampling) {
        this.samples = samples;
        this.latestM = latestM;
        this.sampling = sampling;
        stepsToSharpen = new int[samples.size() - 1];
        for (SearchedCurve estimate : SearchedCurve.values()) {
            Fall first = estimate.firstFall(samples);
            Fall last = estimate.lastFall(samples);
            sharpen(first);
            sharpen(last);
            for (int interval = 0; interval < stepsToSharpen.length; interval++) {
                boolean movesFirst = interval <= first.above() || first.above() == Fall.NONE;
                boolean movesLast = interval >= last.above();
                if ((movesFirst || movesLast) && isSuspect(estimate, interval)) {
                    suspects.set(interval);
                    nearestSuspectM = movesFirst ? Math.min(nearestSuspectM, rangeM(interval)) : nearestSuspectM;
                    farthestSuspectM = movesLast ? Math.max(farthestSuspectM, rangeM(interval + 1)) : farthestSuspectM;
                }
            }
        }
    }

    /** The ranges to sample next, in order; none once the search is done. */
    double[] rangesM(boolean followSuspects) {
        DoubleStream.Builder rangesM = DoubleStream.builder();
        for (int interval = 0; interval < stepsToSharpen.length; interval++) {
            int steps = Math.max(
                    stepsToSharpen[interval], followSuspects && suspects.get(interval) ? STEPS_IN_A_SUSPECT : 1);
            InitialRanges.between(rangeM(interval), rangeM(interval + 1), steps).forEach(rangesM);
        }
        return rangesM.build().toArray();
    }

    /** The start of the nearest suspect that could hold an earlier fall; infinite if there is none. */
    double nearestSuspectM() {
        return nearestSuspectM;
    }

    /** The end of the farthest suspect that could hold a later fall; 0 if there is none. */
    double farthestSuspectM() {
        return farthestSuspectM;
    }

    private void sharpen(Fall fall) {
        for (int interval : new int[] {fall.above(), fall.below() - 1}) {
            if (interval >= 0 && interval < stepsToSharpen.length && width(interval) > FINE_WIDTH) {
                stepsToSharpen[interval] = (int) Math.ceil(width(interval) / FINE_STEP);
            }
        }
    }

    private boolean isSuspect(SearchedCurve estimate, int interval) {
        if (!(isLatest(interval) || isLatest(interval + 1)) || !isSmooth(interval) || width(interval) < FINEST_WIDTH) {
            return false;
        }
        Sample near = samples.get(interval);
        Sample far = samples.get(interval + 1);
        double toThreshold = Math.min(
                Math.abs(Math.pow(estimate.level(near), 2) - 1), Math.abs(Math.pow(estimate.level(far), 2) - 1));
        double negligible =
                width(interval) > FINE_WIDTH ? 0 : Math.max(NEGLIGIBLE_CHANGE, 2 * near.level() * near.error());
        return hiddenChange(interval) > Math.max(toThreshold, negligible);
    }

    /** How far the field's square might stray inside an interval from its values at the ends. */
    private double hiddenChange(int interval) {
        double lengthM = rangeM(interval + 1) - rangeM(interval);
        double departure = 0;
        double least = Math.min(square(interval), square(interval + 1));
        double most = Math.max(square(interval), square(interval + 1));
        for (int middle = interval + 1 - NEIGHBOURS; middle <= interval + NEIGHBOURS; middle++) {
            if (isSmooth(middle - 1) && isSmooth(middle)) {
                departure = Math.max(departure, departure(middle, lengthM));
                least = Math.min(least, Math.min(square(middle - 1), square(middle + 1)));
                most = Math.max(most, Math.max(square(middle - 1), square(middle + 1)));
            }
        }
        return Math.min(SAFETY * departure, MOST_SPREADS * (most - least));
    }

    /**
     * How far the parabola through the squared field at this sample and its neighbours deviates from a chord of this
     * length.
     */
    private double departure(int middle, double lengthM) {
        double beforeM = rangeM(middle) - rangeM(middle - 1);
        double afterM = rangeM(middle + 1) - rangeM(middle);
        double chord = (square(middle - 1) * afterM + square(middle + 1) * beforeM) / (beforeM + afterM);
        Sample sample = samples.get(middle);
        double shift = 2 * sample.level() * Math.min(sample.error(), SHIFT_BETWEEN_SOLVES * sample.level());
        double bulge = Math.max(0, Math.abs(square(middle) - chord) - shift);
        return bulge * Math.min(MOST_EXTRAPOLATION, lengthM * lengthM / (4 * beforeM * afterM));
    }

    private boolean isLatest(int index) {
        return Arrays.binarySearch(latestM, rangeM(index)) >= 0;
    }

    private boolean isSmooth(int interval) {
        return interval >= 0
                && interval < stepsToSharpen.length
                && !samples.get(interval).isGap()
                && !samples.get(interval + 1).isGap()
                && !sampling.hasEdgeBetween(rangeM(interval), rangeM(interval + 1));
    }

    private double square(int index) {
        double level = samples.get(index).level();
        return level * level;
    }

    private double width(int interval) {
        return rangeM(interval + 1) / rangeM(interval) - 1;
    }

    private double rangeM(int index) {
        return samples.get(index).rangeM();
    }
}
