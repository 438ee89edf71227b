package org.slabwave.solver.groundwave.path.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss-Legendre rule on [0, 1], and interpolation through its nodes. */
public final class GaussRule {
    /** Stands for zero at a node, so that the node takes the whole weight with no division by zero. */
    private static final double TINY_OFFSET = 1e-100;

    private final double[] places;
    private final double[] weights;
    private final double[] barycentric;

    public GaussRule(int order) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(order, 0, 1);
        places = IntStream.range(0, order).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, order).mapToDouble(rule::getWeight).toArray();
        barycentric = new double[order];
        Arrays.setAll(barycentric, n -> (n % 2 == 0 ? 1 : -1) * Math.sqrt(places[n] * (1 - places[n]) * weights[n]));
    }

    public int order() {
        return places.length;
    }

    public double place(int node) {
        return places[node];
    }

    public double weight(int node) {
        return weights[node];
    }

    /** Fills in each node's share of the polynomial's value at a place. */
    public void shares(double place, double[] out) {
        double sum = 0;
        for (int n = 0; n < places.length; n++) {
            double offset = place - places[n];
            out[n] = barycentric[n] / (offset == 0 ? TINY_OFFSET : offset);
            sum += out[n];
        }
        double normaliser = 1 / sum;
        for (int n = 0; n < places.length; n++) {
            out[n] *= normaliser;
        }
    }
}
