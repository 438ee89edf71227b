package org.slabwave.solver.wires.green;

import org.slabwave.api.region.ComplexArray;

/** The smooth part of the potentials: a row for each pair of heights, which holds all five at each range. */
final class KernelTable {
    private static final int SIZE = Potentials.SIZE;

    private final double[][] rows;

    KernelTable(int heightPairs, int ranges) {
        // A single range is padded, so that every stencil is whole.
        rows = new double[heightPairs][Math.max(ranges, Grid.ORDER) * SIZE];
    }

    /** Adds a run of waves to the integrals at one range. The sums are scalars so that they stay in registers. */
    void integrate(int row, int range, ComplexArray weights, double[] spectra, int waves) {
        int count = Math.min(waves, weights.length());
        double[] re = weights.re();
        double[] im = weights.im();
        double[] sums = rows[row];
        for (int potential = 0; potential < SIZE; potential += 2) {
            double reRe = 0;
            double imIm = 0;
            double reIm = 0;
            double imRe = 0;
            for (int n = 0, at = potential; n < count; n++, at += SIZE) {
                reRe += re[n] * spectra[at];
                imIm += im[n] * spectra[at + 1];
                reIm += re[n] * spectra[at + 1];
                imRe += im[n] * spectra[at];
            }
            sums[range * SIZE + potential] += reRe - imIm;
            sums[range * SIZE + potential + 1] += reIm + imRe;
        }
    }

    /** Takes one row from itself and from all that follow it. */
    void subtractFromRest(int row) {
        for (int other = rows.length - 1; other >= row; other--) {
            for (int n = 0; n < rows[row].length; n++) {
                rows[other][n] -= rows[row][n];
            }
        }
    }

    /** Adds the potentials, interpolated in range and across the rows of a stencil, times a factor. */
    void addTo(Potentials sum, int firstRow, Stencil across, double factor, boolean withVertical) {
        double[] values = sum.values;
        Stencil range = sum.range;
        for (int n = 0; n < across.count; n++) {
            double[] row = rows[firstRow + across.start + n];
            double weight = factor * across.weights[n];
            int at = range.start * SIZE;
            double a = weight * range.weights[0];
            double b = weight * range.weights[1];
            double c = weight * range.weights[2];
            double d = weight * range.weights[3];
            // Written out, since the JIT spends more on starting so short a loop than on its work.
            add(values, Potentials.CHARGE, row, at, a, b, c, d);
            add(values, Potentials.HORIZONTAL, row, at, a, b, c, d);
            if (withVertical) {
                add(values, Potentials.VERTICAL, row, at, a, b, c, d);
                add(values, Potentials.CHARGE_VERTICAL, row, at, a, b, c, d);
                add(values, Potentials.VERTICAL_CHARGE, row, at, a, b, c, d);
            }
        }
    }

    private static void add(
            double[] sums, int potential, double[] row, int at, double a, double b, double c, double d) {
        int re = at + potential;
        int im = re + 1;
        sums[potential] += (a * row[re] + b * row[re + SIZE]) + (c * row[re + 2 * SIZE] + d * row[re + 3 * SIZE]);
        sums[potential + 1] += (a * row[im] + b * row[im + SIZE]) + (c * row[im + 2 * SIZE] + d * row[im + 3 * SIZE]);
    }
}
