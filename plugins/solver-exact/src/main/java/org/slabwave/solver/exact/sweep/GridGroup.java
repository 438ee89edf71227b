package org.slabwave.solver.exact.sweep;

import java.util.Arrays;
import java.util.List;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;

/**
 * Every range of a grid at every height.
 *
 * @param ranges the ranges
 * @param heights the heights
 * @param copies how many receivers each pair stands for
 */
record GridGroup(SortedValues ranges, SortedValues heights, double copies) implements ReceiverGroup {
    // A map's ranges are estimated from a coarser map of at most this many points a side.
    private static final int SAMPLE_SIDE = 192;

    static GridGroup of(Receivers receivers) {
        SortedValues heights = SortedValues.of(receivers.heightsM());
        Axis first = receivers.firstAxis();
        Axis second = receivers.secondAxis();
        if (receivers.form() == Receivers.Form.POLAR) {
            return new GridGroup(SortedValues.of(first), heights, second.size());
        }
        int columns = Math.min(first.size(), SAMPLE_SIDE * SAMPLE_SIDE / Math.min(second.size(), SAMPLE_SIDE));
        int rows = Math.min(second.size(), SAMPLE_SIDE * SAMPLE_SIDE / columns);
        double[] rangesM = new double[columns * rows];
        Arrays.setAll(
                rangesM, n -> Receivers.rangeM(sample(first, n % columns, columns), sample(second, n / columns, rows)));
        double copies = (double) first.size() * second.size() / rangesM.length;
        SortedValues ranges = SortedValues.of(Axis.of(rangesM));
        return new GridGroup(
                copies == 1 ? ranges : ranges.asSampleOf(receivers.minRangeM(), receivers.maxRangeM()),
                heights,
                copies);
    }

    private static double sample(Axis axis, int index, int count) {
        return axis.get((int) ((index + 0.5) * axis.size() / count));
    }

    @Override
    public double count() {
        return copies * ranges.size() * heights.size();
    }

    @Override
    public double min(Coordinate coordinate) {
        return along(coordinate).min();
    }

    @Override
    public double max(Coordinate coordinate) {
        return along(coordinate).max();
    }

    @Override
    public boolean hasFewValues(Coordinate coordinate, int most) {
        return along(coordinate).hasFewValues(most);
    }

    @Override
    public List<ReceiverGroup> split(Coordinate coordinate, double at) {
        return coordinate == Coordinate.RANGE
                ? List.of(
                        new GridGroup(ranges.below(at), heights, copies),
                        new GridGroup(ranges.atOrAbove(at), heights, copies))
                : List.of(
                        new GridGroup(ranges, heights.below(at), copies),
                        new GridGroup(ranges, heights.atOrAbove(at), copies));
    }

    private SortedValues along(Coordinate coordinate) {
        return coordinate == Coordinate.RANGE ? ranges : heights;
    }
}
