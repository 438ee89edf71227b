package org.slabwave.solver.march.mesh;

/** u and ∂u/∂x over one vertical line, without their factor e<sup>−ikx</sup>. u is equal on both sides of a vertex. */
public final class Wave {
    public final NodeValues value;
    public final NodeValues derivative;

    public Wave(int capacity) {
        value = new NodeValues(capacity);
        derivative = new NodeValues(capacity);
    }
}
