package org.slabwave.solver.march.step;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A step as a scalar function of a wave's wavenumber along the mesh, with k = 1. */
class PadeTest {
    private static Complex gain(Step step, double distance, Complex wavenumber) {
        Step.Weights weights = step.weightsAt(distance);
        Complex sum = weights.direct;
        for (int pole = 0; pole < step.poleCount(); pole++) {
            sum = sum.add(weights.ofPoles[pole].divide(step.shiftPerM(pole).add(Complex.I.multiply(wavenumber))));
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
    void followsTheExponentialWithinItsBand(int order) {
        Pade pade = Pade.withPoles(order);
        Step step = new Step(pade, 1, 100, 100, 1);
        double offset = -pade.carriedPhaseRad / 100;
        Complex atEdge = gain(step, 100, new Complex(1 + offset)).subtract(new Complex(0, -100 * offset).exp());
        assertTrue(atEdge.abs() <= 1.001e-3 * pade.carriedPhaseRad);
        Complex within = gain(step, 37, new Complex(1 + offset / 2)).subtract(new Complex(0, -37 * offset / 2).exp());
        assertTrue(within.abs() < 3e-3, "off by " + within.abs());
        assertEquals(0, gain(step, 100, Complex.ONE).subtract(1).abs(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
    void amplifiesNoWave(int order) {
        Pade pade = Pade.withPoles(order);
        for (double slope = 0; slope < 0.71; slope += 0.1) {
            double stable = pade.stablePhaseRad(slope);
            for (double share : order == 2 ? new double[] {0.001, 0.1, 0.4, 0.7, 1, 3} : new double[] {1, 1.5, 3}) {
                Step step = new Step(pade, 1, share * stable, Math.max(1, share) * stable, 1);
                for (double n = 0; n < 30; n = 1.03 * n + 0.01) {
                    Complex evanescent = new Complex(slope * Math.hypot(1, n), n);
                    for (Complex wavenumber : new Complex[] {evanescent, new Complex(n), new Complex(-n)}) {
                        double gain = gain(step, step.lengthM(), wavenumber).abs();
                        assertTrue(
                                gain < 1 + 1e-9, gain + " at " + wavenumber + ", slope " + slope + ", share " + share);
                    }
                }
            }
        }
    }
}
