package org.slabwave.solver.wires.green;

import org.slabwave.api.region.ComplexArray;

/** The smooth part of the potentials: a row for each pair of heights, which holds all five at each range. */
final class Table {
    private static final int SIZE = Potentials.SIZE;

    private final double[][] rows;

    Table(int heightPairs, int ranges) {
        rows = new double[heightPairs][ranges * SIZE];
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

    /** Adds the first few potentials, interpolated in range and across the rows of a stencil, times a factor. */
    void addTo(Potentials sum, int firstRow, Stencil across, double factor, int parts) {
        Stencil range = sum.range;
        int at = range.start * SIZE;
        double[] values = sum.values;
        for (int n = 0; n < across.count; n++) {
            double[] row = rows[firstRow + across.start + n];
            double weight = factor * across.weights[n];
            if (range.count == 1) {
                for (int part = 0; part < parts; part++) {
                    values[part] += weight * row[part];
                }
                continue;
            }
            double a = weight * range.weights[0];
            double b = weight * range.weights[1];
            double c = weight * range.weights[2];
            double d = weight * range.weights[3];
            for (int part = 0; part < parts; part++) {
                int first = at + part;
                values[part] += (a * row[first] + b * row[first + SIZE])
                        + (c * row[first + 2 * SIZE] + d * row[first + 3 * SIZE]);
            }
        }
    }
}
