package org.slabwave.composer.internal.superposition;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Chebyshev interpolation along one coordinate of some currents. If they have few distinct values, those are the nodes. */
final class Interpolation {
    /** The coarse interpolation lacks an odd and an even order, so that symmetry cannot hide the truncation. */
    private static final int CHECK_ORDERS = 2;

    private final double[] nodesM;
    private final double resolutionM;
    private final double middleM;
    private final double halfSpanM;
    private final boolean isExact;

    /**
     * Takes enough nodes to follow a wave of this wavenumber to the relative error that is the goal.
     *
     * @param resolutionM values closer together than this are the same
     */
    Interpolation(double[] valuesM, double resolutionM, double wavenumberPerM, double goal) {
        this.resolutionM = resolutionM;
        double[] distinctM = distinct(valuesM, resolutionM);
        middleM = (distinctM[0] + distinctM[distinctM.length - 1]) / 2;
        halfSpanM = (distinctM[distinctM.length - 1] - distinctM[0]) / 2;
        int count = ordersFor(wavenumberPerM * halfSpanM, goal, distinctM.length) + CHECK_ORDERS;
        isExact = distinctM.length <= count;
        nodesM = isExact
                ? distinctM
                : IntStream.range(0, count)
                        .mapToDouble(node -> middleM + halfSpanM * Math.cos(angle(node, count)))
                        .toArray();
    }

    private static double[] distinct(double[] valuesM, double resolutionM) {
        double[] sortedM = Arrays.stream(valuesM).sorted().toArray();
        int count = 1;
        for (double valueM : sortedM) {
            if (valueM > sortedM[count - 1] + resolutionM) {
                sortedM[count++] = valueM;
            }
        }
        return Arrays.copyOf(sortedM, count);
    }

    /** Order n of e^(iφx) has the coefficient 2·Jn(φ), which is at most 2(φ/2)ⁿ/n!. */
    private static int ordersFor(double phase, double goal, int most) {
        int orders = 0;
        for (double coefficient = 2; coefficient > goal && orders < most; coefficient *= phase / 2 / orders) {
            orders++;
        }
        return orders;
    }

    private static double angle(int node, int count) {
        return Math.PI * (node + 0.5) / count;
    }

    int size() {
        return nodesM.length;
    }

    double nodeM(int node) {
        return nodesM[node];
    }

    /** What each node's value counts towards that at one place, in the full and in the coarse interpolation. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in a hot loop.
    record Weights(double[] full, double[] coarse) {}

    Weights at(double valueM) {
        double[] full = new double[size()];
        if (isExact) {
            int node = 0;
            while (valueM > nodesM[node] + resolutionM) {
                node++;
            }
            full[node] = 1;
            return new Weights(full, full);
        }
        double[] coarse = new double[size()];
        double x = (valueM - middleM) / halfSpanM;
        for (int node = 0; node < size(); node++) {
            double atNode = (nodesM[node] - middleM) / halfSpanM;
            full[node] = kernel(x, atNode, size());
            coarse[node] = kernel(x, atNode, size() - CHECK_ORDERS);
        }
        return new Weights(full, coarse);
    }

    /** (1 + 2·Σ Tm(x)·Tm(y))/n, for m from 1 to below this number of orders. */
    private double kernel(double x, double y, int orders) {
        double sum = 1;
        double previousX = 1;
        double previousY = 1;
        double atX = x;
        double atY = y;
        for (int order = 1; order < orders; order++) {
            sum += 2 * atX * atY;
            double nextX = 2 * x * atX - previousX;
            double nextY = 2 * y * atY - previousY;
            previousX = atX;
            previousY = atY;
            atX = nextX;
            atY = nextY;
        }
        return sum / size();
    }
}
