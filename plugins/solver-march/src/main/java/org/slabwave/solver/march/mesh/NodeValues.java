package org.slabwave.solver.march.mesh;

import static org.slabwave.solver.march.mesh.Lobatto.NODES;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/** A complex number at each node of each element. A vertex has two, one on either side. */
public final class NodeValues {
    /** By node and then by element, so that loops over the elements vectorise. */
    public final ComplexArray[] rows;

    /** All zero. */
    NodeValues(int capacity) {
        rows = rows(capacity);
    }

    /** A row of zeros for each node. */
    public static ComplexArray[] rows(int capacity) {
        ComplexArray[] rows = new ComplexArray[NODES];
        Arrays.setAll(rows, node -> new ComplexArray(capacity));
        return rows;
    }

    public Complex get(int node, int element) {
        return rows[node].get(element);
    }

    public void set(int node, int element, Complex value) {
        rows[node].set(element, value);
    }

    public void add(int node, int element, Complex amount) {
        rows[node].re()[element] += amount.getReal();
        rows[node].im()[element] += amount.getImaginary();
    }

    /** Interpolates one element, at a position from 0 to 1. */
    Complex at(int element, double position) {
        double[] shapes = new double[NODES];
        for (int node = 0; node < NODES; node++) {
            shapes[node] = Lobatto.shape(node, position);
        }
        return sum(element, shapes);
    }

    /** The weighted sum over one element's nodes. */
    public Complex sum(int element, double[] weights) {
        double re = 0;
        double im = 0;
        for (int node = 0; node < NODES; node++) {
            re += weights[node] * rows[node].re()[element];
            im += weights[node] * rows[node].im()[element];
        }
        return new Complex(re, im);
    }
}
