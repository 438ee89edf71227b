package org.slabwave.solver.march.mesh;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/**
 * u and ∂u/∂x over one vertical line, without their factor e<sup>−ikx</sup>. Each is indexed by node and then by element, so
 * that loops over the elements vectorise. u is equal on both sides of a vertex.
 */
public final class Wave {
    public final ComplexArray[] value;
    public final ComplexArray[] derivative;

    public Wave(int capacity) {
        value = rows(capacity);
        derivative = rows(capacity);
    }

    /** A row of zeros for each node. */
    public static ComplexArray[] rows(int capacity) {
        ComplexArray[] rows = new ComplexArray[Lobatto.NODES];
        Arrays.setAll(rows, node -> new ComplexArray(capacity));
        return rows;
    }

    /** Interpolates one element of such rows. */
    public static Complex at(ComplexArray[] rows, int element, double position) {
        double[] shapes = new double[Lobatto.NODES];
        for (int node = 0; node < Lobatto.NODES; node++) {
            shapes[node] = Lobatto.shape(node, position);
        }
        return sum(rows, element, shapes);
    }

    /** The weighted sum over one element's nodes. */
    public static Complex sum(ComplexArray[] rows, int element, double[] weights) {
        double re = 0;
        double im = 0;
        for (int node = 0; node < Lobatto.NODES; node++) {
            re += weights[node] * rows[node].re()[element];
            im += weights[node] * rows[node].im()[element];
        }
        return new Complex(re, im);
    }

    /** Adds to one entry of such rows. */
    public static void add(ComplexArray[] rows, int node, int element, Complex amount) {
        rows[node].re()[element] += amount.getReal();
        rows[node].im()[element] += amount.getImaginary();
    }
}
