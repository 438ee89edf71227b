package org.slabwave.api.antenna;

import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/** A position, with z the height above the ground surface. */
public record Point(double xM, double yM, double zM) {
    /** Checks that the coordinates are finite. */
    public Point {
        // Adding zero turns −0.0 into 0.0, so that equal points compare equal.
        xM = Require.finite("a coordinate", xM) + 0.0;
        yM = Require.finite("a coordinate", yM) + 0.0;
        zM = Require.finite("a coordinate", zM) + 0.0;
    }

    /** The distance to another point. */
    public double distanceM(Point other) {
        double x = other.xM - xM;
        double y = other.yM - yM;
        double z = other.zM - zM;
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** The point this fraction of the way to another. */
    public Point towards(Point other, double fraction) {
        return fraction == 1
                ? other
                : new Point(
                        xM + fraction * (other.xM - xM),
                        yM + fraction * (other.yM - yM),
                        zM + fraction * (other.zM - zM));
    }

    @Override
    public String toString() {
        return "[" + NumberText.of(xM) + ", " + NumberText.of(yM) + ", " + NumberText.of(zM) + "] m";
    }
}
