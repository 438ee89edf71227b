package org.slabwave.solver.march.step;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import org.slabwave.solver.march.mesh.Lobatto;

/**
 * What all elements' matrices share, in the symbols of {@link WaveOperator}. Apart from μ²M and k²c, which lie on the diagonal,
 * each entry is a weighted sum of five terms of the element. Each row is divided by its node's quadrature weight.
 */
final class ElementTables {
    /** The term (a w₀² + b)/h. */
    static final int RIGID = 0;
    /** μ a w₀. */
    static final int SHIFT = 1;
    /** a w₀ g/h. */
    static final int MIXED = 2;
    /** a g²/h. */
    static final int STRETCHING = 3;
    /** μ a g. */
    static final int STRETCH = 4;

    private static final double[][][] WEIGHTS = new double[NODES][NODES][STRETCH + 1];
    private static final double[][] SLOPES = new double[NODES][NODES];
    private static final double[][] TRANSPOSED_SLOPES = new double[NODES][NODES];

    static {
        for (int row = 0; row < NODES; row++) {
            for (int column = 0; column < NODES; column++) {
                SLOPES[row][column] = Lobatto.slope(row, column);
                TRANSPOSED_SLOPES[row][column] =
                        Lobatto.slope(column, row) * Lobatto.weight(column) / Lobatto.weight(row);
                setWeights(row, column, WEIGHTS[row][column]);
            }
        }
    }

    private ElementTables() {}

    private static void setWeights(int row, int column, double[] weights) {
        // −K.
        for (int node = 0; node < NODES; node++) {
            double stiffness = Lobatto.stiffness(node, row, column) * Lobatto.weight(node) / Lobatto.weight(row);
            weights[RIGID] -= stiffness;
            weights[MIXED] -= 2 * stiffness * Lobatto.position(node);
            weights[STRETCHING] -= stiffness * Lobatto.position(node) * Lobatto.position(node);
        }
        // −M′M⁻¹C.
        double slope = SLOPES[row][column];
        weights[MIXED] -= slope;
        weights[STRETCHING] -= slope * Lobatto.position(row);
        // μ(Cᵀ − C + M′).
        double transposed = TRANSPOSED_SLOPES[row][column];
        weights[SHIFT] = transposed - slope;
        weights[STRETCH] =
                transposed * Lobatto.position(column) - slope * Lobatto.position(row) + (row == column ? 1 : 0);
    }

    static double[] weights(int row, int column) {
        return WEIGHTS[row][column];
    }

    /** The slopes of the shape functions at a node. */
    static double[] slopes(int node) {
        return SLOPES[node];
    }

    /** A row of Cᵀ, without the factor a·w of each column. */
    static double[] transposedSlopes(int node) {
        return TRANSPOSED_SLOPES[node];
    }
}
