package org.slabwave.numerics.poles;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A straight piece of a {@link Sheet}, level or parallel to the cuts, at whose points {@link SheetWaves} can put waves. */
public final class Segment {
    // In the direction of increase.
    final double fromX;
    final double fromY;
    final double toX;
    final double toY;

    Segment(double fromX, double fromY, double toX, double toY) {
        this.fromX = fromX;
        this.fromY = fromY;
        this.toX = toX;
        this.toY = toY;
    }

    /** How much Re λ changes along it if it is level, and otherwise how much the damping does. */
    public double lengthPerM() {
        return (toX - fromX) + (toY - fromY);
    }

    double xAt(double fraction) {
        return fraction == 1 ? toX : fromX + fraction * (toX - fromX);
    }

    double yAt(double fraction) {
        return fraction == 1 ? toY : fromY + fraction * (toY - fromY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Segment that
                && Double.compare(fromX, that.fromX) == 0
                && Double.compare(fromY, that.fromY) == 0
                && Double.compare(toX, that.toX) == 0
                && Double.compare(toY, that.toY) == 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(new double[] {fromX, fromY, toX, toY});
    }
}
