package org.slabwave.solver.march.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/** All that lies under the ground surface, as Δ in the condition b ∂u/∂n = ikΔu. For TE waves Δ is an admittance. */
public final class GroundImpedance {
    // Holds u to zero far more closely than any mesh resolves.
    private static final Complex PERFECT_ADMITTANCE = new Complex(1e12);
    private static final double TRIAL_SQUARED_SINE = 0.05;

    private GroundImpedance() {}

    /** Δ for a grazing wave. */
    public static Complex of(LayerStack stack, Polarisation polarisation) {
        return at(stack, polarisation, 1);
    }

    /** The relative change of Δ with the squared sine of the wave's elevation, which the march leaves out. */
    public static double angleSensitivity(LayerStack stack, Polarisation polarisation) {
        Complex grazing = of(stack, polarisation);
        double change = at(stack, polarisation, 1 - TRIAL_SQUARED_SINE)
                .subtract(grazing)
                .abs();
        return change == 0 ? 0 : change / (TRIAL_SQUARED_SINE * grazing.abs());
    }

    private static Complex at(LayerStack stack, Polarisation polarisation, double squaredCosine) {
        Complex impedance;
        if (stack.below().isPerfectConductor()) {
            impedance = polarisation == Polarisation.TM ? Complex.ZERO : PERFECT_ADMITTANCE;
        } else {
            Coefficients below = Coefficients.of(stack.below(), polarisation);
            impedance = below.b().multiply(below.verticalRate(squaredCosine)).divide(Complex.I);
        }
        for (int layer = stack.size() - 2; stack.topM(layer) <= 0; layer--) {
            Coefficients medium = Coefficients.of(stack.medium(layer), polarisation);
            Complex rate = medium.verticalRate(squaredCosine);
            double thicknessRad = stack.wavenumberPerM() * stack.thicknessM(layer);
            Complex tanh = rate.multiply(thicknessRad).tanh();
            Complex tanhOverRate = rate.abs() == 0 ? new Complex(thicknessRad) : tanh.divide(rate);
            impedance = impedance
                    .add(medium.b().multiply(rate).multiply(tanh).divide(Complex.I))
                    .divide(impedance
                            .multiply(Complex.I)
                            .multiply(tanhOverRate)
                            .divide(medium.b())
                            .add(1));
        }
        return impedance;
    }
}
