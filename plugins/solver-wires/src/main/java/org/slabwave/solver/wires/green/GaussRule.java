package org.slabwave.solver.wires.green;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre points and weights on the interval from 0 to 1. */
public final class GaussRule {
    public static final int MOST_POINTS = 16;

    private static final GaussRule[] RULES = rules();

    private final double[] points;
    private final double[] weights;

    private GaussRule(GaussIntegrator rule) {
        points = IntStream.range(0, rule.getNumberOfPoints())
                .mapToDouble(n -> (1 + rule.getPoint(n)) / 2)
                .toArray();
        weights = IntStream.range(0, points.length)
                .mapToDouble(n -> rule.getWeight(n) / 2)
                .toArray();
    }

    private static GaussRule[] rules() {
        GaussIntegratorFactory factory = new GaussIntegratorFactory();
        return IntStream.rangeClosed(1, MOST_POINTS)
                .mapToObj(points -> new GaussRule(factory.legendre(points)))
                .toArray(GaussRule[]::new);
    }

    public static GaussRule of(int points) {
        return RULES[points - 1];
    }

    public int size() {
        return points.length;
    }

    public double point(int n) {
        return points[n];
    }

    public double weight(int n) {
        return weights[n];
    }
}
