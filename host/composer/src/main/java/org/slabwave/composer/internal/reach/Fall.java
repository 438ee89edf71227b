package org.slabwave.composer.internal.reach;

import java.util.List;
import org.slabwave.composer.Reach.Outcome;

/**
 * The indices of the samples on each side of a fall through the threshold. Any samples between them are gaps. A side is
 * {@link #NONE} if the span ends first.
 */
record Fall(int above, int below) {
    static final int NONE = -1;

    /** The promised accuracy of a range, relative to it. */
    static final double ACCURACY = 1e-3;

    double lowM(List<Sample> samples) {
        return above == NONE ? 0 : samples.get(above).rangeM();
    }

    double highM(List<Sample> samples) {
        return below == NONE ? Double.POSITIVE_INFINITY : samples.get(below).rangeM();
    }

    Outcome outcome(List<Sample> samples) {
        if (above == NONE) {
            return below == 0 ? Outcome.NOWHERE : Outcome.UNKNOWN;
        }
        if (below == NONE) {
            return above == samples.size() - 1 ? Outcome.BEYOND_LAST_RANGE : Outcome.UNKNOWN;
        }
        return highM(samples) <= (1 + ACCURACY) * lowM(samples) ? Outcome.FOUND : Outcome.UNKNOWN;
    }

    /** Interpolated between the two sides; NaN unless the fall was found. */
    double rangeM(List<Sample> samples) {
        if (outcome(samples) != Outcome.FOUND) {
            return Double.NaN;
        }
        Sample near = samples.get(above);
        Sample far = samples.get(below);
        return near.rangeM() + (far.rangeM() - near.rangeM()) * (near.level() - 1) / (near.level() - far.level());
    }
}
