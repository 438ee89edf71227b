package org.slabwave.numerics.poles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

class PolesTest {
    private static final double HZ = 10e6;

    private static Spectrum slabOnMetal(double thicknessM) {
        LayerStack stack = LayerStack.builder(HZ)
                .cover(thicknessM, MediumConstants.isotropic(new Complex(4)))
                .on(MediumConstants.PERFECT_CONDUCTOR);
        return LayeredSpectra.ofStack(stack, thicknessM);
    }

    private static List<Complex> searched(Sheet sheet) {
        return PoleSearch.from(PoleSearch.guesses(sheet), sheet, () -> {}).stream()
                .filter(sigma -> sigma.getImaginary() > 0)
                .map(sheet::offsetPerM)
                .toList();
    }

    private static List<Complex> counted(Sheet sheet, double dampingPerM) throws PoleCountException {
        return new PoleStrips(sheet, dampingPerM, () -> {})
                .strip(0).poles().stream().map(Strip.Pole::offsetPerM).toList();
    }

    /** A lossless slab on metal guides TM mode m once kD√(ε − 1) exceeds mπ, and TE mode m once it exceeds (m + ½)π. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 8.5, 8.8, 40, 333})
    void bothSearchesFindEveryModeOfALosslessSlabOnMetal(double thicknessM) throws PoleCountException {
        Spectrum spectrum = slabOnMetal(thicknessM);
        double k = spectrum.stack().wavenumberPerM();
        double halfTurns = k * thicknessM * Math.sqrt(3) / Math.PI;
        for (Polarisation polarisation : Polarisation.values()) {
            Sheet sheet = Sheet.leaning(spectrum, polarisation, 0.01);
            long expected = (long) Math.ceil(halfTurns - (polarisation == Polarisation.TM ? 0 : 0.5));
            for (List<Complex> poles : List.of(searched(sheet), counted(sheet, 1e-4))) {
                long guided = poles.stream()
                        .filter(offset -> offset.getReal() > 0 && Math.abs(offset.getImaginary()) < 1e-9 * k)
                        .count();
                assertEquals(expected, guided, polarisation.name());
            }
        }
    }

    /** Zenneck's pole of a half-space is at λ = k√(ε/(ε + 1)). */
    @Test
    void findsZennecksPoleThroughTheCut() {
        Complex permittivity = new Complex(15, -9);
        LayerStack stack = LayerStack.builder(HZ).on(MediumConstants.isotropic(permittivity));
        Sheet sheet = Sheet.of(LayeredSpectra.ofStack(stack, 0), Polarisation.TM);
        Complex expected =
                permittivity.divide(permittivity.add(1)).sqrt().subtract(1).multiply(stack.wavenumberPerM());
        Complex guess = sheet.sigma(expected).multiply(-1.2);
        List<Complex> poles = PoleSearch.from(List.of(guess, guess.multiply(0.7)), sheet, () -> {});
        assertEquals(1, poles.size());
        assertTrue(poles.get(0).getImaginary() < 0);
        assertClose(expected, sheet.offsetPerM(poles.get(0)), 1e-12);
    }

    /** At a pole the air's root and the stack's impedance cancel: u + ikΔ = 0. */
    @ParameterizedTest
    @EnumSource(Polarisation.class)
    void theSearchesAgreeOnPolesThatMeetTheResonanceCondition(Polarisation polarisation) throws PoleCountException {
        LayerStack stack = LayerStack.builder(HZ)
                .cover(25, MediumConstants.uniaxial(new Complex(3.2, -0.01), new Complex(3, -0.02)))
                .on(MediumConstants.isotropic(new Complex(70, -7000)));
        Spectrum spectrum = LayeredSpectra.ofStack(stack, 25);
        Sheet sheet = Sheet.of(spectrum, polarisation);
        List<Complex> counted = counted(sheet, 0.005);
        assertTrue(counted.size() >= 2);
        for (Complex offset : counted) {
            assertTrue(searched(sheet).stream()
                    .anyMatch(other -> other.subtract(offset).abs() < 1e-9 * offset.abs()));
            Complex sigma = sheet.sigma(offset);
            Complex u = sheet.verticalWavenumberPerM(sigma);
            Complex impedance = SurfaceImpedance.of(spectrum, polarisation).at(offset);
            assertClose(u, impedance.multiply(new Complex(0, -stack.wavenumberPerM())), 1e-8);
            assertClose(sigma, sheet.sigmaOfVerticalWavenumber(u), 1e-13);
        }
    }

