package org.slabwave.cli.text;

import java.util.Arrays;

/** An even choice of rows from a grid that is too large to read, with the ends of every axis where they fit. */
final class ShownRows {
    private static final int SHOWN_WHOLE = 40;
    private static final int SHOWN_OF_MORE = 20;

    private ShownRows() {}

    /** The chosen rows' numbers in rising order, for axes of these sizes, the slowest first. */
    static long[] of(long... sizes) {
        long[] quotas = quotas(sizes);
        long[] rows = {0};
        for (int axis = 0; axis < sizes.length; axis++) {
            int quota = (int) quotas[axis];
            long[] longer = new long[rows.length * quota];
            for (int n = 0; n < longer.length; n++) {
                long index = Math.round((double) (sizes[axis] - 1) * (n % quota) / Math.max(1, quota - 1));
                longer[n] = rows[n / quota] * sizes[axis] + index;
            }
            rows = longer;
        }
        return rows;
    }

    private static long[] quotas(long[] sizes) {
        if (product(sizes) <= SHOWN_WHOLE) {
            return sizes;
        }
        long[] quotas = new long[sizes.length];
        Arrays.fill(quotas, 1);
        for (int round = 0; round < SHOWN_OF_MORE; round++) {
            for (int axis = sizes.length - 1; axis >= 0; axis--) {
                if (quotas[axis] < sizes[axis]
                        && product(quotas) / quotas[axis] * (quotas[axis] + 1) <= SHOWN_OF_MORE) {
                    quotas[axis]++;
                }
            }
        }
        return quotas;
    }

    private static double product(long[] values) {
        return Arrays.stream(values).asDoubleStream().reduce(1, (a, b) -> a * b);
    }
}
