package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;
import static org.slabwave.solver.march.mesh.Lobatto.TOP;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.march.mesh.Wave;

/**
 * The linear system of one pole. The inner nodes of all the elements are eliminated side by side, which leaves a
 * tridiagonal system on the vertices. The pole lies off the spectrum of every element, so no pivoting is needed.
 */
final class BandedSystem {
    // The inner nodes first.
    private static final int[] ORDER = {1, 2, 3, 0, TOP};
    private static final int INNER = NODES - 2;

    private final ComplexArray[][] matrix = new ComplexArray[NODES][];
    private int count;

    BandedSystem(int capacity) {
        Arrays.setAll(matrix, row -> Wave.rows(capacity));
    }

    void factorise(WaveOperator operator, Complex shiftPerM) {
        count = operator.count;
        operator.elementMatrices(shiftPerM, matrix);
        for (int stage = 0; stage < INNER; stage++) {
            int pivot = ORDER[stage];
            ComplexArrays.reciprocal(matrix[pivot][pivot], matrix[pivot][pivot], count);
            for (int later = stage + 1; later < NODES; later++) {
                ComplexArray[] row = matrix[ORDER[later]];
                ComplexArrays.multiply(row[pivot], matrix[pivot][pivot], row[pivot], count);
                for (int column = stage + 1; column < NODES; column++) {
                    RowArithmetic.subtractProduct(row[pivot], matrix[pivot][ORDER[column]], row[ORDER[column]], count);
                }
            }
        }
        factoriseVertices(operator.groundTerm);
    }

    /** Leaves the reciprocal of each vertex's pivot in matrix[0][0], and the multiplier for the next in matrix[TOP][0]. */
    private void factoriseVertices(Complex groundTerm) {
        ComplexArray bottom = matrix[0][0];
        ComplexArray upper = matrix[0][TOP];
        ComplexArray lower = matrix[TOP][0];
        ComplexArray top = matrix[TOP][TOP];
        double carriedRe = -groundTerm.getReal();
        double carriedIm = -groundTerm.getImaginary();
        for (int n = 0; n < count; n++) {
            double pivotRe = bottom.re()[n] + carriedRe;
            double pivotIm = bottom.im()[n] + carriedIm;
            double scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
            double multiplierRe = (lower.re()[n] * pivotRe + lower.im()[n] * pivotIm) * scale;
            double multiplierIm = (lower.im()[n] * pivotRe - lower.re()[n] * pivotIm) * scale;
            carriedRe = top.re()[n] - (multiplierRe * upper.re()[n] - multiplierIm * upper.im()[n]);
            carriedIm = top.im()[n] - (multiplierRe * upper.im()[n] + multiplierIm * upper.re()[n]);
            bottom.set(n, pivotRe * scale, -pivotIm * scale);
            lower.set(n, multiplierRe, multiplierIm);
        }
    }

    /** Replaces each element's share of the right-hand side by the solution, which is zero at the top of the mesh. */
    void solve(ComplexArray[] rows) {
        for (int stage = 0; stage < INNER; stage++) {
            for (int later = stage + 1; later < NODES; later++) {
                RowArithmetic.subtractProduct(
                        matrix[ORDER[later]][ORDER[stage]], rows[ORDER[stage]], rows[ORDER[later]], count);
            }
        }
        eliminateUpwards(rows[0], rows[TOP]);
        substituteDownwards(rows[0], rows[TOP]);
        for (int stage = INNER - 1; stage >= 0; stage--) {
            int node = ORDER[stage];
            for (int later = stage + 1; later < NODES; later++) {
                RowArithmetic.subtractProduct(matrix[node][ORDER[later]], rows[ORDER[later]], rows[node], count);
            }
            ComplexArrays.multiply(rows[node], matrix[node][node], rows[node], count);
        }
    }

    private void eliminateUpwards(ComplexArray bottom, ComplexArray top) {
        ComplexArray multiplier = matrix[TOP][0];
        double carriedRe = 0;
        double carriedIm = 0;
        for (int n = 0; n < count; n++) {
            double re = bottom.re()[n] + carriedRe;
            double im = bottom.im()[n] + carriedIm;
            carriedRe = top.re()[n] - (multiplier.re()[n] * re - multiplier.im()[n] * im);
            carriedIm = top.im()[n] - (multiplier.re()[n] * im + multiplier.im()[n] * re);
            bottom.set(n, re, im);
        }
    }

    private void substituteDownwards(ComplexArray bottom, ComplexArray top) {
        ComplexArray reciprocal = matrix[0][0];
        ComplexArray upper = matrix[0][TOP];
        double aboveRe = 0;
        double aboveIm = 0;
        for (int n = count - 1; n >= 0; n--) {
            top.set(n, aboveRe, aboveIm);
            double re = bottom.re()[n] - (upper.re()[n] * aboveRe - upper.im()[n] * aboveIm);
            double im = bottom.im()[n] - (upper.re()[n] * aboveIm + upper.im()[n] * aboveRe);
            aboveRe = reciprocal.re()[n] * re - reciprocal.im()[n] * im;
            aboveIm = reciprocal.re()[n] * im + reciprocal.im()[n] * re;
            bottom.set(n, aboveRe, aboveIm);
        }
    }
}
