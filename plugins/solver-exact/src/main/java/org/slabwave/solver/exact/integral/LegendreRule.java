package org.slabwave.solver.exact.integral;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss rule on −1 to 1 that every panel uses, and the Legendre fit through its nodes. */
final class LegendreRule {
    /** With 24 nodes, a panel may reach four times as far from a singularity as it starts. */
    static final int NODES = 24;

    static final double[] ABSCISSAS = new double[NODES];
    static final double[] WEIGHTS = new double[NODES];

    /** Row m, applied to the values at the nodes, gives the fit's coefficient of Pm. */
    static final double[][] FIT = new double[NODES][NODES];

    static {
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(NODES);
        double[][] polynomials = new double[NODES][NODES];
        for (int node = 0; node < NODES; node++) {
            double x = gauss.getPoint(node);
            ABSCISSAS[node] = x;
            double previous = 0;
            double legendre = 1;
            for (int m = 0; m < NODES; m++) {
                polynomials[m][node] = legendre;
                FIT[m][node] = (m + 0.5) * gauss.getWeight(node) * legendre;
                double next = ((2 * m + 1) * x * legendre - m * previous) / (m + 1);
                previous = legendre;
                legendre = next;
            }
        }
        removeLeakage(polynomials);
        for (int node = 0; node < NODES; node++) {
            WEIGHTS[node] = 2 * FIT[0][node];
        }
    }

    private LegendreRule() {}

    /**
     * Rounding of the nodes puts about 28 ulp of a constant integrand into the last coefficients, which could be taken
     * for a poor fit. This makes each row orthogonal, at the rounded nodes, to the other polynomials.
     */
    private static void removeLeakage(double[][] polynomials) {
        for (int m = 0; m < NODES; m++) {
            for (int other = 0; other < NODES; other++) {
                double leak = m == other ? -1 : 0;
                for (int node = 0; node < NODES; node++) {
                    leak += FIT[m][node] * polynomials[other][node];
                }
                for (int node = 0; node < NODES; node++) {
                    FIT[m][node] -= leak * FIT[other][node];
                }
            }
        }
    }
}
