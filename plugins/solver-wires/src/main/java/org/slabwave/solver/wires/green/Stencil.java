package org.slabwave.solver.wires.green;

/** The nodes of a {@link Grid} round one point, and their weights. */
final class Stencil {
    final double[] weights = new double[Grid.ORDER];
    int start;
    int count;

    /** The cell last used. The next point is usually in it or near it. */
    int cell;
}
