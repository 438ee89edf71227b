package org.slabwave.solver.march.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/** A grazing wave under the ground surface, as a share of its value there. It refers buried currents to the surface. */
public final class DepthGain {
    // Not quite grazing, so that a layer of air in the ground still has two distinct waves.
    private static final double SQUARED_COSINE = 1 - 1e-10;

    /** u and ib·∂u/∂z/k at one depth, where u is 1 at the surface. */
    public record Gain(Complex value, Complex slope) {}

    private final LayerStack stack;
    private final Polarisation polarisation;
    // By layer: the reflection coefficient at its bottom, and the falling wave at its top.
    private final Complex[] reflections;
    private final Complex[] amplitudes;

    public DepthGain(LayerStack stack, Polarisation polarisation) {
        this.stack = stack;
        this.polarisation = polarisation;
        reflections = new Complex[stack.size()];
        amplitudes = new Complex[stack.size()];
        int first = stack.layerAt(0) + 1;
        int last = stack.size() - (stack.below().isPerfectConductor() ? 2 : 1);
        for (int layer = last; layer >= first; layer--) {
            reflections[layer] = layer == last ? lowestReflection() : reflectionAbove(layer + 1);
        }
        Complex atTop = Complex.ONE;
        for (int layer = first; layer <= last; layer++) {
            amplitudes[layer] = atTop.divide(echo(layer, stack.topM(layer)).add(1));
            if (layer < last) {
                atTop = in(layer, stack.bottomM(layer)).value();
            }
        }
    }

    private Complex lowestReflection() {
        if (!stack.below().isPerfectConductor()) {
            return Complex.ZERO;
        }
        return new Complex(polarisation == Polarisation.TM ? 1 : -1);
    }

    private Complex reflectionAbove(int layer) {
        Complex echo = echo(layer, stack.topM(layer));
        Complex load = impedance(layer).multiply(Complex.ONE.subtract(echo)).divide(echo.add(1));
        return impedance(layer - 1).subtract(load).divide(impedance(layer - 1).add(load));
    }

    public Gain at(double heightM) {
        return in(stack.layerAt(heightM), heightM);
    }

    private Gain in(int layer, double heightM) {
        Complex falling = amplitudes[layer].multiply(fading(layer, stack.topM(layer) - heightM));
        Complex echo = echo(layer, heightM);
        return new Gain(
                falling.multiply(echo.add(1)),
                falling.multiply(echo.subtract(1)).multiply(impedance(layer)));
    }

    /** The rising wave over the falling one. */
    private Complex echo(int layer, double heightM) {
        return layer == stack.size() - 1
                ? Complex.ZERO
                : reflections[layer].multiply(fading(layer, 2 * (heightM - stack.bottomM(layer))));
    }

    private Complex fading(int layer, double distanceM) {
        return medium(layer)
                .verticalRate(SQUARED_COSINE)
                .multiply(-stack.wavenumberPerM() * distanceM)
                .exp();
    }

    /** Δ of the falling wave alone. */
    private Complex impedance(int layer) {
        return medium(layer)
                .b()
                .multiply(medium(layer).verticalRate(SQUARED_COSINE))
                .divide(Complex.I);
    }

    private Coefficients medium(int layer) {
        return Coefficients.of(stack.medium(layer), polarisation);
    }
}
