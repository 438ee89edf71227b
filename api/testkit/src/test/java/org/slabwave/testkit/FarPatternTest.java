package org.slabwave.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.numerics.antenna.FarPattern;

/** The patterns of point dipoles against Hertz's and Fresnel's formulas. It lives here for the sake of a context. */
class FarPatternTest {
    private static final double FREQUENCY_HZ = 1e7;
    private static final double K = Vacuum.wavenumberPerM(FREQUENCY_HZ);

    /** Dipoles of unit moment, fed with the power that one of them radiates in free space. */
    private static FarPattern pattern(MediumConstants ground, Direction direction, Point... positions) {
        AntennaSolution.Builder solution = AntennaSolution.builder()
                .feed(new Complex(Vacuum.IMPEDANCE_OHM * K * K / (6 * Math.PI)), Complex.ONE)
                .error(0);
        for (Point position : positions) {
            Complex travelling = new Complex(0, -K * position.yM()).exp();
            solution.element(new CurrentElement(position, direction, travelling, 0.1));
        }
        return FarPattern.of(solution.build(), LayerStack.builder(FREQUENCY_HZ).on(ground), DirectContext.of());
    }

    @Test
    void aDipoleInFreeSpaceRadiatesAllItsPower() {
        FarPattern pattern = pattern(MediumConstants.AIR, Direction.of(1, 2, 2), new Point(3, 4, -5));
        assertEquals(1, pattern.efficiency(), 1e-9);
        assertEquals(1.5, pattern.peak().total(), 1e-5);
        assertEquals(1.5 * 5 / 9, pattern.gain(-90, 0).total(), 1e-9);
        assertEquals(
                0,
                pattern.gain(Math.toDegrees(Math.asin(2.0 / 3)), Math.toDegrees(Math.atan(2)))
                        .total(),
                1e-12);
    }

    @Test
    void anEndFireArrayOnPerfectGroundPeaksAlongTheHorizon() {
        Point[] row = new Point[20];
        Arrays.setAll(row, n -> new Point(0, -7.0 * n, 0));
        FarPattern.Gain peak =
                pattern(MediumConstants.PERFECT_CONDUCTOR, Direction.Z, row).peak();
        assertEquals(1, peak.total() / (1.5 * 4 * 20 * 20), 1e-6);
        assertEquals(0, peak.elevationDeg(), 0.1);
        assertEquals(90, peak.azimuthDeg(), 1);
    }

    @Test
    void aTiltedDipoleOverSoilFollowsFresnel() {
        Complex soil = new Complex(13, -9);
        FarPattern pattern = pattern(MediumConstants.isotropic(soil), Direction.of(2, 1, 2), new Point(0, 0, 6));
        double sin = Math.sin(Math.toRadians(25));
        double cos = Math.cos(Math.toRadians(25));
        Complex root = soil.subtract(cos * cos).sqrt();
        Complex delay = new Complex(0, -2 * K * 6 * sin).exp();
        Complex tm = soil.multiply(sin)
                .subtract(root)
                .divide(soil.multiply(sin).add(root))
                .multiply(delay);
        Complex te = root.negate().add(sin).divide(root.add(sin)).multiply(delay);
        double vertical =
                tm.add(1).multiply(cos).add(tm.subtract(1).multiply(sin)).abs() * 2 / 3;
        double horizontal = te.add(1).abs() / 3;
        assertEquals(1, pattern.gain(25, 0).vertical() / (1.5 * vertical * vertical), 1e-9);
        assertEquals(1, pattern.gain(25, 0).horizontal() / (1.5 * horizontal * horizontal), 1e-9);
        assertEquals(0, pattern.gain(-25, 0).total());
    }
}
