package org.slabwave.solver.march.step;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/**
 * A step of one length, as w∞ + Σ wj (μj − A)⁻¹ for the operator A = d/dx. The poles belong to a length ℓ, which is the
 * step's own unless that would be unstable. Other weights on the same poles give the wave anywhere within the step.
 */
public final class Step {
    // Damped waves fade over this phase in the output within a step, which keeps it continuous at the step's start.
    private static final double FADING_RAD = Math.PI / 2;

    /** The weights for one distance into the step. */
    public static final class Weights {
        final Complex direct;
        final Complex[] ofPoles;

        private Weights(Complex direct, Complex[] ofPoles) {
            this.direct = direct;
            this.ofPoles = ofPoles;
        }
    }

    private final Pade pade;
    private final double wavenumberPerM;
    private final double lengthM;
    private final double poleLengthM;
    private final double carrierPerM;
    private final Complex[] shiftsPerM;
    private final Weights atEnd;

    /** @param carrierPerM the wavenumber along the mesh on which the step is centred */
    Step(Pade pade, double wavenumberPerM, double lengthM, double poleLengthM, double carrierPerM) {
        this.pade = pade;
        this.wavenumberPerM = wavenumberPerM;
        this.lengthM = lengthM;
        this.poleLengthM = poleLengthM;
        this.carrierPerM = carrierPerM;
        shiftsPerM = new Complex[pade.order];
        Arrays.setAll(shiftsPerM, pole -> pade.pole(pole).divide(poleLengthM).subtract(new Complex(0, carrierPerM)));
        atEnd = weightsAt(lengthM);
    }

    public double lengthM() {
        return lengthM;
    }

    public Weights weightsAtEnd() {
        return atEnd;
    }

    public Weights weightsAt(double distanceM) {
        double[] numerator = pade.numerator(distanceM / poleLengthM);
        if (lengthM >= poleLengthM) {
            numerator[pade.order] *= Math.exp(-wavenumberPerM * distanceM / FADING_RAD);
        }
        Complex phase = new Complex(0, (wavenumberPerM - carrierPerM) * distanceM).exp();
        Complex[] ofPoles = new Complex[pade.order];
        Arrays.setAll(
                ofPoles, pole -> pade.residue(numerator, pole).multiply(phase).divide(-poleLengthM));
        return new Weights(phase.multiply(pade.valueAtInfinity(numerator)), ofPoles);
    }

    int poleCount() {
        return pade.order;
    }

    Complex shiftPerM(int pole) {
        return shiftsPerM[pole];
    }
}
