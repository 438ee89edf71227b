package org.slabwave.numerics.poles;

import java.util.List;

/** A parallelogram of a sheet that no cut enters, though one may run along a side. The top has the lesser y. */
record Cell(double left, double right, double top, double bottom) {
    double size() {
        return Math.max(right - left, bottom - top);
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    /** The halves across the longer side. */
    List<Cell> halves() {
        if (right - left > bottom - top) {
            double middle = 0.5 * (left + right);
            return List.of(new Cell(left, middle, top, bottom), new Cell(middle, right, top, bottom));
        }
        double middle = 0.5 * (top + bottom);
        return List.of(new Cell(left, right, top, middle), new Cell(left, right, middle, bottom));
    }
}
