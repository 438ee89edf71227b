package org.slabwave.solver.exact.integral;

import static org.slabwave.solver.exact.integral.LegendreRule.NODES;

/**
 * The weights that integrate a smooth function times a panel's oscillation, e^±i(x − centre) or none. They depend only on
 * the panel's shape, and shapes recur.
 */
final class PanelWeights {
    // Up to this half-width in radians, Gauss's rule integrates the oscillation itself to rounding.
    private static final double WIDEST_GAUSS_PANEL = 16;

    final double[] re = new double[NODES];
    final double[] im = new double[NODES];

    /** The root of the summed squares of the weights: what the integral makes of noise in the values. */
    final double noiseGain;

    /** A bound on the integral of the oscillation's modulus over the panel. */
    final double extent;

    private final CylinderChoice cylinder;
    private final double halfRe;
    private final double halfIm;

    PanelWeights(Panel panel) {
        cylinder = panel.cylinder;
        halfRe = panel.halfRe;
        halfIm = panel.halfIm;
        boolean filon = cylinder == CylinderChoice.HANKEL_2 && halfIm == 0 && halfRe > WIDEST_GAUSS_PANEL;
        if (filon) {
            fillFilon();
        } else {
            fillGauss();
        }
        double sum = 0;
        double squares = 0;
        for (int node = 0; node < NODES; node++) {
            double squared = re[node] * re[node] + im[node] * im[node];
            sum += Math.sqrt(squared);
            squares += squared;
        }
        noiseGain = Math.sqrt(squares);
        extent = filon ? 2 * halfRe : sum;
    }

    boolean fits(Panel panel) {
        return cylinder == panel.cylinder && halfRe == panel.halfRe && halfIm == panel.halfIm;
    }

    private void fillGauss() {
        for (int node = 0; node < NODES; node++) {
            double along = cylinder.phaseSign * LegendreRule.ABSCISSAS[node];
            double modulus = LegendreRule.WEIGHTS[node] * Math.exp(-along * halfIm);
            double cos = modulus * Math.cos(along * halfRe);
            double sin = modulus * Math.sin(along * halfRe);
            re[node] = halfRe * cos - halfIm * sin;
            im[node] = halfRe * sin + halfIm * cos;
        }
    }

    /** Filon's method: ∫ Pm(ξ) e^−iθξ dξ = 2(−i)^m jm(θ), with the spherical Bessel function by upward recurrence. */
    private void fillFilon() {
        double inverse = 1 / halfRe;
        double previous = Math.cos(halfRe) * inverse;
        double bessel = Math.sin(halfRe) * inverse;
        for (int m = 0; m < NODES; m++) {
            double moment = (m % 4 == 0 || m % 4 == 3 ? 2 : -2) * halfRe * bessel;
            double[] part = m % 2 == 0 ? re : im;
            double[] fit = LegendreRule.FIT[m];
            for (int node = 0; node < NODES; node++) {
                part[node] += moment * fit[node];
            }
            double next = (2 * m + 1) * inverse * bessel - previous;
            previous = bessel;
            bessel = next;
        }
    }
}
