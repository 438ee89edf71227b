package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;
import static org.slabwave.solver.march.mesh.Lobatto.TOP;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.march.mesh.NodeValues;

/**
 * The linear systems of a few poles. Each element of each pole is a <em>lane</em> of the rows: first the elements of one pole, then
 * those of the next. The inner nodes of all lanes are eliminated side by side, which leaves each pole a tridiagonal system on the
 * vertices. A pole lies off the spectrum of every element, so no pivoting is needed.
 */
final class BandedSystem {
    // The inner nodes first.
    private static final int[] ORDER = {1, 2, 3, 0, TOP};
    private static final int INNER = NODES - 2;

    private final ComplexArray[][] matrix = new ComplexArray[NODES][];
    private final ComplexArray shiftsPerM;
    private int count;
    private int lanes;

    BandedSystem(int mostLanes) {
        Arrays.setAll(matrix, row -> NodeValues.rows(mostLanes));
        shiftsPerM = new ComplexArray(mostLanes);
    }

    void factorise(WaveOperator operator, Step step, int firstPole, int poleCount) {
        count = operator.count;
        lanes = count * poleCount;
        for (int pole = 0; pole < poleCount; pole++) {
            Complex shiftPerM = step.shiftPerM(firstPole + pole);
            Arrays.fill(shiftsPerM.re(), pole * count, (pole + 1) * count, shiftPerM.getReal());
            Arrays.fill(shiftsPerM.im(), pole * count, (pole + 1) * count, shiftPerM.getImaginary());
        }
        operator.elementMatrices(shiftsPerM, matrix, lanes);
        for (int stage = 0; stage < INNER; stage++) {
            int pivot = ORDER[stage];
            ComplexArrays.reciprocal(matrix[pivot][pivot], matrix[pivot][pivot], lanes);
            for (int later = stage + 1; later < NODES; later++) {
                ComplexArray[] row = matrix[ORDER[later]];
                ComplexArrays.multiply(row[pivot], matrix[pivot][pivot], row[pivot], lanes);
                for (int column = stage + 1; column < NODES; column++) {
                    RowArithmetic.subtractProduct(row[pivot], matrix[pivot][ORDER[column]], row[ORDER[column]], lanes);
                }
            }
        }
        factoriseVertices(operator.groundTerm);
    }

    /**
     * Leaves the reciprocal of each vertex's pivot in matrix[0][0], and the multiplier for the next in matrix[TOP][0]. This and
     * the other sweeps take the poles in turn at each vertex, so that the processor can overlap them.
     */
    private void factoriseVertices(Complex groundTerm) {
        double[] bottomRe = matrix[0][0].re();
        double[] bottomIm = matrix[0][0].im();
        double[] upperRe = matrix[0][TOP].re();
        double[] upperIm = matrix[0][TOP].im();
        double[] lowerRe = matrix[TOP][0].re();
        double[] lowerIm = matrix[TOP][0].im();
        double[] topRe = matrix[TOP][TOP].re();
        double[] topIm = matrix[TOP][TOP].im();
        for (int first = 0; first < lanes; first += count) {
            bottomRe[first] -= groundTerm.getReal();
            bottomIm[first] -= groundTerm.getImaginary();
        }
        for (int element = 0; element < count; element++) {
            for (int n = element; n < lanes; n += count) {
                double scale = 1 / (bottomRe[n] * bottomRe[n] + bottomIm[n] * bottomIm[n]);
                double reciprocalRe = bottomRe[n] * scale;
                double reciprocalIm = -bottomIm[n] * scale;
                double multiplierRe = lowerRe[n] * reciprocalRe - lowerIm[n] * reciprocalIm;
                double multiplierIm = lowerRe[n] * reciprocalIm + lowerIm[n] * reciprocalRe;
                bottomRe[n] = reciprocalRe;
                bottomIm[n] = reciprocalIm;
                lowerRe[n] = multiplierRe;
                lowerIm[n] = multiplierIm;
                if (element + 1 < count) {
                    bottomRe[n + 1] += topRe[n] - (multiplierRe * upperRe[n] - multiplierIm * upperIm[n]);
                    bottomIm[n + 1] += topIm[n] - (multiplierRe * upperIm[n] + multiplierIm * upperRe[n]);
                }
            }
        }
    }

    /** Solves for the right-hand side constant + μ·linear, given in every lane. The solution is zero at the top of the mesh. */
    void solve(ComplexArray[] constant, ComplexArray[] linear, ComplexArray[] out) {
        for (int node = 0; node < NODES; node++) {
            RowArithmetic.addProduct(constant[node], shiftsPerM, linear[node], out[node], lanes);
        }
        for (int stage = 0; stage < INNER; stage++) {
            for (int later = stage + 1; later < NODES; later++) {
                RowArithmetic.subtractProduct(
                        matrix[ORDER[later]][ORDER[stage]], out[ORDER[stage]], out[ORDER[later]], lanes);
            }
        }
        eliminateUpwards(out[0].re(), out[0].im(), out[TOP].re(), out[TOP].im());
        substituteDownwards(out[0].re(), out[0].im(), out[TOP].re(), out[TOP].im());
        for (int stage = INNER - 1; stage >= 0; stage--) {
            int node = ORDER[stage];
            for (int later = stage + 1; later < NODES; later++) {
                RowArithmetic.subtractProduct(matrix[node][ORDER[later]], out[ORDER[later]], out[node], lanes);
            }
            ComplexArrays.multiply(out[node], matrix[node][node], out[node], lanes);
        }
    }

    private void eliminateUpwards(double[] bottomRe, double[] bottomIm, double[] topRe, double[] topIm) {
        double[] multiplierRe = matrix[TOP][0].re();
        double[] multiplierIm = matrix[TOP][0].im();
        for (int element = 0; element + 1 < count; element++) {
            for (int n = element; n < lanes; n += count) {
                double re = topRe[n] - (multiplierRe[n] * bottomRe[n] - multiplierIm[n] * bottomIm[n]);
                double im = topIm[n] - (multiplierRe[n] * bottomIm[n] + multiplierIm[n] * bottomRe[n]);
                bottomRe[n + 1] += re;
                bottomIm[n + 1] += im;
            }
        }
    }

    private void substituteDownwards(double[] bottomRe, double[] bottomIm, double[] topRe, double[] topIm) {
        double[] reciprocalRe = matrix[0][0].re();
        double[] reciprocalIm = matrix[0][0].im();
        double[] upperRe = matrix[0][TOP].re();
        double[] upperIm = matrix[0][TOP].im();
        for (int element = count - 1; element >= 0; element--) {
            for (int n = element; n < lanes; n += count) {
                double aboveRe = element + 1 < count ? bottomRe[n + 1] : 0;
                double aboveIm = element + 1 < count ? bottomIm[n + 1] : 0;
                double re = bottomRe[n] - (upperRe[n] * aboveRe - upperIm[n] * aboveIm);
                double im = bottomIm[n] - (upperRe[n] * aboveIm + upperIm[n] * aboveRe);
                topRe[n] = aboveRe;
                topIm[n] = aboveIm;
                bottomRe[n] = reciprocalRe[n] * re - reciprocalIm[n] * im;
                bottomIm[n] = reciprocalRe[n] * im + reciprocalIm[n] * re;
            }
        }
    }
}
