package org.slabwave.solver.wires.equations;

import java.util.Arrays;

/** The mutual impedances between the shapes of two elements, in ohms. */
final class Block {
    private static final int WIDTH = Basis.MOST_SHAPES;

    private final double[] values = new double[2 * WIDTH * WIDTH];

    void clear(int rows) {
        Arrays.fill(values, 0, 2 * WIDTH * rows, 0);
    }

    double re(int row, int column) {
        return values[2 * (row * WIDTH + column)];
    }

    double im(int row, int column) {
        return values[2 * (row * WIDTH + column) + 1];
    }

    void add(int row, int column, double re, double im) {
        values[2 * (row * WIDTH + column)] += re;
        values[2 * (row * WIDTH + column) + 1] += im;
    }

    /**
     * Adds one point of the outer integral.
     *
     * @param onSlope what each of the other element's shapes puts on a slope here, as real and imaginary parts
     * @param onValue what it puts on a value
     */
    void addPoint(Samples outer, int point, int rows, int columns, double[] onSlope, double[] onValue) {
        for (int row = 0; row < rows; row++) {
            double slope = outer.slopes[point * WIDTH + row];
            double value = outer.values[point * WIDTH + row];
            for (int n = 0; n < 2 * columns; n++) {
                values[2 * WIDTH * row + n] += slope * onSlope[n] + value * onValue[n];
            }
        }
    }

    Block transposed() {
        Block other = new Block();
        for (int row = 0; row < WIDTH; row++) {
            for (int column = 0; column < WIDTH; column++) {
                other.add(/* row= */ column, /* column= */ row, re(row, column), im(row, column));
            }
        }
        return other;
    }
}
