package org.slabwave.solver.march.step;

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
        final Complex[] timesShifts;
        final Complex total;

        private Weights(Complex direct, Complex[] ofPoles, Complex[] shiftsPerM) {
            this.direct = direct;
            this.ofPoles = ofPoles;
            timesShifts = new Complex[ofPoles.length];
            Complex sum = Complex.ZERO;
            for (int pole = 0; pole < ofPoles.length; pole++) {
                timesShifts[pole] = ofPoles[pole].multiply(shiftsPerM[pole]);
                sum = sum.add(ofPoles[pole]);
            }
            total = sum;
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
        for (int pole = 0; pole < pade.order; pole++) {
            Complex root = pade.pole(pole);
            shiftsPerM[pole] =
                    new Complex(root.getReal() / poleLengthM, root.getImaginary() / poleLengthM - carrierPerM);
        }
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
            // At the step's end the approximant itself has no such term.
            numerator[pade.order] *= distanceM == lengthM ? 0 : Math.exp(-wavenumberPerM * distanceM / FADING_RAD);
        }
        double phaseRad = (wavenumberPerM - carrierPerM) * distanceM;
        Complex phase = new Complex(Math.cos(phaseRad), Math.sin(phaseRad));
        Complex factor = phase.multiply(-1 / poleLengthM);
        Complex[] ofPoles = new Complex[pade.order];
        for (int pole = 0; pole < pade.order; pole++) {
            ofPoles[pole] = pade.residue(numerator, pole).multiply(factor);
        }
        double direct = pade.valueAtInfinity(numerator);
        return new Weights(direct == 0 ? Complex.ZERO : phase.multiply(direct), ofPoles, shiftsPerM);
    }

    int poleCount() {
        return pade.order;
    }

    Complex shiftPerM(int pole) {
        return shiftsPerM[pole];
    }
}
