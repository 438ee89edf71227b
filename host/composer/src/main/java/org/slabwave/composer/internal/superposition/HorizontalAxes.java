package org.slabwave.composer.internal.superposition;

import java.util.Comparator;
import java.util.List;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.problem.Direction;

/** Two horizontal axes, the first along the longest horizontal wire, so that a flat antenna needs only that one. */
record HorizontalAxes(Direction along, Direction across) {
    /** A part of a length or a direction that is smaller than this is rounding. */
    static final double ROUNDING = 1e-12;

    static HorizontalAxes of(List<CurrentElement> currents) {
        Direction longest = currents.stream()
                .filter(current -> !current.direction().isVertical())
                .max(Comparator.comparingDouble(CurrentElement::lengthM))
                .map(CurrentElement::direction)
                .orElse(Direction.X);
        return new HorizontalAxes(
                Direction.of(longest.x(), longest.y(), 0), Direction.of(-longest.y(), longest.x(), 0));
    }

    /** The two, and the vertical. */
    List<Direction> directions() {
        return List.of(along, across, Direction.Z);
    }

    double alongM(Point point) {
        return along.x() * point.xM() + along.y() * point.yM();
    }

    double acrossM(Point point) {
        return across.x() * point.xM() + across.y() * point.yM();
    }

    double xM(double alongM, double acrossM) {
        return along.x() * alongM + across.x() * acrossM;
    }

    double yM(double alongM, double acrossM) {
        return along.y() * alongM + across.y() * acrossM;
    }
}
