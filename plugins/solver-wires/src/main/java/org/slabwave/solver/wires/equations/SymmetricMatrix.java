package org.slabwave.solver.wires.equations;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.solver.SolverContext;

/**
 * A dense, complex symmetric matrix, of which only the lower triangle is kept, with its factorisation in place.
 *
 * <p>Unknowns are eliminated from the last to the first, so that every inner loop runs along rows from their start, which
 * the JIT vectorises. There is no pivoting: a pivot is the impedance of one shape with the later ones shorted, which
 * radiation and loss keep away from zero.
 */
final class SymmetricMatrix {
    /** The pivots that are applied together, while their rows are in the cache. */
    private static final int PANEL = 16;

    private static final int ROWS_A_TASK = 128;

    private final double[][] re;
    private final double[][] im;
    private final ComplexArray inversePivots;

    SymmetricMatrix(int size) {
        re = new double[size][];
        im = new double[size][];
        inversePivots = new ComplexArray(size);
        for (int row = 0; row < size; row++) {
            re[row] = new double[row + 1];
            im[row] = new double[row + 1];
        }
    }

    /** Adds a term at (row, column) and at (column, row), so twice on the diagonal. */
    void addWithMirror(int row, int column, double real, double imaginary) {
        double times = row == column ? 2 : 1;
        re[Math.max(row, column)][Math.min(row, column)] += times * real;
        im[Math.max(row, column)][Math.min(row, column)] += times * imaginary;
    }

    void factorise(SolverContext context) {
        for (int end = re.length; end > 0; end -= PANEL) {
            int top = end;
            int bottom = Math.max(0, end - PANEL);
            for (int row = top - 1; row >= bottom; row--) {
                eliminate(row, row + 1, top);
                double norm = re[row][row] * re[row][row] + im[row][row] * im[row][row];
                inversePivots.set(row, re[row][row] / norm, -im[row][row] / norm);
            }
            int tasks = (bottom + ROWS_A_TASK - 1) / ROWS_A_TASK;
            context.forEachInParallel(tasks, task -> {
                for (int row = task; row < bottom; row += tasks) {
                    eliminate(row, bottom, top);
                }
            });
        }
    }

    /** Clears one row of a run of pivots. */
    private void eliminate(int row, int from, int to) {
        for (int pivot = from; pivot < to; pivot++) {
            subtract(pivot, re[pivot][row], im[pivot][row], re[row], im[row], row + 1);
        }
    }

    /** Takes from a vector the start of a pivot's row, times an entry over the pivot. */
    private void subtract(int pivot, double entryRe, double entryIm, double[] outRe, double[] outIm, int count) {
        double a = entryRe * inversePivots.re()[pivot] - entryIm * inversePivots.im()[pivot];
        double b = entryRe * inversePivots.im()[pivot] + entryIm * inversePivots.re()[pivot];
        double[] rowRe = re[pivot];
        double[] rowIm = im[pivot];
        for (int n = 0; n < count; n++) {
            double x = rowRe[n];
            double y = rowIm[n];
            outRe[n] -= a * x - b * y;
            outIm[n] -= a * y + b * x;
        }
    }

    /** Replaces a right-hand side by the solution, once the matrix is factorised. */
    void solve(ComplexArray x) {
        double[] xRe = x.re();
        double[] xIm = x.im();
        for (int row = re.length - 1; row >= 0; row--) {
            subtract(row, xRe[row], xIm[row], xRe, xIm, row);
        }
        for (int row = 0; row < re.length; row++) {
            double a = xRe[row];
            double b = xIm[row];
            double[] rowRe = re[row];
            double[] rowIm = im[row];
            for (int n = 0; n < row; n++) {
                a -= rowRe[n] * xRe[n] - rowIm[n] * xIm[n];
                b -= rowRe[n] * xIm[n] + rowIm[n] * xRe[n];
            }
            xRe[row] = a * inversePivots.re()[row] - b * inversePivots.im()[row];
            xIm[row] = a * inversePivots.im()[row] + b * inversePivots.re()[row];
        }
    }
}
