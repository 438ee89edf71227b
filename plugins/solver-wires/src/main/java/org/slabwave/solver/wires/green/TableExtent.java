package org.slabwave.solver.wires.green;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.solver.wires.geometry.Branch;
import org.slabwave.solver.wires.geometry.WireSegment;

/** The space that the wires in one layer take up: a box, and the least and the greatest of their radii. */
record TableExtent(int layer, Point low, Point high, double thinnestM, double thickestM) {
    /** Of some branches in one layer. */
    static TableExtent of(List<Branch> branches) {
        return between(branches, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .orElseThrow();
    }

    /** Of what they have between two heights, if anything. */
    static Optional<TableExtent> between(List<Branch> branches, double lowM, double highM) {
        return branches.stream()
                .filter(branch ->
                        branch.axis().highestM() >= lowM && branch.axis().lowestM() <= highM)
                .map(branch -> clipped(branch, lowM, highM))
                .reduce(TableExtent::with);
    }

    private static Point clipped(WireSegment axis, Point end, double lowM, double highM) {
        double heightM = Math.max(lowM, Math.min(highM, end.zM()));
        return heightM == end.zM()
                ? end
                : axis.at((heightM - axis.from().zM())
                        / (axis.to().zM() - axis.from().zM()));
    }

    private static TableExtent clipped(Branch branch, double lowM, double highM) {
        double radiusM = branch.conductor().outerRadiusM();
        WireSegment axis = branch.axis();
        Point from = clipped(axis, axis.from(), lowM, highM);
        Point to = clipped(axis, axis.to(), lowM, highM);
        return new TableExtent(branch.layer(), least(from, to), greatest(from, to), radiusM, radiusM);
    }

    private TableExtent with(TableExtent other) {
        return new TableExtent(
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

    /** The least distance to an interface. */
    double clearanceM(LayerStack stack) {
        return Math.max(0, Math.min(low.zM() - stack.bottomM(layer), stack.topM(layer) - high.zM()));
    }

    /** A range between two wires includes their radii, as the root mean square distance between their surfaces. */
    double leastRangeM(TableExtent other) {
        double x = Math.max(0, Math.max(low.xM() - other.high.xM(), other.low.xM() - high.xM()));
        double y = Math.max(0, Math.max(low.yM() - other.high.yM(), other.low.yM() - high.yM()));
        return length(x, y, thinnestM, other.thinnestM);
    }

    double greatestRangeM(TableExtent other) {
        double x = Math.max(high.xM() - other.low.xM(), other.high.xM() - low.xM());
        double y = Math.max(high.yM() - other.low.yM(), other.high.yM() - low.yM());
        return length(x, y, thickestM, other.thickestM);
    }

    private static double length(double a, double b, double c, double d) {
        return Math.sqrt(a * a + b * b + c * c + d * d);
    }
}
