package org.slabwave.solver.wires.green;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.slabwave.solver.wires.geometry.Unsolvable;

/** Unevenly spaced nodes along one coordinate of a table, with cubic interpolation between them. */
final class Grid {
    static final int ORDER = 4;

    private static final int MOST_NODES = 20_000;

    /** A span under this share of the spacing is a single point. */
    private static final double NO_SPAN = 1e-7;

    private final double[] nodes;
    private final double[] inverseProducts;

    private Grid(double[] nodes) {
        this.nodes = nodes;
        inverseProducts = new double[nodes.length * ORDER];
        for (int start = 0; start + ORDER <= nodes.length; start++) {
            for (int n = 0; n < ORDER; n++) {
                double product = 1;
                for (int other = 0; other < ORDER; other++) {
                    product *= other == n ? 1 : nodes[start + n] - nodes[start + other];
                }
                inverseProducts[start * ORDER + n] = 1 / product;
            }
        }
    }

    /** Nodes from one end to the other, nowhere much further apart than the spacing that is asked for there. */
    static Grid of(double from, double to, DoubleUnaryOperator spacing) {
        if (to - from <= NO_SPAN * spacing.applyAsDouble(from)) {
            return new Grid(new double[] {from});
        }
        DoubleStream.Builder marched = DoubleStream.builder().add(from);
        double at = from;
        for (int count = 1; at < to; count++) {
            if (count > MOST_NODES) {
                throw tooLarge();
            }
            at += Math.min(spacing.applyAsDouble(at), (to - from) / (ORDER - 1));
            marched.add(at);
        }
        // The march overshoots. Shortening every step by one factor ends it in the right place.
        double[] steps = marched.build().toArray();
        int last = steps.length - 1;
        double reach = last - (steps[last] - to) / (steps[last] - steps[last - 1]);
        double[] nodes = new double[steps.length];
        for (int n = 0; n < last; n++) {
            double place = reach * n / last;
            int below = (int) place;
            nodes[n] = steps[below] + (place - below) * (steps[below + 1] - steps[below]);
        }
        nodes[last] = to;
        return new Grid(nodes);
    }

    static Unsolvable tooLarge() {
        return new Unsolvable(
                "the antenna spans too many wavelengths or layers for the tables of the layers' response");
    }

    int size() {
        return nodes.length;
    }

    double node(int index) {
        return nodes[index];
    }

    /** The least coordinate whose stencil has this node. */
    double reachDown(int index) {
        return index < ORDER ? Double.NEGATIVE_INFINITY : nodes[index - ORDER / 2];
    }

    /** The greatest coordinate whose stencil has this node. */
    double reachUp(int index) {
        return index >= nodes.length - ORDER ? Double.POSITIVE_INFINITY : nodes[index + ORDER / 2];
    }

    void locate(double x, Stencil stencil) {
        if (nodes.length == 1) {
            stencil.start = 0;
            stencil.count = 1;
            Arrays.fill(stencil.weights, 0);
            stencil.weights[0] = 1;
            return;
        }
        int cell = Math.min(stencil.cell, nodes.length - 2);
        while (cell > 0 && x < nodes[cell]) {
            cell--;
        }
        while (cell < nodes.length - 2 && x >= nodes[cell + 1]) {
            cell++;
        }
        int start = Math.max(0, Math.min(cell - 1, nodes.length - ORDER));
        double a = x - nodes[start];
        double b = x - nodes[start + 1];
        double c = x - nodes[start + 2];
        double d = x - nodes[start + 3];
        stencil.cell = cell;
        stencil.start = start;
        stencil.count = ORDER;
        stencil.weights[0] = b * (c * d) * inverseProducts[start * ORDER];
        stencil.weights[1] = a * (c * d) * inverseProducts[start * ORDER + 1];
        stencil.weights[2] = (a * b) * d * inverseProducts[start * ORDER + 2];
        stencil.weights[3] = (a * b) * c * inverseProducts[start * ORDER + 3];
    }
}
