package org.slabwave.solver.groundwave.fock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.numerics.special.Airy;

class ModesTest {
    private static final Complex TURN = new Complex(-0.5, -Math.sqrt(3) / 2);

    private static Complex q(double modulus, double impedancePhaseDeg) {
        return Phasors.lag(Math.toRadians(90 - impedancePhaseDeg)).multiply(modulus);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1.731, 2.139, 4, 60})
    void noRootIsLostOrDoubledAsThePhaseSweeps(double modulus) {
        for (int phaseDeg = -85; phaseDeg <= 89; phaseDeg++) {
            Complex q = q(modulus, phaseDeg);
            List<Complex> roots = Modes.of(q).roots();
            for (int n = 0; n < roots.size(); n++) {
                Complex t = roots.get(n);
                Complex slope = HeightWave.upgoing(t).logSlope();
                double distanceToZero =
                        slope.subtract(q).divide(t.subtract(q.multiply(slope))).abs();
                assertEquals(0, distanceToZero / t.abs(), 1e-10, () -> "not a root at Q = " + q);
                assertTrue(
                        roots.stream()
                                .limit(n)
                                .allMatch(other -> other.subtract(t).abs() > 1e-3),
                        () -> "Q = " + q);
            }
            double[] moduli = roots.stream().mapToDouble(Complex::abs).sorted().toArray();
            int inside = moduli[30] - moduli[29] > moduli[31] - moduli[30] ? 30 : 31;
            assertEquals(inside, zerosWithin((moduli[inside - 1] + moduli[inside]) / 2, q), () -> "Q = " + q);
        }
    }

    /** The argument principle on w1′ − Q·w1. */
    private static long zerosWithin(double radius, Complex q) {
        double winding = 0;
        double lastPhase = 0;
        int steps = 1000;
        for (int n = 0; n <= steps; n++) {
            Airy w = Airy.ai(
                    Phasors.lag(-2 * Math.PI * n / steps).multiply(radius).multiply(TURN));
            Complex mismatch =
                    w.scaledDerivative().multiply(TURN).subtract(w.scaledValue().multiply(q));
            double phase = Math.atan2(mismatch.getImaginary(), mismatch.getReal())
                    + w.exponent().getImaginary();
            double turns = n == 0 ? 0 : (phase - lastPhase) / (2 * Math.PI);
            winding += turns - Math.rint(turns);
            lastPhase = phase;
        }
        return Math.round(winding);
    }

    // Solutions of w1′(Q²) = Q·w1(Q²), from mpmath.
    @ParameterizedTest
    @CsvSource({
        "1.6340227861503432, -0.5719976772924269",
        "1.9610988760279408, -0.8533501227151345",
        "2.2021336560409455, -1.0384036709934822"
    })
    void theSeriesIsSmoothThroughADoubleRootAndBeyondIt(double re, double im) {
        for (double stretch : new double[] {1, 1 + 1e-9, 1 + 3e-6, 1.5}) {
            Complex q = new Complex(re, im).multiply(stretch);
            Complex between = series(q.add(1e-3)).add(series(q.subtract(1e-3))).divide(2);
            assertEquals(0, series(q).subtract(between).abs() / between.abs(), 1e-4, "at " + stretch);
        }
    }

    private static Complex series(Complex q) {
        return Modes.of(q)
                .series(new Terminals(0, 0.1, false))
                .at(1, new Workspace())
                .wave()
                .value();
    }

    // The first zeros of Ai′ and of Ai, as mpmath's airyaizero gives them.
    @ParameterizedTest
    @CsvSource({"0, 1.01879297, 3.24819758", "1e9, 2.33810741, 4.08794944"})
    void theExtremeSurfacesHaveTheZerosOfAiry(double modulus, double first, double second) {
        List<Complex> roots = Modes.of(q(modulus, 0)).roots();
        assertEquals(first, roots.get(0).abs(), 1e-8);
        assertEquals(second, roots.get(1).abs(), 1e-8);
        assertEquals(-Math.PI / 3, roots.get(0).getArgument(), 1e-8);
    }
}
