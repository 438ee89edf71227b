package org.slabwave.solver.contour;

/** The waves cannot be summed at a point. */
final class PointDeclinedException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    PointDeclinedException(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** The point's note. */
    String reason() {
        return reason;
    }
}
