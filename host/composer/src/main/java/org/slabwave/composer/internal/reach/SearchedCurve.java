package org.slabwave.composer.internal.reach;

import java.util.List;

/** The three curves that are searched: the field as computed, and the least and the most that its error allows. */
enum SearchedCurve {
    COMPUTED,
    LEAST,
    MOST;

    /** The field as a multiple of the threshold. In a gap it could be anything. */
    double level(Sample sample) {
        return switch (this) {
            case COMPUTED -> sample.level();
            case LEAST -> sample.isGap() ? 0 : Math.max(0, sample.level() - sample.error());
            case MOST -> sample.isGap() ? Double.POSITIVE_INFINITY : sample.level() + sample.error();
        };
    }

    boolean isAbove(Sample sample) {
        return level(sample) >= 1;
    }

    boolean isBelow(Sample sample) {
        return level(sample) < 1;
    }

    /** The first fall from above the threshold to below it. */
    Fall firstFall(List<Sample> samples) {
        // Fields are strong near the source, so one that is below the threshold after a leading gap may have fallen
        // there.
        boolean mayHaveBeenAbove = !isAbove(samples.get(0)) && !isBelow(samples.get(0));
        int above = Fall.NONE;
        for (int index = 0; index < samples.size(); index++) {
            if (isAbove(samples.get(index))) {
                above = index;
            } else if (isBelow(samples.get(index)) && (above != Fall.NONE || mayHaveBeenAbove)) {
                return new Fall(above, index);
            }
        }
        return lastFall(samples);
    }

    /** The fall after the last sample that is above the threshold. */
    Fall lastFall(List<Sample> samples) {
        int below = Fall.NONE;
        for (int index = samples.size() - 1; index >= 0; index--) {
            if (isAbove(samples.get(index))) {
                return new Fall(index, below);
            }
            if (isBelow(samples.get(index))) {
                below = index;
            }
        }
        return new Fall(Fall.NONE, below);
    }
}
