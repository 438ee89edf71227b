package org.slabwave.numerics.spectrum;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/**
 * The TM wave at λ = k that meets the boundary condition at the bottom of a stack, from which come Δ and the height
 * gain.
 */
final class GrazingWave {
    /**
     * The wave at one height. Its true size is that of value and slope times e^exponent.
     *
     * @param value Hφ
     * @param slope its upward derivative, divided by εh
     * @param exponent the growth taken out
     */
    private record State(Complex value, Complex slope, Complex exponent) {}

    private final LayerStack stack;

    /** The state at the top of each layer but the upper half-space. */
    private final State[] atTop;

    private final Complex surfaceImpedance;

    GrazingWave(LayerStack stack) {
        this.stack = stack;
        int ground = stack.size() - 1;
        atTop = new State[stack.size()];
        Complex groundAdmittance = stack.below().isPerfectConductor()
                ? Complex.ZERO
                : constants(ground).grazingRootPerM().multiply(constants(ground).inverseWeight());
        atTop[ground] = new State(Complex.ONE, groundAdmittance, Complex.ZERO);
        for (int layer = ground - 1; layer > 0; layer--) {
            atTop[layer] = rise(atTop[layer + 1], layer, stack.thicknessM(layer));
        }
        surfaceImpedance = atTop[1].slope().divide(atTop[1].value()).divide(new Complex(0, stack.wavenumberPerM()));
    }

    Complex surfaceImpedance() {
        return surfaceImpedance;
    }

    Complex heightGain(double heightM) {
        int layer = stack.layerAt(heightM);
        if (layer == 0) {
            double riseM = Math.max(0, heightM - stack.coverHeightM());
            return surfaceImpedance
                    .multiply(new Complex(0, stack.wavenumberPerM() * riseM))
                    .add(1);
        }
        if (stack.medium(layer).isPerfectConductor()) {
            return Complex.ZERO;
        }
        State here = layer == stack.size() - 1
                ? new State(
                        Complex.ONE,
                        Complex.ZERO,
                        constants(layer).grazingRootPerM().multiply(heightM - stack.topM(layer)))
                : rise(atTop[layer + 1], layer, Math.max(0, heightM - stack.bottomM(layer)));
        return here.value()
                .divide(atTop[1].value())
                .multiply(here.exponent().subtract(atTop[1].exponent()).exp())
                .divide(stack.medium(layer).verticalPermittivity());
    }

    private State rise(State from, int layer, double distanceM) {
        LineConstants constants = constants(layer);
        Complex growth = constants.grazingRootPerM().multiply(distanceM);
        Complex admittance = constants.grazingRootPerM().multiply(constants.inverseWeight());
        Complex change = from.slope().divide(admittance).subtract(from.value()).multiply(complement(growth));
        Complex value = from.value().add(change);
        Complex slope = from.slope().subtract(change.multiply(admittance));
        double size = value.abs() + slope.abs();
        return new State(
                value.divide(size),
                slope.divide(size),
                from.exponent().add(growth).add(Math.log(size)));
    }

    /** (1 − e^−2z)/2, with no cancellation at small z. */
    private static Complex complement(Complex z) {
        double squaredModulus = Math.exp(-2 * z.getReal());
        double sin = Math.sin(z.getImaginary());
        return new Complex(
                squaredModulus * sin * sin - Math.expm1(-2 * z.getReal()) / 2,
                squaredModulus * sin * Math.cos(z.getImaginary()));
    }

    private LineConstants constants(int layer) {
        return LineConstants.of(stack.medium(layer), Polarisation.TM, stack.wavenumberPerM());
    }
}
