package org.slabwave.solver.contour;

import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.numerics.poles.Sheet;

/**
 * The integral of the jump across part of a cut. The variable is s, with the damping s² more than the branch point's, in which the
 * root is smooth and the Hankel function falls as e^−ρs².
 */
final class CutPanel {
    private static final int NODES = Integrands.CAPACITY / 2;
    private static final int TAIL_TERMS = 3;

    // A tail under the first of these is rounding. One under the second is too, unless halving cuts it by the third.
    private static final double ROUNDING_ROUGHNESS = 16 * FieldTerms.ROUNDING;
    private static final double NOISE_ROUGHNESS = 1e-8;
    private static final double LEAST_GAIN_BY_HALVING = 8;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(NODES);

    /** For each of the highest Legendre coefficients, the factor on each weighted value. */
    private static final double[][] TAIL = tailFactors();

    final Integrands integrands;
    final Sheet.Cut cut;

    /** The integral. Its error is the size of the highest Legendre terms, and the rounding of the two sides. */
    final FieldTerms value = new FieldTerms();

    private final double rangeM;
    private final double from;
    private final double to;

    /** The tail relative to the size of the two sides, in the worst term. */
    private double roughness;

    private boolean settled;

    CutPanel(Integrands integrands, Sheet.Cut cut, double rangeM, double from, double to) {
        this.integrands = integrands;
        this.cut = cut;
        this.rangeM = rangeM;
        this.from = from;
        this.to = to;
        double[] weights = new double[NODES];
        integrands.waves.clear();
        for (int node = 0; node < NODES; node++) {
            double s = from + 0.5 * (to - from) * (1 + GAUSS.getPoint(node));
            weights[node] = GAUSS.getWeight(node) * (to - from) * s;
            integrands.waves.add(cut, new Complex(s));
            integrands.waves.add(cut, new Complex(-s));
        }
        integrands.evaluateKernels();
        integrands.travel(rangeM, integrands.sheet.cutDirection());
        integrands.fillTerms(rangeM);
        for (int term = 0; term < integrands.terms.length; term++) {
            integrate(term, weights);
        }
        settled = roughness < ROUNDING_ROUGHNESS;
    }

    private static double[][] tailFactors() {
        double[][] factors = new double[TAIL_TERMS][NODES];
        for (int node = 0; node < NODES; node++) {
            double previous = 0;
            double legendre = 1;
            for (int degree = 1; degree < NODES; degree++) {
                double next = ((2 * degree - 1) * GAUSS.getPoint(node) * legendre - (degree - 1) * previous) / degree;
                previous = legendre;
                legendre = next;
                if (degree >= NODES - TAIL_TERMS) {
                    factors[NODES - 1 - degree][node] = Math.sqrt(2.0 * degree + 1) * legendre;
                }
            }
        }
        return factors;
    }

    private void integrate(int term, double[] weights) {
        double[] re = integrands.terms[term].re();
        double[] im = integrands.terms[term].im();
        double sides = 0;
        for (int node = 0; node < NODES; node++) {
            sides += weights[node] * (integrands.size(term, 2 * node) + integrands.size(term, 2 * node + 1));
            // The weighted jumps take the place of values that have been used.
            re[node] = weights[node] * (re[2 * node] - re[2 * node + 1]);
            im[node] = weights[node] * (im[2 * node] - im[2 * node + 1]);
            value.re[term] += re[node];
            value.im[term] += im[node];
        }
        double tail = 0;
        for (double[] factors : TAIL) {
            tail += Math.abs(dot(factors, re)) + Math.abs(dot(factors, im));
        }
        value.errors[term] = tail + FieldTerms.ROUNDING * sides;
        roughness = Math.max(roughness, tail == 0 ? 0 : tail / sides);
    }

    private static double dot(double[] factors, double[] values) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            sum += factors[node] * values[node];
        }
        return sum;
    }

    /** Whether the error is rounding, which halving would not lessen. */
    boolean isSettled() {
        return settled;
    }

    List<CutPanel> halves() {
        double middle = 0.5 * (from + to);
        CutPanel first = new CutPanel(integrands, cut, rangeM, from, middle);
        CutPanel second = new CutPanel(integrands, cut, rangeM, middle, to);
        // A smooth integrand's tail collapses on halving, and a nearby pole's does in one half. Noise stays in both.
        if (roughness < NOISE_ROUGHNESS
                && Math.min(first.roughness, second.roughness) > roughness / LEAST_GAIN_BY_HALVING) {
            first.settled = true;
            second.settled = true;
        }
        return List.of(first, second);
    }
}
