package org.slabwave.solver.groundwave.path.error;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.groundwave.path.profile.ImpedanceSurface;

/** The waves that travel within the layers or the ground, which a surface impedance leaves out. */
final class SubsurfaceWaves {
    /** Fitted low, so that the ground is not credited with more damping than it gives. */
    private static final double GROUND_DAMPING_FACTOR = 0.125;

    /** Keeps the contrast of air above zero, since it is a divisor. */
    private static final double LEAST_CONTRAST = 1e-9;

    private SubsurfaceWaves() {}

    /** Roughly the share of a wave in the layers that reaches an antenna at this distance and height. */
    static double leftInLayers(LayerStack stack, double distanceM, double heightM) {
        double sum = 0;
        for (int layer = 1; layer < stack.size() - 1; layer++) {
            // A layer that is thin for its contrast guides no wave.
            double guided = Math.min(1, Math.pow(acrossRad(stack, layer, stack.thicknessM(layer)), 2));
            double dampingPerM = ownDampingPerM(stack, layer) + groundDampingPerM(stack, layer);
            sum += guided * coupling(stack, layer, heightM) * Math.exp(-dampingPerM * distanceM);
        }
        return sum;
    }

    /** The same for the lower half-space. Along its surface the wave falls by one more power of distance. */
    static double leftInGround(LayerStack stack, double distanceM, double heightM) {
        if (stack.below().isPerfectConductor()) {
            return 0;
        }
        int ground = stack.size() - 1;
        double grazing = stack.layerAt(heightM) == ground ? 1 : 1 / (1 + acrossRad(stack, ground, distanceM));
        return grazing * coupling(stack, ground, heightM) * Math.exp(-ownDampingPerM(stack, ground) * distanceM);
    }

    /** The factor by which burial in the lower half-space weakens every wave that arrives from above. */
    static double burial(ImpedanceSurface surface, double heightM) {
        double groundTopM = surface.stack().topM(surface.stack().size() - 1);
        return heightM >= groundTopM
                ? 1
                : surface.heightGain(heightM).abs()
                        / surface.heightGain(groundTopM).abs();
    }

    /** The share of a layer's wave that reaches a height, which falls with the distance from the layer. */
    private static double coupling(LayerStack stack, int layer, double heightM) {
        double gapM = Math.max(0, Math.max(heightM - stack.topM(layer), stack.bottomM(layer) - heightM));
        return 1 / (1 + Math.pow(acrossRad(stack, layer, gapM), 2));
    }

    private static double acrossRad(LayerStack stack, int layer, double lengthM) {
        return stack.wavenumberPerM() * contrast(stack.medium(layer)) * lengthM;
    }

    private static double ownDampingPerM(LayerStack stack, int layer) {
        return stack.wavenumberPerM() * Math.abs(index(stack.medium(layer)).getImaginary());
    }

    /** A low estimate of the damping, by the ground, of the lowest mode of the layer that lies on it. */
    private static double groundDampingPerM(LayerStack stack, int layer) {
        if (layer < stack.size() - 2 || stack.below().isPerfectConductor()) {
            return 0;
        }
        double index = index(stack.medium(layer)).abs();
        double impedance = index / index(stack.below()).abs();
        double angle = Math.PI / (stack.wavenumberPerM() * index * stack.thicknessM(layer));
        return GROUND_DAMPING_FACTOR * Math.min(impedance, angle * angle / impedance) / stack.thicknessM(layer);
    }

    /** A bound on the relative change of Δ and of the height gain, per squared radian of the wave's grazing angle. */
    static double dispersion(LayerStack stack, double heightM) {
        MediumConstants ground = stack.below();
        double sum = ground.isPerfectConductor() ? 0 : 1 / Math.pow(contrast(ground), 2);
        for (int layer = 1; layer <= stack.layerAt(heightM); layer++) {
            MediumConstants medium = stack.medium(layer);
            if (!medium.isPerfectConductor()) {
                double depthRad =
                        stack.wavenumberPerM() * (stack.topM(layer) - Math.max(heightM, stack.bottomM(layer)));
                double layerRad = stack.wavenumberPerM() * stack.thicknessM(layer);
                sum += depthRad * Math.min(layerRad, 1 / contrast(medium));
            }
        }
        return sum;
    }

    private static Complex index(MediumConstants medium) {
        return Polarisation.TM.squaredIndex(medium).sqrt();
    }

    /** |√(n² − 1)|. */
    private static double contrast(MediumConstants medium) {
        return Math.sqrt(Polarisation.TM.squaredIndex(medium).subtract(1).abs()) + LEAST_CONTRAST;
    }
}
