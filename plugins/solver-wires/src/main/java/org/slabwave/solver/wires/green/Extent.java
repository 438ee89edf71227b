package org.slabwave.solver.wires.green;

import org.slabwave.api.antenna.Point;
import org.slabwave.solver.wires.geometry.Branch;

/** The space that the wires in one layer take up: a box, and the least and the greatest of their radii. */
record Extent(int layer, Point low, Point high, double thinnestM, double thickestM) {
    static Extent of(Branch branch) {
        double radiusM = branch.conductor().outerRadiusM();
        Point from = branch.axis().from();
        Point to = branch.axis().to();
        return new Extent(branch.layer(), least(from, to), greatest(from, to), radiusM, radiusM);
    }

    Extent with(Extent other) {
        return new Extent(
                layer,
                least(low, other.low),
                greatest(high, other.high),
                Math.min(thinnestM, other.thinnestM),
                Math.max(thickestM, other.thickestM));
    }

    private static Point least(Point a, Point b) {
        return new Point(Math.min(a.xM(), b.xM()), Math.min(a.yM(), b.yM()), Math.min(a.zM(), b.zM()));
    }

    private static Point greatest(Point a, Point b) {
        return new Point(Math.max(a.xM(), b.xM()), Math.max(a.yM(), b.yM()), Math.max(a.zM(), b.zM()));
    }

    /** A range between two wires includes their radii, as the root mean square distance between their surfaces. */
    double leastRangeM(Extent other) {
        return Math.hypot(thinnestM, other.thinnestM);
    }

    double greatestRangeM(Extent other) {
        double x = Math.max(high.xM() - other.low.xM(), other.high.xM() - low.xM());
        double y = Math.max(high.yM() - other.low.yM(), other.high.yM() - low.yM());
        return Math.hypot(Math.hypot(x, y), Math.hypot(thickestM, other.thickestM));
    }
}
