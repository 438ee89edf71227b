package org.slabwave.solver.exact.sweep;

import java.util.Arrays;
import java.util.List;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Receivers;

/** Scattered receivers: a stretch of two shared arrays, which splitting reorders in place. */
final class ListedGroup implements ReceiverGroup {
    private final double[] rangesM;
    private final double[] heightsM;
    private final int from;
    private final int to;
    private final Interval rangeSpanM;
    private final Interval heightSpanM;

    private ListedGroup(double[] rangesM, double[] heightsM, int from, int to) {
        this.rangesM = rangesM;
        this.heightsM = heightsM;
        this.from = from;
        this.to = to;
        rangeSpanM = span(rangesM, from, to);
        heightSpanM = span(heightsM, from, to);
    }

    static ListedGroup of(Receivers receivers) {
        int count = receivers.firstAxis().size();
        double[] rangesM = new double[count];
        double[] heightsM = new double[count];
        for (int n = 0; n < count; n++) {
            rangesM[n] = Receivers.rangeM(
                    receivers.firstAxis().get(n), receivers.secondAxis().get(n));
            heightsM[n] = receivers.heightsM().get(n);
        }
        return new ListedGroup(rangesM, heightsM, 0, count);
    }

    private static Interval span(double[] values, int from, int to) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int n = from; n < to; n++) {
            min = values[n] < min ? values[n] : min;
            max = values[n] > max ? values[n] : max;
        }
        return from < to ? new Interval(min, max) : Interval.ALL;
    }

    @Override
    public double count() {
        return to - from;
    }

    @Override
    public double min(Coordinate coordinate) {
        return (coordinate == Coordinate.RANGE ? rangeSpanM : heightSpanM).min();
    }

    @Override
    public double max(Coordinate coordinate) {
        return (coordinate == Coordinate.RANGE ? rangeSpanM : heightSpanM).max();
    }

    @Override
    public boolean hasFewValues(Coordinate coordinate, int most) {
        return Arrays.stream(along(coordinate), from, to)
                        .distinct()
                        .limit(most + 1L)
                        .count()
                <= most;
    }

    @Override
    public List<ReceiverGroup> split(Coordinate coordinate, double at) {
        double[] values = along(coordinate);
        int boundary = from;
        for (int n = from; n < to; n++) {
            int step = values[n] < at ? 1 : 0;
            // Swapping regardless avoids a branch that cannot be predicted.
            swap(rangesM, n, boundary);
            swap(heightsM, n, boundary);
            boundary += step;
        }
        return List.of(
                new ListedGroup(rangesM, heightsM, from, boundary), new ListedGroup(rangesM, heightsM, boundary, to));
    }

    private static void swap(double[] values, int a, int b) {
        double held = values[a];
        values[a] = values[b];
        values[b] = held;
    }

    private double[] along(Coordinate coordinate) {
        return coordinate == Coordinate.RANGE ? rangesM : heightsM;
    }
}
