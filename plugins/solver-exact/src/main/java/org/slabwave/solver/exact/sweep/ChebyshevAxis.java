package org.slabwave.solver.exact.sweep;

/**
 * One side of a patch: an interval with Chebyshev nodes, or a single value. Range is mapped by tanh(¼ ln(ρ/centre)), which
 * over a decade is all but the logarithm, and costs only a root and a division.
 */
final class ChebyshevAxis {
    /** {@link Interpolator}'s sums are written out for this number. */
    static final int NODES = 18;

    // By how much interpolation through these nodes can magnify their errors: 2/π·ln(NODES) + 1.
    private static final double LEBESGUE_CONSTANT = 2.85;

    /** Row m, applied to the values at the nodes, gives the coefficient of Tm. */
    private static final double[][] FIT = new double[NODES][NODES];

    /** Column m holds the coefficients of the powers in Tm. */
    private static final double[][] POWERS = new double[NODES][NODES];

    static {
        POWERS[0][0] = 1;
        POWERS[1][1] = 1;
        for (int m = 2; m < NODES; m++) {
            for (int power = 0; power <= m; power++) {
                POWERS[power][m] = (power > 0 ? 2 * POWERS[power - 1][m - 1] : 0) - POWERS[power][m - 2];
            }
        }
        for (int m = 0; m < NODES; m++) {
            for (int node = 0; node < NODES; node++) {
                FIT[m][node] = (m == 0 ? 1.0 : 2.0) / NODES * Math.cos(m * angle(node));
            }
        }
    }

    final double min;
    final double max;

    /** The number of nodes: 1 for a single value. */
    final int size;

    private final boolean logarithmic;
    private final double centre;
    private final double halfWidth;
    private final double rootCentre;
    private final double inverseHalfWidth;

    ChebyshevAxis(ReceiverGroup group, Coordinate coordinate) {
        min = group.min(coordinate);
        max = group.max(coordinate);
        size = min == max ? 1 : NODES;
        logarithmic = coordinate == Coordinate.RANGE && size > 1;
        centre = logarithmic ? Math.sqrt(min * max) : (min + max) / 2;
        rootCentre = Math.sqrt(Math.abs(centre));
        // In a very narrow patch the centre is rounded well off the middle.
        halfWidth = Math.max(offset(max), -offset(min));
        inverseHalfWidth = 1 / halfWidth;
    }

    private static double angle(int node) {
        return Math.PI * (node + 0.5) / NODES;
    }

    double centre() {
        return centre;
    }

    /** A node's value, from the greatest to the least. */
    double node(int index) {
        double offset = halfWidth * Math.cos(angle(index));
        return logarithmic ? centre * Math.pow((1 + offset) / (1 - offset), 2) : centre + offset;
    }

    boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** Whether a value lies strictly inside, where no neighbour can claim it too. */
    boolean surrounds(double value) {
        return value > min && value < max;
    }

    /** A value's place from −1 to 1. */
    double position(double value) {
        return size == 1 ? 0 : offset(value) * inverseHalfWidth;
    }

    private double offset(double value) {
        if (!logarithmic) {
            return value - centre;
        }
        // (√ρ − √c)/(√ρ + √c), in a form that keeps its digits in a narrow patch.
        double rootSum = Math.sqrt(value) + rootCentre;
        return (value - centre) / (rootSum * rootSum);
    }

    double errorGain() {
        return size == 1 ? 1 : LEBESGUE_CONSTANT;
    }

    /** Replaces values at the nodes, which lie this far apart in the array, by Chebyshev coefficients. */
    void fit(double[] values, int first, int stride) {
        transform(FIT, values, first, stride);
    }

    /** Replaces Chebyshev coefficients by those of the powers of the position, which are quicker to sum. */
    void toPowers(double[] coefficients, int first) {
        transform(POWERS, coefficients, first, 1);
    }

    private void transform(double[][] matrix, double[] values, int first, int stride) {
        if (size == 1) {
            return;
        }
        double[] products = new double[NODES];
        for (int row = 0; row < NODES; row++) {
            for (int column = 0; column < NODES; column++) {
                products[row] += matrix[row][column] * values[first + column * stride];
            }
        }
        for (int row = 0; row < NODES; row++) {
            values[first + row * stride] = products[row];
        }
    }

    /** Fills T0 to T(NODES − 1) at a position. Doubling the order keeps the chain of dependent steps short. */
    static void polynomials(double position, double[] out) {
        out[0] = 1;
        out[1] = position;
        for (int m = 1; m < NODES / 2; m++) {
            double twice = 2 * out[m];
            out[2 * m] = twice * out[m] - 1;
            out[2 * m + 1] = twice * out[m + 1] - position;
        }
    }
}
