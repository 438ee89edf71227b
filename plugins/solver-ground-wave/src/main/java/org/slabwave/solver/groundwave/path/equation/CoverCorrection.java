package org.slabwave.solver.groundwave.path.equation;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.groundwave.path.mesh.GaussRule;
import org.slabwave.solver.groundwave.path.mesh.SurfacePanel;
import org.slabwave.solver.groundwave.path.profile.ImpedanceSurface;
import org.slabwave.solver.groundwave.path.profile.Propagator;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/**
 * Two effects of layers that one impedance misses: their Δ changes with the wave's angle, and at an edge the waves inside
 * them do not match. To first order, both add to ΔU in equation (3) the source term
 *
 * <pre>    q = 2n (dU/ds + ik (z′²/2 + z/a) U) + 2 Σ (n − m) U δ(s − edge)                         (6)</pre>
 *
 * where n is a surface's {@linkplain OverlapIntegrals overlap} with itself and m that with the surface before an edge. The
 * derivative and the δ are smoothed by an exponential average, which keeps q finite. Panels must be given in order.
 */
final class CoverCorrection {
    /** The average ignores the field more than this many smoothing lengths back. */
    private static final double AVERAGED_LENGTHS = 24;

    /** The smoothing lengths that one Gauss rule covers. */
    private static final double PIECE_LENGTHS = 4;

    private static final int PIECE_NODES = 8;

    private final Propagator propagator;
    private final double smoothingM;
    private final OverlapIntegrals overlaps;
    private final GaussRule panelRule;
    private final GaussRule pieceRule = new GaussRule(PIECE_NODES);

    private ImpedanceSurface surface;
    private double reachedM;

    /** The exponential average of U. */
    private Complex averaged = Complex.ZERO;

    /** The sum of (n − m) U over the edges passed, each decaying with the distance behind it. */
    private Complex edgeTerms = Complex.ZERO;

    CoverCorrection(SurfaceProfile profile, GaussRule panelRule) {
        this.panelRule = panelRule;
        propagator = profile.propagator();
        smoothingM = profile.coverSmoothingM();
        overlaps = new OverlapIntegrals(profile);
        surface = profile.segments().get(0).surface();
    }

    /** q at the nodes of the next panel, from U there. */
    Complex[] next(SurfacePanel panel, Complex[] values) {
        SurfaceSegment segment = panel.segment();
        Complex ownM = overlaps.betweenM(segment.surface(), segment.surface());
        edgeTerms = edgeTerms.add(
                ownM.subtract(overlaps.betweenM(surface, segment.surface())).multiply(averaged));
        surface = segment.surface();
        reachedM = panel.startM();
        Complex[] loads = new Complex[values.length];
        for (int node = 0; node < values.length; node++) {
            advance(panel, values, panel.distanceAtM(panel.rootAt(panelRule.place(node))));
            double carrierPerM = propagator.fresnelLengthM(segment.slope())
                    + 2 * propagator.wavenumberPerM() * propagator.bendPerM() * segment.elevationAtM(reachedM);
            Complex change = values[node].subtract(averaged).divide(smoothingM);
            loads[node] = change.add(values[node].multiply(new Complex(0, carrierPerM)))
                    .multiply(ownM)
                    .add(edgeTerms.divide(smoothingM))
                    .multiply(2);
        }
        advance(panel, values, panel.endM());
        return loads;
    }

    private void advance(SurfacePanel panel, Complex[] values, double toM) {
        double kept = Math.exp((reachedM - toM) / smoothingM);
        averaged = averaged.multiply(kept);
        edgeTerms = edgeTerms.multiply(kept);
        double[] shares = new double[values.length];
        double spanM = Math.min(toM - reachedM, AVERAGED_LENGTHS * smoothingM);
        int pieces = (int) Math.ceil(spanM / (PIECE_LENGTHS * smoothingM));
        for (int piece = 0; piece < pieces; piece++) {
            double nearRoot = panel.rootOf(toM - spanM * piece / pieces);
            double width = nearRoot - panel.rootOf(toM - spanM * (piece + 1) / pieces);
            for (int node = 0; node < pieceRule.order(); node++) {
                double root = nearRoot - width * pieceRule.place(node);
                double weight = Math.exp((panel.distanceAtM(root) - toM) / smoothingM) / smoothingM;
                panel.shares(panelRule, root, shares);
                averaged = averaged.add(SurfacePanel.blend(shares, values)
                        .multiply(weight * 2 * root * width * pieceRule.weight(node)));
            }
        }
        reachedM = toM;
    }
}
