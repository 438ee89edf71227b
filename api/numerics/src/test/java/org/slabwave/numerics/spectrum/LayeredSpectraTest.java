package org.slabwave.numerics.spectrum;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.numerics.spectrum.Slabs.FOREST;
import static org.slabwave.numerics.spectrum.Slabs.FREQUENCY_HZ;
import static org.slabwave.numerics.spectrum.Slabs.GROUND;
import static org.slabwave.numerics.spectrum.Slabs.K;
import static org.slabwave.numerics.spectrum.Slabs.STACK;
import static org.slabwave.numerics.spectrum.Slabs.assertClose;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;

class LayeredSpectraTest {
    private static final Complex LAMBDA = new Complex(1.05 * K, 0.02 * K);
    private static final double[] HEIGHTS_M = {-3, -1, 0, 4, 11, 20, 26, 33};

    @Test
    @SuppressWarnings("deprecation")
    void theDeprecatedSlabMethodsGiveTheLineAndRefuseOtherStacks() {
        MediumConstants snow =
                MediumConstants.isotropic(Slabs.permittivity(1.8, 1e-5)).withPermeability(1.2);
        LayerStack isotropic = LayerStack.builder(FREQUENCY_HZ).cover(20, snow).on(GROUND);
        LayerStack bare = LayerStack.builder(FREQUENCY_HZ).on(GROUND);
        for (double sourceM : HEIGHTS_M) {
            assertAgreesWithRecurrence(LayeredSpectra.ofSlab(STACK, sourceM));
            assertAgreesWithRecurrence(LayeredSpectra.ofIsotropicSlab(isotropic, sourceM));
            assertAgreesWithRecurrence(LayeredSpectra.ofIsotropicSlab(bare, sourceM));
        }
        LayerStack twoSlabs =
                LayerStack.builder(FREQUENCY_HZ).cover(1, snow).cover(2, snow).on(GROUND);
        assertThrows(IllegalArgumentException.class, () -> LayeredSpectra.ofSlab(twoSlabs, 0));
        assertThrows(IllegalArgumentException.class, () -> LayeredSpectra.ofIsotropicSlab(STACK, 0));
    }

    private static void assertAgreesWithRecurrence(Spectrum slab) {
        Spectrum recurrence = LayeredSpectra.ofStack(slab.stack(), slab.sourceHeightM());
        for (double heightM : HEIGHTS_M) {
            WaveBatch expected = Slabs.evaluate(recurrence, heightM, FieldPart.TOTAL, LAMBDA);
            WaveBatch actual = Slabs.evaluate(slab, heightM, FieldPart.TOTAL, LAMBDA);
            for (Polarisation polarisation : Polarisation.values()) {
                for (Kernel kernel : Kernel.values()) {
                    assertClose(
                            expected.kernel(polarisation, kernel).get(0),
                            actual.kernel(polarisation, kernel).get(0),
                            1e-12);
                }
            }
        }
    }

    /** In an unbounded medium g = w·e^−v|z−h|/(2v), and each slope brings a factor ±v/w. */
    @ParameterizedTest
    @CsvSource({"8, 15", "15, 8", "30, 24", "-1, -2"})
    void theScatteredKernelsLackExactlyTheDirectWave(double sourceM, double heightM) {
        Spectrum spectrum = LayeredSpectra.ofStack(STACK, sourceM);
        WaveBatch total = Slabs.evaluate(spectrum, heightM, FieldPart.TOTAL, LAMBDA);
        WaveBatch scattered = Slabs.evaluate(spectrum, heightM, FieldPart.SCATTERED, LAMBDA);
        MediumConstants medium = STACK.mediumAt(sourceM);
        for (Polarisation polarisation : Polarisation.values()) {
            Complex v = LAMBDA.multiply(LAMBDA)
                    .subtract(polarisation.squaredIndex(medium).multiply(K * K))
                    .multiply(polarisation.anisotropy(medium))
                    .sqrt();
            Complex slope = v.divide(polarisation.weight(medium)).multiply(Math.signum(heightM - sourceM));
            Complex g = v.multiply(-Math.abs(heightM - sourceM))
                    .exp()
                    .multiply(polarisation.weight(medium))
                    .divide(v)
                    .divide(2);
            Map.of(
                            Kernel.VALUE, g,
                            Kernel.SOURCE_SLOPE, g.multiply(slope),
                            Kernel.RECEIVER_SLOPE, g.multiply(slope).negate(),
                            Kernel.BOTH_SLOPES,
                                    g.multiply(slope).multiply(slope).negate())
                    .forEach((kernel, direct) -> assertClose(
                            direct,
                            total.kernel(polarisation, kernel)
                                    .get(0)
                                    .subtract(scattered
                                            .kernel(polarisation, kernel)
                                            .get(0)),
                            1e-12));
        }
    }

    /** A thin gap between good conductors is a transmission line, with λ² = k²ε(1 + 2/(γd)) for skin constant γ. */
    @Test
    void theBoundKeepsTheWaveInAThinGapBetweenConductors() {
        MediumConstants sea = MediumConstants.isotropic(MediumConstants.permittivity(70, 5, 1e6));
        LayerStack stack = LayerStack.builder(1e6)
                .cover(1, sea)
                .cover(0.002, MediumConstants.isotropic(new Complex(3)))
                .on(sea);
        double k = stack.wavenumberPerM();
        Complex skinPerM = sea.horizontalPermittivity().multiply(-k * k).sqrt();
        Complex pole = skinPerM.multiply(0.002 / 2)
                .reciprocal()
                .add(1)
                .multiply(3 * k * k)
                .sqrt();
        assertTrue(pole.getReal() > 20 * k);
        assertTrue(LayeredSpectra.ofStack(stack, 0).singularityBoundPerM(Polarisation.TM, -pole.getImaginary())
                > pole.getReal());
    }

    @Test
    void theBoundClosesInOnAirWhenEverythingElseIsDamped() {
        for (Polarisation polarisation : Polarisation.values()) {
            double boundPerM = LayeredSpectra.ofStack(STACK, 8).singularityBoundPerM(polarisation, 1e-4);
            assertTrue(boundPerM >= K && boundPerM < 1.05 * K, () -> "" + boundPerM / K);
        }
    }

    @Test
    void mediaOutsideTheMethodAreDeclined() {
        for (Complex permittivity : List.of(new Complex(-2, -1), new Complex(0, -1), new Complex(3, 0.1))) {
            MediumConstants medium = MediumConstants.uniaxial(FOREST.horizontalPermittivity(), permittivity);
            assertFalse(LayeredSpectra.accepts(LayerStack.builder(FREQUENCY_HZ).on(medium), 1)
                    .isAccepted());
        }
    }
}
