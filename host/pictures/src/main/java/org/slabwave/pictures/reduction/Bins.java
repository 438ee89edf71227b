package org.slabwave.pictures.reduction;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.pictures.text.Typography;

/** Divides the values of an axis, in rising order, into runs of equally many. */
public final class Bins {
    private final double[] lows;
    private final double[] highs;

    private Bins(int values, int most, IntToDoubleFunction low, IntToDoubleFunction high) {
        int count = Math.max(1, Math.min(values, most));
        lows = new double[count];
        highs = new double[count];
        for (int bin = 0; bin < count; bin++) {
            lows[bin] = low.applyAsDouble((int) ((long) bin * values / count));
            highs[bin] = high.applyAsDouble((int) ((bin + 1L) * values / count) - 1);
        }
    }

    static Bins of(Axis axis, int most) {
        if (axis.spacing() == Axis.Spacing.LISTED) {
            double[] sorted = distinct(axis.stream().sorted().toArray());
            return new Bins(sorted.length, most, rank -> sorted[rank], rank -> sorted[rank]);
        }
        int last = axis.size() - 1;
        IntToDoubleFunction ranked = axis.get(0) <= axis.get(last) ? axis::get : rank -> axis.get(last - rank);
        return new Bins(axis.size(), most, ranked, ranked);
    }

    private static double[] distinct(double[] sorted) {
        return IntStream.range(0, sorted.length)
                .filter(n -> n == 0 || sorted[n] != sorted[n - 1])
                .mapToDouble(n -> sorted[n])
                .toArray();
    }

    /** These bins, joined so that there are {@code factor} times fewer. */
    Bins coarser(int factor) {
        return new Bins(count(), Math.max(2, count() / factor), this::low, this::high);
    }

    public int count() {
        return lows.length;
    }

    double low(int bin) {
        return lows[bin];
    }

    public double high(int bin) {
        return highs[bin];
    }

    public double middle(int bin) {
        return (lows[bin] + highs[bin]) / 2;
    }

    int binOf(double value) {
        int found = Arrays.binarySearch(lows, value + 0.0);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The borders between the bins, halfway in {@code position}, and as far again beyond the outermost values. */
    public double[] edges(DoubleUnaryOperator position) {
        int last = count() - 1;
        double[] edges = new double[last + 2];
        for (int bin = 1; bin <= last; bin++) {
            edges[bin] = (position.applyAsDouble(highs[bin - 1]) + position.applyAsDouble(lows[bin])) / 2;
        }
        edges[0] = position.applyAsDouble(lows[0]);
        edges[last + 1] = position.applyAsDouble(highs[last]);
        if (last > 0) {
            edges[0] -= edges[1] - position.applyAsDouble(highs[0]);
            edges[last + 1] += position.applyAsDouble(lows[last]) - edges[last];
        }
        return edges;
    }

    public String describe(int bin, Dimension dimension) {
        return dimension.describe(lows[bin])
                + (highs[bin] > lows[bin] ? " to " + Typography.withUnit(highs[bin], dimension.unit) : "");
    }
}
