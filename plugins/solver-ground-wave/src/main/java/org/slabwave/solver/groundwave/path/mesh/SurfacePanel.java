package org.slabwave.solver.groundwave.path.mesh;

import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/**
 * A piece of a segment on which the field is one polynomial in t = √(distance from the segment's start). That variable
 * absorbs the square-root behaviour behind every kink and change of section.
 */
public record SurfacePanel(SurfaceSegment segment, double fromRoot, double toRoot) {
    /** How many widths past its end, in t, the kernel's singularity spoils the panel's own Gauss rule. */
    private static final double NEAR_WIDTHS = 0.7;

    /** t at a place from 0 to 1 across the panel. */
    public double rootAt(double place) {
        return fromRoot + place * width();
    }

    public double rootOf(double distanceM) {
        return Math.sqrt(Math.max(0, distanceM - segment.startM()));
    }

    public double width() {
        return toRoot - fromRoot;
    }

    public double distanceAtM(double root) {
        return segment.startM() + root * root;
    }

    public double startM() {
        return distanceAtM(fromRoot);
    }

    public double endM() {
        return distanceAtM(toRoot);
    }

    public double nearUntilM() {
        return distanceAtM(toRoot + NEAR_WIDTHS * width());
    }

    /** Fills in each node's share of U at t. On the first segment U falls as 1/t, so there the polynomial is tU. */
    public void shares(GaussRule rule, double root, double[] out) {
        rule.shares((root - fromRoot) / width(), out);
        if (segment.index() == 0) {
            for (int node = 0; node < out.length; node++) {
                out[node] *= rootAt(rule.place(node)) / root;
            }
        }
    }

    /** The sum of values at the nodes, each by its share. */
    public static Complex blend(double[] shares, Complex[] values) {
        double re = 0;
        double im = 0;
        for (int node = 0; node < shares.length; node++) {
            re += shares[node] * values[node].getReal();
            im += shares[node] * values[node].getImaginary();
        }
        return new Complex(re, im);
    }

    public Stream<SurfacePanel> halves() {
        return Stream.of(
                new SurfacePanel(segment, fromRoot, rootAt(0.5)), new SurfacePanel(segment, rootAt(0.5), toRoot));
    }
}
