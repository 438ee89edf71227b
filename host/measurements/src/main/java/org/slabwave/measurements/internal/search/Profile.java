package org.slabwave.measurements.internal.search;

import java.util.List;

/**
 * The least misfit at each of several values of one coordinate, and the interval that it gives.
 *
 * @param trials in the order of the coordinate
 */
public record Profile(int coordinate, List<Trial> trials, IntervalEnd low, IntervalEnd high) {
    /** In a linear model, this share is the size of the correlation coefficient. */
    private static final double TRADE_OFF_SHARE = 0.8;

    /** Whether going from one end of this interval to the other moves another coordinate over most of its own. */
    public boolean carries(Profile other) {
        double moved = Math.abs(high.trial().at(other.coordinate) - low.trial().at(other.coordinate));
        return moved > TRADE_OFF_SHARE * other.width();
    }

    /** Whether the coordinate may have any value. */
    public boolean reachesBothBounds() {
        return low.cause() == IntervalEnd.Cause.BOUND && high.cause() == IntervalEnd.Cause.BOUND;
    }

    private double width() {
        return high.trial().at(coordinate) - low.trial().at(coordinate);
    }
}
