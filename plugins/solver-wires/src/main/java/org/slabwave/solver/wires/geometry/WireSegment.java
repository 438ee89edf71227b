package org.slabwave.solver.wires.geometry;

import org.slabwave.api.antenna.Point;

/** A straight line between two points, with its unit vector. */
public record WireSegment(Point from, Point to, double lengthM, double unitX, double unitY, double unitZ) {
    /** Lines are parallel if the square of the sine between them is under this. */
    private static final double PARALLEL = 1e-12;

    public static WireSegment of(Point from, Point to) {
        double lengthM = from.distanceM(to);
        return new WireSegment(
                from,
                to,
                lengthM,
                (to.xM() - from.xM()) / lengthM,
                (to.yM() - from.yM()) / lengthM,
                (to.zM() - from.zM()) / lengthM);
    }

    public Point at(double fraction) {
        return from.towards(to, fraction);
    }

    public double lowestM() {
        return Math.min(from.zM(), to.zM());
    }

    public double highestM() {
        return Math.max(from.zM(), to.zM());
    }

    public double cosine(WireSegment other) {
        return unitX * other.unitX + unitY * other.unitY + unitZ * other.unitZ;
    }

    /** The fraction of the way along at which a point's perpendicular meets the line, which may be beyond an end. */
    public double foot(Point point) {
        return ((point.xM() - from.xM()) * unitX + (point.yM() - from.yM()) * unitY + (point.zM() - from.zM()) * unitZ)
                / lengthM;
    }

    /** The fraction of the way along that is nearest to a point. */
    public double nearest(Point point) {
        return Math.max(0, Math.min(1, foot(point)));
    }

    public double distanceM(Point point) {
        return at(nearest(point)).distanceM(point);
    }

    /** The fraction of the way along that is nearest to another segment. */
    public double nearest(WireSegment other) {
        double cos = cosine(other);
        double squaredSine = 1 - cos * cos;
        double guess = squaredSine < PARALLEL
                ? 0
                : (foot(other.from) + cos * other.foot(from) * other.lengthM / lengthM) / squaredSine;
        return nearest(other.at(other.nearest(at(Math.max(0, Math.min(1, guess))))));
    }

    public double distanceM(WireSegment other) {
        return other.distanceM(at(nearest(other)));
    }
}
