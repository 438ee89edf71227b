package org.slabwave.solver.march;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.GroundImpedance;

/** The relative error of taking the ground as one impedance for waves at every angle. It is small for any real soil. */
final class GroundError {
    private final double wavenumberPerM;
    private final double sourceHeightM;
    private double sensitivity;
    // Of the wave that an inductive ground traps: the error of its wavenumber, and its fading.
    private double trappedSlipPerM;
    private double trappedFadingPerM = Double.POSITIVE_INFINITY;

    GroundError(Marches marches) {
        wavenumberPerM = marches.profile.wavenumberPerM();
        sourceHeightM = marches.lowestSourceM;
        for (Polarisation polarisation : marches.polarisations) {
            marches.profile.stacks().forEach(stack -> include(stack, polarisation));
        }
    }

    private void include(LayerStack stack, Polarisation polarisation) {
        double own = GroundImpedance.angleSensitivity(stack, polarisation);
        sensitivity = Math.max(sensitivity, own);
        Complex impedance = GroundImpedance.of(stack, polarisation);
        if (impedance.getImaginary() > impedance.getReal()) {
            Complex squared = impedance.multiply(impedance);
            trappedSlipPerM = Math.max(trappedSlipPerM, wavenumberPerM * own * squared.abs() * squared.abs());
            trappedFadingPerM = Math.min(trappedFadingPerM, wavenumberPerM * squared.getImaginary() / 2);
        }
    }

    /** At a receiver whose route is this steep. */
    double at(double rangeM, double heightM, double routeSine) {
        double sine = Math.min(1, Math.max(routeSine, (sourceHeightM + heightM) / rangeM));
        double trapped = trappedSlipPerM == 0 ? 0 : trappedSlipPerM * rangeM * Math.exp(-trappedFadingPerM * rangeM);
        return sensitivity * sine * sine + trapped;
    }
}
