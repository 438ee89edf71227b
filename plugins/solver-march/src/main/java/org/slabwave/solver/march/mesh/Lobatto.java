package org.slabwave.solver.march.mesh;

import org.apache.commons.math3.complex.Complex;

/**
 * The element: quartic shape functions on the five Gauss-Lobatto nodes of [0, 1]. The nodes are also its quadrature rule,
 * which makes the mass matrix diagonal.
 */
public final class Lobatto {
    public static final int NODES = 5;
    public static final int TOP = NODES - 1;

    private static final double INNER_OFFSET = Math.sqrt(3.0 / 7) / 2;
    private static final double[] POSITIONS = {0, 0.5 - INNER_OFFSET, 0.5, 0.5 + INNER_OFFSET, 1};
    private static final double[] WEIGHTS = {1.0 / 20, 49.0 / 180, 16.0 / 45, 49.0 / 180, 1.0 / 20};
    // The Legendre polynomial of degree four, at the nodes.
    private static final double[] QUARTIC = {1, -3.0 / 7, 3.0 / 8, -3.0 / 7, 1};
    // Gives the sine and the cosine of half a wave one eigenvalue. Otherwise a row of elements is a Bragg mirror
    // for that wave, and returns steep rays to the ground at about −45 dB.
    private static final double QUARTIC_STIFFENING = 39.5004;
    private static final double[] SCALES = new double[NODES];
    private static final double[][] SLOPES = new double[NODES][NODES];

    static {
        for (int shape = 0; shape < NODES; shape++) {
            SCALES[shape] = 1 / product(POSITIONS[shape], shape, shape);
        }
        for (int node = 0; node < NODES; node++) {
            for (int shape = 0; shape < NODES; shape++) {
                SLOPES[node][shape] = shapeSlope(shape, POSITIONS[node]);
            }
        }
    }

    private Lobatto() {}

    public static double position(int node) {
        return POSITIONS[node];
    }

    public static double weight(int node) {
        return WEIGHTS[node];
    }

    /** The slope of a shape function at a node. */
    public static double slope(int node, int shape) {
        return SLOPES[node][shape];
    }

    /** The product of two shape functions' slopes at a node, with the stiffening of the quartic term. */
    public static double stiffness(int node, int shape, int other) {
        return SLOPES[node][shape] * SLOPES[node][other]
                + QUARTIC_STIFFENING * WEIGHTS[shape] * QUARTIC[shape] * WEIGHTS[other] * QUARTIC[other];
    }

    public static double shape(int shape, double position) {
        return SCALES[shape] * product(position, shape, shape);
    }

    /** A shape function, continued off the element. */
    static Complex shape(int shape, Complex position) {
        double re = SCALES[shape];
        double im = 0;
        for (int node = 0; node < NODES; node++) {
            if (node != shape) {
                double nextRe = re * (position.getReal() - POSITIONS[node]) - im * position.getImaginary();
                im = re * position.getImaginary() + im * (position.getReal() - POSITIONS[node]);
                re = nextRe;
            }
        }
        return new Complex(re, im);
    }

    public static double shapeSlope(int shape, double position) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            sum += node == shape ? 0 : product(position, shape, node);
        }
        return SCALES[shape] * sum;
    }

    private static double product(double position, int omitted, int alsoOmitted) {
        double product = 1;
        for (int node = 0; node < NODES; node++) {
            product *= node == omitted || node == alsoOmitted ? 1 : position - POSITIONS[node];
        }
        return product;
    }
}
