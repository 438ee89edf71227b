package org.slabwave.solver.exact.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the tree that divides the plane of range and height: a fork, a patch, or neither. Fixed once planning ends. */
final class Rectangle {
    private @Nullable Patch patch;
    private @Nullable Rectangle below;
    private @Nullable Rectangle above;
    private boolean byRange;
    private double boundary;

    /** Becomes a fork, and returns its two sides. */
    List<Rectangle> fork(Coordinate coordinate, double at) {
        byRange = coordinate == Coordinate.RANGE;
        boundary = at;
        below = new Rectangle();
        above = new Rectangle();
        return List.of(below, above);
    }

    void cover(Patch fitted) {
        patch = fitted;
    }

    /** The patch that covers a point, if any. */
    @Nullable
    Patch find(double rangeM, double heightM) {
        Rectangle rectangle = this;
        while (rectangle.below != null && rectangle.above != null) {
            rectangle = (rectangle.byRange ? rangeM : heightM) < rectangle.boundary ? rectangle.below : rectangle.above;
        }
        Patch found = rectangle.patch;
        return found != null && found.contains(rangeM, heightM) ? found : null;
    }
}
