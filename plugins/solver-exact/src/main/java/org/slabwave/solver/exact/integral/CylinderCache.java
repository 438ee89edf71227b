package org.slabwave.solver.exact.integral;

import static org.slabwave.solver.exact.integral.LegendreRule.NODES;

import org.jspecify.annotations.Nullable;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.special.Cylinder;

/**
 * The cylinder functions at a panel's nodes. The panels near the origin, where they cost most, are the same for every
 * point, and the rest recur at one range. For one thread at a time.
 */
final class CylinderCache {
    private static final int BITS = 8;

    private final ComplexArray arguments = new ComplexArray(NODES << BITS);
    private final ComplexArray order0 = new ComplexArray(NODES << BITS);
    private final ComplexArray order1 = new ComplexArray(NODES << BITS);
    private final @Nullable Panel[] panels = new Panel[1 << BITS];
    private final double[] argumentScales = new double[1 << BITS];

    /** Writes orders 0 and 1, at x times the scale and less the Hankel functions' phase, from element {@code first} on. */
    void fill(Panel panel, double argumentScale, int first, ComplexArray out0, ComplexArray out1) {
        int slot = CacheHash.of(panel.centreRe + Math.E * panel.centreIm + Math.PI * panel.halfRe, BITS);
        Panel held = panels[slot];
        if (held == null || !held.coincidesWith(panel) || argumentScales[slot] != argumentScale) {
            compute(panel, argumentScale, slot * NODES);
            panels[slot] = panel;
            argumentScales[slot] = argumentScale;
        }
        copy(order0, slot * NODES, out0, first);
        copy(order1, slot * NODES, out1, first);
    }

    private void compute(Panel panel, double argumentScale, int from) {
        for (int node = 0; node < NODES; node++) {
            double along = LegendreRule.ABSCISSAS[node];
            arguments.set(
                    from + node,
                    (panel.centreRe + along * panel.halfRe) * argumentScale,
                    (panel.centreIm + along * panel.halfIm) * argumentScale);
        }
        switch (panel.cylinder) {
            case BESSEL -> Cylinder.besselJ(arguments, from, from + NODES, order0, order1);
            case HANKEL_1 -> Cylinder.scaledHankel1(arguments, from, from + NODES, order0, order1);
            case HANKEL_2 -> Cylinder.scaledHankel2(arguments, from, from + NODES, order0, order1);
        }
    }

    private static void copy(ComplexArray source, int from, ComplexArray target, int to) {
        System.arraycopy(source.re(), from, target.re(), to, NODES);
        System.arraycopy(source.im(), from, target.im(), to, NODES);
    }
}
