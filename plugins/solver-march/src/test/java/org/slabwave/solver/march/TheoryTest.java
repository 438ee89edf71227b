package org.slabwave.solver.march;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.RefractivityProfile;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.numerics.special.Faddeeva;

/** Closed forms over a perfect conductor, whose image is added for TM waves and subtracted for TE. */
class TheoryTest {
    private static final double EDGE_HZ = 300e6;
    private static final double EDGE_RANGE_M = 4000;
    private static final double EDGE_HEIGHT_M = 80;
    private static final double SOURCE_M = 20;

    private static double freeSpaceVPerM(double frequencyHz, double rangeM) {
        return Vacuum.wavenumberPerM(frequencyHz) * Vacuum.IMPEDANCE_OHM / (4 * Math.PI * rangeM);
    }

    private static double imageSign(Polarisation polarisation) {
        return polarisation == Polarisation.TM ? 1 : -1;
    }

    private static Problem.Builder behindTheEdge(Polarisation polarisation) {
        return Problem.builder(
                Paths.metal(EDGE_HZ),
                Paths.wire(polarisation, SOURCE_M),
                Receivers.polar(Axis.of(10_000), Axis.of(20, 90, 170, 290)));
    }

    @ParameterizedTest
    @EnumSource
    void aSpikeOfTerrainIsAKnifeEdge(Polarisation polarisation) {
        Terrain spike = Terrain.of(
                new double[] {0, EDGE_RANGE_M - 1, EDGE_RANGE_M, EDGE_RANGE_M + 1, 10_000},
                new double[] {0, 0, EDGE_HEIGHT_M, 0, 0});
        assertIsKnifeEdge(Paths.fields(behindTheEdge(polarisation).terrain(spike)), polarisation);
    }

    @ParameterizedTest
    @EnumSource
    void aThinMetalCoverIsAKnifeEdge(Polarisation polarisation) {
        LayerStack bare = Paths.metal(EDGE_HZ);
        LayerStack screen = LayerStack.builder(EDGE_HZ)
                .cover(EDGE_HEIGHT_M, Paths.medium(1, 1e4, EDGE_HZ))
                .on(bare.below());
        List<PathSection> path =
                List.of(PathSection.of(EDGE_RANGE_M, bare), PathSection.of(0.05, screen), PathSection.of(6000, bare));
        assertIsKnifeEdge(Paths.fields(behindTheEdge(polarisation).path(path)), polarisation);
    }

    /** Fresnel's diffraction of the four rays between the antennas and their images. */
    private static void assertIsKnifeEdge(FieldBlock block, Polarisation polarisation) {
        double k = Vacuum.wavenumberPerM(EDGE_HZ);
        for (int point = 0; point < block.size(); point++) {
            double rangeM = block.rangeM(point);
            Complex sum = Complex.ZERO;
            for (int source : new int[] {1, -1}) {
                for (int receiver : new int[] {1, -1}) {
                    double riseM = receiver * block.heightM(point) - source * SOURCE_M;
                    double hiddenM = EDGE_HEIGHT_M - source * SOURCE_M - riseM * EDGE_RANGE_M / rangeM;
                    double scaled = hiddenM * Math.sqrt(k * rangeM / (2 * EDGE_RANGE_M * (rangeM - EDGE_RANGE_M)));
                    // ½ erfc(z) = ½ e^(−z²) w(iz), with z = √i·scaled.
                    Complex z = Complex.I.sqrt().multiply(scaled);
                    Complex passed = Faddeeva.w(z.multiply(Complex.I))
                            .multiply(z.multiply(z).negate().exp())
                            .divide(2);
                    Complex phase = new Complex(0, -k * riseM * riseM / (2 * rangeM)).exp();
                    sum = sum.add(passed.multiply(phase).multiply(source == receiver ? 1 : imageSign(polarisation)));
                }
            }
            double expected = sum.abs() * freeSpaceVPerM(EDGE_HZ, rangeM);
            assertEquals(
                    0,
                    Paths.decibels(block.magnitude(point, Paths.along(polarisation)) / expected),
                    0.1,
                    "point " + point);
            assertTrue(block.error(point) < 0.3, "error " + block.error(point));
        }
    }

