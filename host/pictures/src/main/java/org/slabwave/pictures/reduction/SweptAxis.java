package org.slabwave.pictures.reduction;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.pictures.plot.Scale;

/** One axis of a scenario's results. */
public record SweptAxis(Dimension dimension, Axis axis) {
    /**
     * A scenario's five axes, from the one that varies fastest. Listed points make up the first, as whichever of range,
     * height and azimuth tells them apart, and leave the next two with one value.
     */
    public static List<SweptAxis> of(Scenario scenario) {
        Receivers receivers = scenario.receivers();
        boolean polar = receivers.form() == Receivers.Form.POLAR;
        boolean listed = receivers.form() == Receivers.Form.LISTED;
        return List.of(
                listed
                        ? listed(receivers)
                        : new SweptAxis(polar ? Dimension.RANGE : Dimension.X, receivers.firstAxis()),
                new SweptAxis(polar ? Dimension.AZIMUTH : Dimension.Y, listed ? Axis.of(0) : receivers.secondAxis()),
                new SweptAxis(Dimension.HEIGHT, listed ? Axis.of(0) : receivers.heightsM()),
                new SweptAxis(Dimension.SOURCE_HEIGHT, scenario.source().heightsM()),
                new SweptAxis(Dimension.FREQUENCY, scenario.frequenciesHz()));
    }

    private static SweptAxis listed(Receivers points) {
        Axis x = points.firstAxis();
        Axis y = points.secondAxis();
        // Points typed along a circle differ a little in range.
        if (x.size() == 1 || points.minRangeM() < 0.98 * points.maxRangeM()) {
            return new SweptAxis(Dimension.RANGE, computed(x.size(), n -> Receivers.rangeM(x.get(n), y.get(n))));
        }
        return points.heightsM().min() < points.heightsM().max()
                ? new SweptAxis(Dimension.HEIGHT, points.heightsM())
                : new SweptAxis(
                        Dimension.AZIMUTH, computed(x.size(), n -> Math.toDegrees(Math.atan2(y.get(n), x.get(n)))));
    }

    private static Axis computed(int size, IntToDoubleFunction value) {
        return Axis.of(IntStream.range(0, size).mapToDouble(value).toArray());
    }

    public int size() {
        return axis.size();
    }

    public Scale scale() {
        return dimension.scale(axis.min(), axis.max(), isLog());
    }

    public boolean isLog() {
        return axis.spacing() == Axis.Spacing.LOG
                || (axis.spacing() == Axis.Spacing.LISTED
                        && dimension != Dimension.AZIMUTH
                        && axis.min() > 0
                        && axis.max() >= Scale.LOG_RATIO * axis.min()
                        && axis.stream()
                                                .filter(value -> value < axis.max() / 10)
                                                .count()
                                        * 4
                                >= size());
    }
}
