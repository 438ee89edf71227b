package org.slabwave.composer.internal.superposition;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.solver.FieldBlock;

/** The space that an antenna's currents take up. */
public final class Extent {
    private final List<CurrentElement> currents;
    private final DoubleSummaryStatistics heightsM;
    private final Point centre;
    private final double radiusM;

    public Extent(List<CurrentElement> currents) {
        this.currents = currents;
        heightsM = span(Point::zM);
        centre = new Point(middle(span(Point::xM)), middle(span(Point::yM)), middle(heightsM));
        radiusM = currents.stream()
                .mapToDouble(current -> current.position().distanceM(centre) + current.lengthM())
                .max()
                .orElseThrow();
    }

    private DoubleSummaryStatistics span(ToDoubleFunction<Point> coordinate) {
        return currents.stream()
                .map(CurrentElement::position)
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    private static double middle(DoubleSummaryStatistics span) {
        return (span.getMin() + span.getMax()) / 2;
    }

    static boolean isOnAxis(CurrentElement current) {
        return current.position().xM() == 0 && current.position().yM() == 0;
    }

    /** Of a sphere that holds all the wire. */
    double radiusM() {
        return radiusM;
    }

    double lowestM() {
        return heightsM.getMin();
    }

    double highestM() {
        return heightsM.getMax();
    }

    /** How far the currents lie from the z axis. */
    double rangeM() {
        return span(point -> Math.hypot(point.xM(), point.yM())).getMax();
    }

    /** From the centre of that sphere. */
    double distanceM(FieldBlock block, int point) {
        return centre.distanceM(place(block, point));
    }

    /** Whether a point is so near a wire that point dipoles cannot stand for its current. */
    public boolean touches(FieldBlock block, int point) {
        Point place = place(block, point);
        return centre.distanceM(place) <= radiusM
                && currents.stream().anyMatch(current -> current.position().distanceM(place) < current.lengthM());
    }

    private static Point place(FieldBlock block, int point) {
        return new Point(block.xM(point), block.yM(point), block.heightM(point));
    }
}
