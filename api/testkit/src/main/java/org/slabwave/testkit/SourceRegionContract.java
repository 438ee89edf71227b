package org.slabwave.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;

/**
 * What every {@link SourceRegion} must pass. It is offered sources in every medium and on every interface of a dozen
 * stacks: bare, covered and layered; lossy, lossless, uniaxial and magnetic; on soil and on a perfect conductor.
 */
@ConsumerType
public abstract class SourceRegionContract {
    private static final double TOLERANCE = 1e-8;

    /** For subclasses. */
    protected SourceRegionContract() {}

    /** The region under test. */
    protected abstract SourceRegion region();

    /** More stacks to offer. They are checked with cosh and sinh, so a wave must cross each layer without underflow. */
    protected List<LayerStack> moreStacks() {
        return List.of();
    }

    /** It has a valid name and a description. */
    @Test
    public final void isDescribed() {
        Checks.isDescribed(region());
    }

    /** Exchanging source and receiver exchanges the two slopes, and changes nothing else. */
    @Test
    public final void isReciprocal() {
        List<Spectrum> spectra = spectra();
        int pairs = 0;
        for (Spectrum one : spectra) {
            for (Spectrum other : spectra) {
                if (one.stack().equals(other.stack()) && one.sourceHeightM() < other.sourceHeightM()) {
                    areReciprocal(one, other);
                    pairs++;
                }
            }
        }
        assertTrue(pairs > 0, "the region accepts no two heights in one stack: override moreStacks()");
    }

    private static void areReciprocal(Spectrum one, Spectrum other) {
        Probe probe = Probe.of(one.stack());
        Map<Probe.Reading, Complex> there = probe.read(one, other.sourceHeightM(), FieldPart.TOTAL);
        Map<Probe.Reading, Complex> back = probe.read(other, one.sourceHeightM(), FieldPart.TOTAL);
        there.forEach((reading, value) -> {
            Kernel mirrored = switch (reading.kernel()) {
                case SOURCE_SLOPE -> Kernel.RECEIVER_SLOPE;
                case RECEIVER_SLOPE -> Kernel.SOURCE_SLOPE;
                case VALUE, BOTH_SLOPES -> reading.kernel();
            };
            Checks.isClose(
                    Objects.requireNonNull(
                            back.get(new Probe.Reading(reading.polarisation(), mirrored, reading.wave()))),
                    value,
                    TOLERANCE * probe.scale(there, reading),
                    () -> "by reciprocity, " + label(reading, other.sourceHeightM(), one));
        });
    }

    /** All four kernels are the same on both sides of each interface. */
    @Test
    public final void isContinuousAtInterfaces() {
        for (Spectrum spectrum : spectra()) {
            LayerStack stack = spectrum.stack();
            Probe probe = Probe.of(stack);
            for (int layer = 1; layer < stack.size(); layer++) {
                double heightM = stack.topM(layer);
                if (heightM == spectrum.sourceHeightM() || stack.medium(layer).isPerfectConductor()) {
                    continue;
                }
                Map<Probe.Reading, Complex> above = probe.read(spectrum, heightM, FieldPart.TOTAL);
                probe.read(spectrum, heightM - 4 * LayerStack.INTERFACE_WIDTH_M, FieldPart.TOTAL)
                        .forEach((reading, below) -> Checks.isClose(
                                Objects.requireNonNull(above.get(reading)),
                                below,
                                1e-5 * probe.scale(above, reading),
                                () -> "just under the interface, " + label(reading, heightM, spectrum)));
            }
        }
    }

    /** The total and scattered kernels solve the line's equation, on the sheet that the solver chooses. */
    @Test
    public final void solvesTheLineEquation() {
        forEachHeight((spectrum, heightM) -> {
            if (heightM != spectrum.sourceHeightM()) {
                matchesReference(spectrum, heightM, FieldPart.TOTAL);
                matchesReference(spectrum, heightM, FieldPart.SCATTERED);
            }
        });
    }

    private static void matchesReference(Spectrum spectrum, double heightM, FieldPart part) {
        LayerStack stack = spectrum.stack();
        double sourceM = spectrum.sourceHeightM();
        boolean lacksDirect = part == FieldPart.SCATTERED && stack.layerAt(sourceM) == stack.layerAt(heightM);
        Probe probe = Probe.of(stack);
        Map<Probe.Reading, Complex> total = probe.read(spectrum, heightM, FieldPart.TOTAL);
        probe.read(spectrum, heightM, part).forEach((reading, value) -> {
            ReferenceLine line = probe.line(reading.polarisation(), reading.wave());
            Complex direct = lacksDirect ? line.direct(reading.kernel(), sourceM, heightM) : Complex.ZERO;
            Complex expected = line.total(reading.kernel(), sourceM, heightM).subtract(direct);
            double allowed = TOLERANCE * (probe.scale(total, reading) + direct.abs());
            Checks.isClose(expected, value, allowed, () -> part + " " + label(reading, heightM, spectrum));
            assertTrue(
                    !spectrum.isZero(heightM, part) || expected.abs() <= allowed,
                    () -> "isZero denies " + label(reading, heightM, spectrum));
        });
    }

