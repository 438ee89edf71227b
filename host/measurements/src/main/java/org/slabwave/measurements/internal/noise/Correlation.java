package org.slabwave.measurements.internal.noise;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * A correlation matrix R of noise with unit variance. A share of the variance is correlated as exp(−distance/length), and
 * the rest is each point's own. Each point is regressed on its few neighbours and not on all the points before it
 * (Vecchia's approximation), so that time and memory grow only in proportion to the number of points.
 */
final class Correlation {
    private final Layout layout;
    private final double[][] coefficients;

    /** Of the part of each point's noise that its neighbours do not predict. */
    private final double[] deviations;

    Correlation(Layout layout, double length, double share) {
        this.layout = layout;
        coefficients = new double[layout.size()][0];
        deviations = new double[layout.size()];
        Arrays.fill(deviations, 1);
        for (int point = 0; point < layout.size() && share > 0; point++) {
            if (layout.neighbours(point).length > 0) {
                regress(point, length, share);
            }
        }
    }

    static Correlation none(Layout layout) {
        return new Correlation(layout, 1, 0);
    }

    private void regress(int point, double length, double share) {
        int[] neighbours = layout.neighbours(point);
        double[][] among = new double[neighbours.length][neighbours.length];
        double[] withPoint = new double[neighbours.length];
        for (int i = 0; i < neighbours.length; i++) {
            withPoint[i] = share * Math.exp(-layout.distance(point, neighbours[i]) / length);
            among[i][i] = 1;
            for (int j = 0; j < i; j++) {
                among[i][j] = share * Math.exp(-layout.distance(neighbours[i], neighbours[j]) / length);
                among[j][i] = among[i][j];
            }
        }
        coefficients[point] = new CholeskyDecomposition(new Array2DRowRealMatrix(among, false))
                .getSolver()
                .solve(new ArrayRealVector(withPoint, false))
                .toArray();
        deviations[point] = Math.sqrt(1 - Vectors.dot(coefficients[point], withPoint));
    }

    double logDeterminant() {
        return 2 * Arrays.stream(deviations).map(Math::log).sum();
    }

    /** Turns noise with this correlation into independent noise. */
    double[] whiten(double[] values) {
        double[] white = values.clone();
        for (int point = 0; point < white.length; point++) {
            for (int n = 0; n < coefficients[point].length; n++) {
                white[point] -= coefficients[point][n] * values[layout.neighbours(point)[n]];
            }
            white[point] /= deviations[point];
        }
        return white;
    }

    /** The variance wᵀRw of a sum of the noise with these weights. */
    double variance(double[] weights) {
        double[] carried = weights.clone();
        double variance = 0;
        for (int rank = layout.size() - 1; rank >= 0; rank--) {
            int point = layout.pointAt(rank);
            for (int n = 0; n < coefficients[point].length; n++) {
                carried[layout.neighbours(point)[n]] += coefficients[point][n] * carried[point];
            }
            double own = carried[point] * deviations[point];
            variance += own * own;
        }
        return variance;
    }
}
