package org.slabwave.solver.wires.geometry;

import java.util.List;
import java.util.function.BiConsumer;
import org.slabwave.api.antenna.Point;

/** Finds the pairs of conductors that may be within a few radii of each other, by their bounding boxes. */
final class Neighbours {
    private static final double MARGIN_RADII = 2;

    private final List<Conductor> conductors;
    private final double[][] low = new double[3][];
    private final double[][] high = new double[3][];

    Neighbours(List<Conductor> conductors) {
        this.conductors = conductors;
        for (int axis = 0; axis < 3; axis++) {
            low[axis] = new double[conductors.size()];
            high[axis] = new double[conductors.size()];
            for (Conductor conductor : conductors) {
                double marginM = MARGIN_RADII * conductor.outerRadiusM()
                        + Joints.NEC_REACH * conductor.axis().lengthM();
                double from = coordinate(conductor.axis().from(), axis);
                double to = coordinate(conductor.axis().to(), axis);
                low[axis][conductor.index()] = Math.min(from, to) - marginM;
                high[axis][conductor.index()] = Math.max(from, to) + marginM;
            }
        }
    }

    private static double coordinate(Point point, int axis) {
        return axis == 0 ? point.xM() : axis == 1 ? point.yM() : point.zM();
    }

    /** Gives each pair once, the earlier conductor first. */
    void forEach(BiConsumer<Conductor, Conductor> action) {
        for (int later = 1; later < conductors.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (overlap(0, earlier, later) && overlap(1, earlier, later) && overlap(2, earlier, later)) {
                    action.accept(conductors.get(earlier), conductors.get(later));
                }
            }
        }
    }

    private boolean overlap(int axis, int a, int b) {
        return low[axis][a] <= high[axis][b] && low[axis][b] <= high[axis][a];
    }
}