    /** With M falling as the square of height, the paraxial field is Mehler's kernel: every mode of the duct at once. */
    @ParameterizedTest
    @EnumSource
    void aParabolicDuctFollowsMehlersKernel(Polarisation polarisation) {
        double frequencyHz = 2e9;
        double turnPerM = 2e-5;
        double[] altitudesM = Axis.linear(0, 800, 401).stream().toArray();
        double[] mUnits = Arrays.stream(altitudesM)
                .map(z -> 400 - 1e6 * Math.pow(turnPerM * z, 2) / 2)
                .toArray();
        FieldBlock block = Paths.fields(Problem.builder(
                        Paths.metal(frequencyHz),
                        Paths.wire(polarisation, SOURCE_M),
                        Receivers.polar(Axis.of(50e3, 90e3, 220e3), Axis.of(15, 30, 100)))
                .earth(Earth.of(RefractivityProfile.ofModifiedRefractivity(altitudesM, mUnits))));
        for (int point = 0; point < block.size(); point++) {
            double turnRad = turnPerM * block.rangeM(point);
            double peak = 2
                    * freeSpaceVPerM(frequencyHz, block.rangeM(point))
                    * Math.sqrt(turnRad / Math.abs(Math.sin(turnRad)));
            double lobeRad =
                    Vacuum.wavenumberPerM(frequencyHz) * turnPerM * SOURCE_M * block.heightM(point) / Math.sin(turnRad);
            double expected = Math.abs(polarisation == Polarisation.TM ? Math.cos(lobeRad) : Math.sin(lobeRad));
            // The profile's top diffracts a little, which the endless parabola does not.
            assertEquals(expected, block.magnitude(point, Paths.along(polarisation)) / peak, 0.02, "point " + point);
        }
    }

    /** A step far lower than a wavelength hardly disturbs the wave above it. */
    @ParameterizedTest
    @EnumSource
    void aLowStepCastsNoShadow(Polarisation polarisation) {
        double frequencyHz = 10e6;
        for (double stepM : new double[] {-1.5, 1.5}) {
            Terrain step = Terrain.of(new double[] {0, 3000, 3001, 4000}, new double[] {0, 0, stepM, stepM});
            FieldBlock block = Paths.fields(Problem.builder(
                            Paths.metal(frequencyHz), Paths.wire(polarisation, 10), Receivers.point(3300, 0, 300))
                    .terrain(step));
            // The reflection that reaches this height comes from ground well short of the step.
            double rangeM = Math.hypot(3300, 300 + stepM);
            double lobeRad = Vacuum.wavenumberPerM(frequencyHz) * 10 * (300 + stepM) / rangeM;
            double lobe = polarisation == Polarisation.TM
                    ? Math.cos(lobeRad) * Math.pow(3300 / rangeM, 2)
                    : Math.sin(lobeRad);
            double expected = 2 * lobe * freeSpaceVPerM(frequencyHz, rangeM);
            assertEquals(0, Paths.decibels(block.magnitude(0, Paths.along(polarisation)) / expected), 0.1);
        }
    }

    /** A tilted plane reflects like a level one. The image of a level wire across it is its negative. */
    @ParameterizedTest
    @EnumSource(names = "TE")
    void aTiltedPlaneHasAnImage(Polarisation polarisation) {
        double frequencyHz = 30e6;
        double k = Vacuum.wavenumberPerM(frequencyHz);
        for (double slope : new double[] {-0.4, 0.4}) {
            FieldBlock block = Paths.fields(Problem.builder(
                            Paths.metal(frequencyHz), Paths.wire(polarisation, 10), Receivers.point(1500, 0, 40))
                    .terrain(Terrain.of(new double[] {0, 2000}, new double[] {0, 2000 * slope})));
            double cos = 1 / Math.hypot(1, slope);
            double alongM = 1500 / cos + 30 * slope * cos;
            double directM = Math.hypot(alongM, 30 * cos);
            double imageM = Math.hypot(alongM, 50 * cos);
            double expected = 2 * Math.abs(Math.sin(k * (imageM - directM) / 2)) * freeSpaceVPerM(frequencyHz, directM);
            assertEquals(
                    0, Paths.decibels(block.magnitude(0, Paths.along(polarisation)) / expected), 0.1, "slope " + slope);
        }
    }
}
