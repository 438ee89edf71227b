package org.slabwave.solver.wires.equations;

import org.slabwave.solver.wires.geometry.Element;

/**
 * The shapes of current on an element, as polynomials in x from −1 to 1. Shape 0 falls from 1 to 0, and shape 1 rises.
 * Shape n from 2 on is the integral of Legendre's polynomial of degree n − 1, so it is zero at both ends.
 */
final class Basis {
    /** The shapes beyond an element's degree against which the residual is tested. One alone may miss by symmetry. */
    static final int TEST_SHAPES = 2;

    static final int MOST_SHAPES = Element.HIGHEST_DEGREE + 1 + TEST_SHAPES;

    /** The coefficients of the powers of x in each shape, and in its derivative by the fraction of the element's length. */
    static final double[][] VALUES = new double[MOST_SHAPES][MOST_SHAPES];

    static final double[][] SLOPES = new double[MOST_SHAPES][MOST_SHAPES];

    static {
        double[][] legendre = new double[MOST_SHAPES][MOST_SHAPES];
        legendre[0][0] = 1;
        legendre[1][1] = 1;
        for (int shape = 0; shape < 2; shape++) {
            VALUES[shape][0] = 0.5;
            VALUES[shape][1] = shape - 0.5;
            SLOPES[shape][0] = 2 * shape - 1;
        }
        for (int n = 2; n < MOST_SHAPES; n++) {
            for (int power = 0; power <= n; power++) {
                double raised = power == 0 ? 0 : legendre[n - 1][power - 1];
                legendre[n][power] = ((2 * n - 1) * raised - (n - 1) * legendre[n - 2][power]) / n;
                VALUES[n][power] = (legendre[n][power] - legendre[n - 2][power]) / (2 * n - 1);
                SLOPES[n][power] = 2 * legendre[n - 1][power];
            }
        }
    }

    private Basis() {}

    /** The shapes that carry an element's current. */
    static int shapes(Element element) {
        return element.degree() + 1;
    }

    static int shapesWithTests(Element element) {
        return element.degree() + 1 + TEST_SHAPES;
    }

    /** A shape at a fraction of the way along the element. */
    static double value(int shape, double fraction) {
        return polynomial(VALUES[shape], Math.max(1, shape), 2 * fraction - 1);
    }

    static double slope(int shape, double fraction) {
        return polynomial(SLOPES[shape], shape, 2 * fraction - 1);
    }

    private static double polynomial(double[] coefficients, int degree, double x) {
        double sum = coefficients[degree];
        for (int power = degree - 1; power >= 0; power--) {
            sum = sum * x + coefficients[power];
        }
        return sum;
    }
}