    /** No field enters a perfect conductor. */
    @Test
    public final void isZeroInAPerfectConductor() {
        for (Spectrum spectrum : spectra()) {
            LayerStack stack = spectrum.stack();
            if (stack.below().isPerfectConductor()) {
                double heightM = stack.topM(stack.size() - 1) - 1;
                assertTrue(spectrum.isZero(heightM, FieldPart.TOTAL), () -> "isZero is false in " + label(spectrum));
                Probe.of(stack)
                        .read(spectrum, heightM, FieldPart.TOTAL)
                        .forEach((reading, value) ->
                                Checks.isClose(Complex.ZERO, value, 0, () -> label(reading, heightM, spectrum)));
            }
        }
    }

    /** Δ and G are those of the TM wave at λ = k, wherever there is air on top. */
    @Test
    public final void givesTheGrazingWave() {
        forEachHeight((spectrum, heightM) -> {
            LayerStack stack = spectrum.stack();
            if (!stack.above().equals(MediumConstants.AIR)) {
                return;
            }
            ReferenceLine line = new ReferenceLine(stack, Polarisation.TM, Complex.ZERO, 1);
            ReferenceLine.Wave top = line.fromBelow(stack.coverHeightM());
            Complex impedance = top.slope().divide(top.value()).divide(new Complex(0, stack.wavenumberPerM()));
            Complex gain = line.fromBelow(heightM)
                    .value()
                    .divide(top.value().multiply(stack.mediumAt(heightM).verticalPermittivity()));
            Checks.isClose(
                    impedance,
                    spectrum.surfaceImpedance(),
                    TOLERANCE * impedance.abs() + Math.ulp(1.0),
                    () -> "Δ of " + label(spectrum));
            Checks.isClose(
                    gain,
                    spectrum.heightGain(heightM),
                    TOLERANCE * gain.abs(),
                    () -> "G at " + heightM + " m of " + label(spectrum));
        });
    }

    /** Its pole function, branch points, bound on singularities and decay distance are true of its kernels. */
    @Test
    public final void keepsItsStatedBounds() {
        for (Spectrum spectrum : spectra()) {
            for (Polarisation polarisation : Polarisation.values()) {
                SpectrumBounds.coverSingularities(spectrum, polarisation, label(spectrum));
            }
        }
        forEachHeight((spectrum, heightM) -> {
            for (FieldPart part : FieldPart.values()) {
                SpectrumBounds.coverDecay(spectrum, heightM, part, label(spectrum));
            }
        });
    }

    /** Several threads may share a spectrum, each with its own batch. */
    @Test
    public final void isThreadSafe() {
        List<Spectrum> spectra = spectra();
        for (Spectrum spectrum : List.of(spectra.get(0), spectra.get(spectra.size() - 1))) {
            List<Double> heightsM = TrialStacks.heightsM(spectrum.stack());
            Probe probe = Probe.of(spectrum.stack());
            Checks.agreesAcrossThreads(
                    heightsM.size(),
                    40,
                    number -> probe.read(spectrum, heightsM.get(number), FieldPart.TOTAL),
                    label(spectrum));
        }
    }

    private void forEachHeight(BiConsumer<Spectrum, Double> check) {
        spectra()
                .forEach(spectrum ->
                        TrialStacks.heightsM(spectrum.stack()).forEach(heightM -> check.accept(spectrum, heightM)));
    }

    private List<Spectrum> spectra() {
        SourceRegion region = region();
        List<Spectrum> spectra = new ArrayList<>();
        for (LayerStack stack :
                Stream.concat(TrialStacks.all().stream(), moreStacks().stream()).toList()) {
            for (double heightM : TrialStacks.heightsM(stack)) {
                if (region.accepts(stack, heightM).isAccepted()) {
                    Spectrum spectrum = region.spectrum(stack, heightM);
                    assertEquals(stack, spectrum.stack(), "a spectrum must keep its stack");
                    assertEquals(heightM, spectrum.sourceHeightM(), "a spectrum must keep its source's height");
                    spectra.add(spectrum);
                }
            }
        }
        assertFalse(spectra.isEmpty(), () -> region.name() + " accepts no source offered: override moreStacks()");
        return spectra;
    }

    private static String label(Probe.Reading reading, double heightM, Spectrum spectrum) {
        return reading + " at " + heightM + " m of " + label(spectrum);
    }

    private static String label(Spectrum spectrum) {
        return "the spectrum of a source at " + spectrum.sourceHeightM() + " m in " + spectrum.stack();
    }
}
