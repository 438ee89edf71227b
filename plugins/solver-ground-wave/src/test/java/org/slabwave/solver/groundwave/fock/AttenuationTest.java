package org.slabwave.solver.groundwave.fock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.solver.groundwave.Grounds;

class AttenuationTest {
    private final Workspace workspace = new Workspace();
    private final Random random = new Random(3);

    private Complex randomQ() {
        boolean nearDoubleRoots = random.nextBoolean();
        return Phasors.lag(Math.toRadians((nearDoubleRoots ? 35 : 180) * random.nextDouble()))
                .multiply(nearDoubleRoots ? 1 + 7 * random.nextDouble() : Math.pow(10, 4 * random.nextDouble() - 1.5));
    }

    private Terminals randomTerminals(double summedY) {
        double lowerY = summedY * Math.max(0, random.nextDouble() - 0.5);
        double sourceY = random.nextBoolean() ? lowerY : summedY - lowerY;
        return new Terminals(sourceY, summedY - sourceY, sourceY > 0 && random.nextBoolean());
    }

    private static Attenuation paraxial(Complex q, Terminals terminals) {
        return new Attenuation(Modes.of(q), terminals, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"0, 60", "0.1, 60", "1, 60", "4, 60", "8, 60", "9, 20", "30, 10", "100, 6"})
    void theSeriesEqualsItsIntegral(double summedY, int trials) {
        for (int n = 0; n < trials; n++) {
            Complex q = randomQ();
            Terminals terminals = randomTerminals(summedY);
            Attenuation attenuation = paraxial(q, terminals);
            double x = summedY > Attenuation.HIGH_Y
                    ? terminals.horizonX() + 1
                    : Math.max(0.5 + 0.15 * summedY, summedY * summedY / 10);
            ValueAndSlope series = attenuation.series().at(x, workspace).wave();
            ValueAndSlope difference =
                    attenuation.integral().at(x, workspace).wave().minus(series);
            assertEquals(0, difference.value().abs() / series.value().abs(), 3e-5, "Q = " + q);
            assertEquals(
                    0,
                    difference.slope().abs()
                            / (series.slope().abs() + series.value().abs()),
                    1e-4,
                    "Q = " + q);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 60", "2, 60", "8, 60", "9, 20", "30, 10", "100, 6"})
    void raysEqualTheIntegralWhereTheyTakeOver(double summedY, int trials) {
        for (int n = 0; n < trials; n++) {
            Complex q = randomQ();
            Terminals terminals = randomTerminals(summedY);
            Attenuation attenuation = paraxial(q, terminals);
            double x = summedY > Attenuation.HIGH_Y ? Rays.rangeX(terminals, 7) : summedY * summedY / 65;
            AttenuationValue claimed = attenuation.at(x, workspace);
            ValueAndSlope difference =
                    attenuation.integral().at(x, workspace).wave().minus(Rays.curved(x, terminals, q, 0));
            assertTrue(difference.value().abs() < claimed.numericalError() * claimed.envelope(), "Q = " + q);
            assertTrue(difference.slope().abs() < claimed.numericalError() * claimed.slopeEnvelope(), "Q = " + q);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.5, 3})
    void theSlopesAreFiniteDifferencesOfW(double x) {
        double step = 1e-4;
        for (Complex q : List.of(new Complex(0.3, -1), new Complex(-40, -900), new Complex(0, -1e10))) {
            Modes modes = Modes.of(q);
            List<Function<Terminals, ValueAndSlope>> forms = List.of(
                    ends -> new Attenuation(modes, ends, 100).at(x, workspace).wave(),
                    ends -> Rays.flat(x, ends, q, 0));
            for (Function<Terminals, ValueAndSlope> w : forms) {
                ValueAndSlope bySource = w.apply(new Terminals(0.2 + step, 0.7, false))
                        .minus(w.apply(new Terminals(0.2 - step, 0.7, false)))
                        .times(0.5 / step);
                ValueAndSlope byReceiver = w.apply(new Terminals(0.2, 0.7 + step, false))
                        .minus(w.apply(new Terminals(0.2, 0.7 - step, false)))
                        .times(0.5 / step);
                ValueAndSlope endOn = w.apply(new Terminals(0.2, 0.7, true));
                Complex slope = w.apply(new Terminals(0.2, 0.7, false)).slope();
                assertEquals(0, Grounds.relativeDifference(slope, byReceiver.value()), 1e-4);
                assertEquals(0, Grounds.relativeDifference(endOn.value(), bySource.value()), 1e-4);
                assertEquals(0, Grounds.relativeDifference(endOn.slope(), bySource.slope()), 1e-4);
            }
        }
    }

    @Test
    void perfectGroundFollowsTheShortRangeExpansion() {
        // Bremmer's W = 1 − (√π/4) e^(iπ/4) x^(3/2) + (7i/60) x³.
        Attenuation attenuation = paraxial(Complex.ZERO, new Terminals(0, 0, false));
        for (double x : new double[] {1e-3, 0.01, 0.1}) {
            Complex expected = Phasors.lag(-Math.PI / 4)
                    .multiply(-Math.sqrt(Math.PI) / 4 * Math.pow(x, 1.5))
                    .add(new Complex(1, 7 * x * x * x / 60));
            assertEquals(
                    0,
                    attenuation
                            .at(x, workspace)
                            .wave()
                            .value()
                            .subtract(expected)
                            .abs(),
                    2e-6);
        }
    }
}