    /** The expected values are a loaded transmission line's: φ = cosh vz + (Yg/Y) sinh vz, with Y = v/w. */
    @ParameterizedTest
    @EnumSource(Polarisation.class)
    void impedanceAndGainsMatchTheClosedFormOfASlab(Polarisation polarisation) {
        Random random = new Random(11);
        for (int trial = 0; trial < 40; trial++) {
            double thicknessM = 30 * random.nextDouble();
            MediumConstants slab = MediumConstants.uniaxial(lossy(random, 1), lossy(random, 1));
            MediumConstants ground = MediumConstants.isotropic(lossy(random, 30).add(4));
            LayerStack stack = LayerStack.builder(HZ).cover(thicknessM, slab).on(ground);
            double k = stack.wavenumberPerM();
            Complex offset = trial == 0
                    ? Complex.ZERO
                    : new Complex(random.nextDouble() - 0.7, -0.05 * random.nextDouble()).multiply(k);
            Complex v = root(slab, polarisation, offset.add(k), k);
            Complex admittance = v.divide(polarisation.weight(slab));
            Complex load = root(ground, polarisation, offset.add(k), k)
                    .divide(polarisation.weight(ground))
                    .divide(admittance);
            DoubleFunction<Complex> value =
                    z -> v.multiply(z).cosh().add(v.multiply(z).sinh().multiply(load));
            DoubleFunction<Complex> slope = z -> v.multiply(z)
                    .sinh()
                    .add(v.multiply(z).cosh().multiply(load))
                    .multiply(admittance.divide(new Complex(0, k)));
            SurfaceImpedance surface = SurfaceImpedance.of(LayeredSpectra.ofStack(stack, thicknessM), polarisation);
            Complex atTop = value.apply(thicknessM);
            double heightM = thicknessM * random.nextDouble();
            assertClose(slope.apply(thicknessM).divide(atTop), surface.at(offset), 1e-11);
            assertClose(value.apply(heightM).divide(atTop), surface.heightGain(heightM, offset), 1e-11);
            assertClose(slope.apply(heightM).divide(atTop), surface.slopeGain(heightM, offset), 1e-11);
        }
    }

    private static Complex lossy(Random random, double scale) {
        return new Complex(1 + scale * random.nextDouble(), -scale * random.nextDouble());
    }

    /** Continued from the wave that goes down at λ = k. */
    private static Complex root(MediumConstants medium, Polarisation polarisation, Complex lambda, double k) {
        Complex vertical = polarisation.squaredIndex(medium).multiply(k * k).subtract(lambda.multiply(lambda));
        return vertical.multiply(polarisation.anisotropy(medium)).sqrt().multiply(Complex.I);
    }

    @Test
    void metalHasNoImpedanceAndWrongArgumentsAreRefused() {
        Spectrum metal = LayeredSpectra.ofStack(LayerStack.builder(HZ).on(MediumConstants.PERFECT_CONDUCTOR), 0);
        assertEquals(Complex.ZERO, SurfaceImpedance.of(metal, Polarisation.TM).at(Complex.ZERO));
        assertTrue(SurfaceImpedance.of(metal, Polarisation.TE).at(Complex.ZERO).isInfinite());
        Spectrum raised = LayeredSpectra.ofStack(metal.stack(), 5);
        assertThrows(IllegalArgumentException.class, () -> SurfaceImpedance.of(raised, Polarisation.TM));
        assertThrows(IllegalArgumentException.class, () -> Sheet.leaning(metal, Polarisation.TM, 1));
        assertThrows(IllegalArgumentException.class, () -> counted(Sheet.of(metal, Polarisation.TM), 10));
    }

    private static void assertClose(Complex expected, Complex actual, double tolerance) {
        assertEquals(0, actual.subtract(expected).abs() / expected.abs(), tolerance, expected + " against " + actual);
    }
}
