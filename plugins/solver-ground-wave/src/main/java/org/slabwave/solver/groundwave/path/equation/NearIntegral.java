package org.slabwave.solver.groundwave.path.equation;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.groundwave.path.mesh.GaussRule;
import org.slabwave.solver.groundwave.path.mesh.SteepRayTaper;
import org.slabwave.solver.groundwave.path.mesh.SurfacePanel;
import org.slabwave.solver.groundwave.path.profile.FieldPoint;
import org.slabwave.solver.groundwave.path.profile.Propagator;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/**
 * Equation (3) over one panel, where the kernel is singular or oscillates too fast for the panel's own nodes. It integrates the
 * panel's polynomial in w = √(t(x) − t), which removes the factor 1/√d. Not thread-safe.
 */
final class NearIntegral {
    /** Near the singularity, a piece of the integral ends at most this many times closer to the target than it starts. */
    private static final double GRADING_RATIO = 5;

    private static final double PHASE_PER_NODE_RAD = 0.9;

    private final Propagator propagator;
    private final GaussRule panelRule;
    private final GaussRule pieceRule;
    private final double[] shares;
    private final ComplexArray fieldWeights;
    private final ComplexArray loadWeights;

    NearIntegral(Propagator propagator, GaussRule panelRule, GaussRule pieceRule) {
        this.propagator = propagator;
        this.panelRule = panelRule;
        this.pieceRule = pieceRule;
        shares = new double[panelRule.order()];
        fieldWeights = new ComplexArray(panelRule.order());
        loadWeights = new ComplexArray(panelRule.order());
    }

    /** Finds the weights of a panel's nodes, without the kernel's constant factor. */
    void computeWeights(SurfacePanel panel, FieldPoint target) {
        ComplexArrays.fill(0, 0, fieldWeights, shares.length);
        ComplexArrays.fill(0, 0, loadWeights, shares.length);
        SteepRayTaper taper = new SteepRayTaper(propagator, target.clearanceM());
        double alongM = target.distanceM() - panel.segment().startM();
        double nearestM = Math.max(alongM - panel.toRoot() * panel.toRoot(), taper.blankWithinM());
        double fresnelM = propagator.fresnelLengthM(target.offsetFromM(panel.segment()));
        double piecePhase = PHASE_PER_NODE_RAD * pieceRule.order();
        double farM = alongM - panel.fromRoot() * panel.fromRoot();
        while (farM > nearestM) {
            double nearM = fresnelM == 0
                    ? nearestM
                    : Math.max(nearestM, Math.max(farM / GRADING_RATIO, 1 / (1 / farM + piecePhase / fresnelM)));
            addPiece(panel, target, taper, substitute(alongM, nearM), substitute(alongM, farM));
            farM = nearM;
        }
    }

    /** The weight of U at a node of the panel last given. */
    Complex fieldWeight(int node) {
        return fieldWeights.get(node);
    }

    /** The weight of q at a node of the panel last given. */
    Complex loadWeight(int node) {
        return loadWeights.get(node);
    }

    /** The integral over the panel last given. */
    CorrectedField sum(PanelField field) {
        return new CorrectedField(
                dot(fieldWeights, field.base()),
                dot(fieldWeights, field.shift()).add(dot(loadWeights, field.load())));
    }

    private static Complex dot(ComplexArray weights, Complex[] values) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < values.length; n++) {
            re += weights.re()[n] * values[n].getReal() - weights.im()[n] * values[n].getImaginary();
            im += weights.re()[n] * values[n].getImaginary() + weights.im()[n] * values[n].getReal();
        }
        return new Complex(re, im);
    }

    /** w at a distance before the target, which lies {@code alongM} into the panel's segment. */
    private static double substitute(double alongM, double distanceM) {
        return Math.sqrt(distanceM / (Math.sqrt(alongM) + Math.sqrt(alongM - distanceM)));
    }

    private void addPiece(SurfacePanel panel, FieldPoint target, SteepRayTaper taper, double fromW, double toW) {
        SurfaceSegment segment = panel.segment();
        Complex impedance = segment.surface().impedance();
        double targetRoot = panel.rootOf(target.distanceM());
        double offsetM = target.offsetFromM(segment);
        for (int node = 0; node < pieceRule.order(); node++) {
            double w = fromW + pieceRule.place(node) * (toW - fromW);
            double root = targetRoot - w * w;
            double distanceM = w * w * (targetRoot + root);
            double measure = 4 * root / Math.sqrt(targetRoot + root) * (toW - fromW) * pieceRule.weight(node);
            double size = measure * taper.weight(distanceM);
            double phase = propagator.phase(distanceM, offsetM + segment.slope() * distanceM, target.elevationM());
            double re = size * Math.cos(phase);
            double im = -size * Math.sin(phase);
            double bracketRe = impedance.getReal() - offsetM / distanceM + propagator.bendPerM() * distanceM;
            double bracketIm = impedance.getImaginary();
            panel.shares(panelRule, root, shares);
            spread(re, im, loadWeights);
            spread(bracketRe * re - bracketIm * im, bracketRe * im + bracketIm * re, fieldWeights);
        }
    }

    private void spread(double re, double im, ComplexArray weights) {
        for (int n = 0; n < shares.length; n++) {
            weights.re()[n] += shares[n] * re;
            weights.im()[n] += shares[n] * im;
        }
    }
}
