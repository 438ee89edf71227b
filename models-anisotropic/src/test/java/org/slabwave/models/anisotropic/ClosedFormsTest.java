package org.slabwave.models.anisotropic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.models.isotropic.BareHalfSpace;
import org.slabwave.models.isotropic.DipoleAboveIsotropicSlab;
import org.slabwave.models.isotropic.DipoleInIsotropicSlab;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/**
 * The closed forms of both model bundles against the general transmission line, on seeded random slabs. The forms sum
 * reflections, and the line carries a value and a slope from layer to layer. Each kernel is held to its own size.
 */
class ClosedFormsTest {
    private static final int CASES = 1500;
    private static final double TOLERANCE = 1e-11;
    private static final List<List<Polarisation>> WANTED =
            List.of(List.of(Polarisation.TM), List.of(Polarisation.TE), List.of(Polarisation.values()));

    private final SplittableRandom random = new SplittableRandom(1982);

    static Stream<Named<SourceRegion>> regions() {
        return Stream.of(
                        new DipoleInSlab(),
                        new DipoleAboveSlab(),
                        new BareHalfSpace(),
                        new DipoleInIsotropicSlab(),
                        new DipoleAboveIsotropicSlab())
                .map(region -> Named.of(region.name(), region));
    }

    @ParameterizedTest
    @MethodSource("regions")
    void steepAndEvanescentWavesAgreeWithTheLine(SourceRegion region) {
        for (int trial = 0; trial < CASES; trial++) {
            Complex offset = new Complex(random.nextDouble(-0.99, 5), logUniform(1e-3, 0.3));
            assertAgrees(randomSpectrum(region), offset, List.of());
        }
    }

    // The field at long range comes from such waves, at which 1 ± R computed from R would lose half its digits.
    @ParameterizedTest
    @MethodSource("regions")
    void grazingWavesKeepTheirDigitsOnBothSheets(SourceRegion region) {
        for (int trial = 0; trial < CASES; trial++) {
            Complex offset =
                    new Complex(random.nextGaussian(), random.nextGaussian()).multiply(logUniform(1e-16, 1e-6));
            assertAgrees(randomSpectrum(region), offset, random.nextBoolean() ? List.of() : List.of(HalfSpace.UPPER));
        }
    }

    // On the other sheet a slab of air has K0 = −K1, so R0 is infinite, though the field is not.
    @ParameterizedTest
    @MethodSource("regions")
    void anInfiniteReflectionCoefficientLeavesTheFieldFinite(SourceRegion region) {
        MediumConstants soil = MediumConstants.isotropic(new Complex(15, -18));
        LayerStack bare = LayerStack.builder(1e7).on(soil);
        LayerStack underAir =
                LayerStack.builder(1e7).cover(10, MediumConstants.AIR).on(soil);
        int accepted = 0;
        for (LayerStack stack : List.of(bare, underAir)) {
            for (double sourceM : new double[] {4, 10, 13}) {
                if (region.accepts(stack, sourceM).isAccepted()) {
                    assertAgrees(region.spectrum(stack, sourceM), new Complex(-0.1, -0.02), List.of(HalfSpace.UPPER));
                    accepted++;
                }
            }
        }
        assertTrue(accepted > 0);
    }

    private void assertAgrees(Spectrum closedForm, Complex offsetOverK, List<HalfSpace> reversed) {
        LayerStack stack = closedForm.stack();
        Spectrum line = LayeredSpectra.ofStack(stack, closedForm.sourceHeightM());
        Complex offsetPerM = offsetOverK.multiply(stack.wavenumberPerM());
        List<Polarisation> wanted = WANTED.get(random.nextInt(WANTED.size()));
        double heightM = randomHeightM(stack);
        WaveBatch expected = Kernels.of(line, heightM, offsetPerM, wanted, reversed);
        WaveBatch actual = Kernels.of(closedForm, heightM, offsetPerM, wanted, reversed);
        for (Polarisation polarisation : wanted) {
            for (Kernel kernel : Kernel.values()) {
                Kernels.assertClose(
                        expected.kernel(polarisation, kernel).get(0),
                        actual.kernel(polarisation, kernel).get(0),
                        TOLERANCE,
                        polarisation + " " + kernel + " from " + closedForm.sourceHeightM() + " m to " + heightM
                                + " m at " + offsetOverK + " in " + stack);
            }
        }
    }

    private Spectrum randomSpectrum(SourceRegion region) {
        while (true) {
            LayerStack stack = randomStack();
            double sourceM = randomHeightM(stack);
            if (region.accepts(stack, sourceM).isAccepted()) {
                return region.spectrum(stack, sourceM);
            }
        }
    }

    /** One slab or none, from a millionth of a wavelength to three thick, as cover or as the top of the ground. */
    private LayerStack randomStack() {
        double frequencyHz = logUniform(1e4, 1e9);
        boolean isIsotropic = random.nextBoolean();
        LayerStack.Builder stack = LayerStack.builder(frequencyHz);
        double thicknessM = logUniform(1e-6, 3) * 3e8 / frequencyHz;
        switch (random.nextInt(4)) {
            case 0 -> stack.groundLayer(thicknessM, randomMedium(isIsotropic, 10));
            case 1, 2 -> stack.cover(thicknessM, randomMedium(isIsotropic, 10));
            default -> {}
        }
        if (random.nextInt(5) == 0) {
            stack.above(randomMedium(isIsotropic, 1));
        }
        return stack.on(random.nextInt(6) == 0 ? MediumConstants.PERFECT_CONDUCTOR : randomMedium(isIsotropic, 1e4));
    }

    private MediumConstants randomMedium(boolean isIsotropic, double mostLoss) {
        Complex horizontal = randomPermittivity(mostLoss);
        return MediumConstants.uniaxial(horizontal, isIsotropic ? horizontal : randomPermittivity(mostLoss))
                .withPermeability(random.nextInt(4) == 0 ? random.nextDouble(1, 3) : 1);
    }

    private Complex randomPermittivity(double mostLoss) {
        return new Complex(1 + logUniform(1e-3, 30), random.nextInt(5) == 0 ? 0 : -logUniform(1e-4, mostLoss));
    }

    /** In any medium, or on an interface. */
    private double randomHeightM(LayerStack stack) {
        double topM = stack.coverHeightM();
        double bottomM = stack.topM(stack.size() - 1);
        return switch (random.nextInt(6)) {
            case 0 -> topM;
            case 1 -> bottomM;
            case 2 -> topM + logUniform(1e-4, 10) / stack.wavenumberPerM();
            case 3 -> bottomM - logUniform(1e-4, 1) / stack.wavenumberPerM();
            default -> bottomM + random.nextDouble() * (topM - bottomM);
        };
    }

    private double logUniform(double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }
}
