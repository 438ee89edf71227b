package org.slabwave.solver.march.propagation;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.GroundImpedance;

/**
 * A wave that a dense cover, such as deep snow or ice, guides too slowly for any step to carry. Every march damps it alike,
 * so its amplitude is followed here, as an error.
 *
 * @param fadingPerM the least rate at which it fades along the path
 * @param fallOffPerM the least rate at which it fades above the layer
 */
record LostGuidedWave(double bottomM, double topM, double fadingPerM, double fallOffPerM) {
    // Nearer the edge of the steps' band, the finer march keeps some of the wave, and so differs from the coarser.
    private static final double BEYOND_BAND = 1.6;
    // Short steps have a narrow band, but damp so gently that marches differ over any wave nearer than this.
    private static final double LEAST_EXCESS_INDEX = 0.3;
    // A layer thinner than this holds a wave so loosely that it is hardly slowed.
    private static final double LEAST_PHASE_RAD = 0.8;
    // The share of the wave's power that runs inside the layer, at least.
    private static final double CONFINEMENT = 0.5;

    /** The longest-lived such wave of a stack, for steps that carry indices this far from 1. */
    static Optional<LostGuidedWave> in(LayerStack stack, Polarisation polarisation, double carriedSpread) {
        double k = stack.wavenumberPerM();
        LostGuidedWave longest = null;
        for (int layer = stack.layerAt(0); layer > 0; layer--) {
            Coefficients medium = Coefficients.of(stack.medium(layer), polarisation);
            double index = medium.index().getReal();
            double thicknessM = stack.thicknessM(layer);
            if (index - 1 < Math.max(BEYOND_BAND * carriedSpread, LEAST_EXCESS_INDEX)
                    || k * thicknessM * Math.sqrt(index * index - 1) < LEAST_PHASE_RAD) {
                continue;
            }
            double fadingPerM = -CONFINEMENT * k * medium.index().getImaginary()
                    + (stack.bottomM(layer) == 0 ? leakPerM(stack, polarisation, medium, thicknessM) : 0);
            if (longest == null || fadingPerM < longest.fadingPerM) {
                double fallOffPerM = k * Math.sqrt(carriedSpread * (2 + carriedSpread));
                longest = new LostGuidedWave(stack.bottomM(layer), stack.topM(layer), fadingPerM, fallOffPerM);
            }
        }
        return Optional.ofNullable(longest);
    }

    /** What the ground takes from the flattest ray, which turns a quarter wave across the layer. */
    private static double leakPerM(
            LayerStack stack, Polarisation polarisation, Coefficients medium, double thicknessM) {
        double sine = Math.PI / (2 * stack.wavenumberPerM() * thicknessM);
        Complex own = medium.b().multiply(sine);
        Complex ground = GroundImpedance.of(stack, polarisation);
        double reflection = own.subtract(ground).divide(own.add(ground)).abs();
        return Math.max(0, 1 - reflection)
                * CONFINEMENT
                * sine
                / (2 * thicknessM * medium.index().getReal());
    }

    /** The share of its amplitude at a height. */
    double shareAt(double heightM) {
        return Math.exp(-fallOffPerM * Math.max(0, Math.max(heightM - topM, bottomM - heightM)));
    }
}
