package org.slabwave.solver.exact.sweep;

import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;

/**
 * A guided wave is bound to an interface, and may decay before the first node of a tall patch, whose fit then looks
 * perfect. So patches must shrink towards the interfaces, down to the scale of the most tightly bound wave.
 */
final class BoundWaves {
    // A fit's last coefficients bound its error for an exponential that falls by up to this much across the patch.
    private static final double STEEPEST_FALL_NEPERS = 60;
    // A wave that has lost this much on its way out in range is gone.
    private static final double GONE_NEPERS = 40;
    // Up to this height per distance from the interface, a wave too steep to fit is negligible when it gets there.
    private static final double SPAN_PER_DISTANCE = 4;

    private BoundWaves() {}

    /** The height at which receivers within one layer must be divided, if the nodes could miss a bound wave. */
    static OptionalDouble divideAtM(Spectrum spectrum, ReceiverGroup group) {
        LayerStack stack = spectrum.stack();
        double lowM = group.min(Coordinate.HEIGHT);
        double highM = group.max(Coordinate.HEIGHT);
        double spanM = highM - lowM;
        int layer = stack.layerAt(lowM);
        double toBottomM = lowM - stack.bottomM(layer);
        double toTopM = stack.topM(layer) - highM;
        MediumConstants medium = stack.medium(layer);
        if (spanM <= Math.max(SPAN_PER_DISTANCE * Math.min(toBottomM, toTopM), LayerStack.INTERFACE_WIDTH_M)
                || medium.isPerfectConductor()
                || spanM * steepestFallPerM(spectrum, medium, group.min(Coordinate.RANGE)) <= STEEPEST_FALL_NEPERS) {
            return OptionalDouble.empty();
        }
        double stepM = spanM / SPAN_PER_DISTANCE;
        return OptionalDouble.of(toBottomM < toTopM ? lowM + stepM : highM - stepM);
    }

    /** |v| in this medium, for the slowest and most damped wave that could reach this range. */
    private static double steepestFallPerM(Spectrum spectrum, MediumConstants medium, double rangeM) {
        double k = spectrum.stack().wavenumberPerM();
        double dampingPerM = GONE_NEPERS / rangeM;
        double steepest = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            double boundPerM = spectrum.singularityBoundPerM(polarisation, dampingPerM);
            Complex lambda = new Complex(boundPerM, -Math.min(dampingPerM, boundPerM / 2));
            Complex square = lambda.multiply(lambda)
                    .subtract(polarisation.squaredIndex(medium).multiply(k * k))
                    .multiply(polarisation.anisotropy(medium));
            steepest = Math.max(steepest, Math.sqrt(square.abs()));
        }
        return steepest;
    }
}
