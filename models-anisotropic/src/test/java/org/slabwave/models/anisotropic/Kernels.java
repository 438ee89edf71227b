package org.slabwave.models.anisotropic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** One wave through a spectrum. */
final class Kernels {
    private Kernels() {}

    /** Every kernel of these polarisations at λ = k + offset, with the roots of some half-spaces reversed in sign. */
    static WaveBatch of(
            Spectrum spectrum,
            double heightM,
            Complex offsetPerM,
            List<Polarisation> polarisations,
            List<HalfSpace> reversed) {
        WaveBatch batch = new WaveBatch(1);
        batch.resize(1);
        batch.offsetPerM().set(0, offsetPerM);
        for (Polarisation polarisation : polarisations) {
            for (Kernel kernel : Kernel.values()) {
                batch.want(polarisation, kernel, true);
            }
        }
        LayeredSpectra.fillProperSheet(spectrum.stack(), batch);
        for (Polarisation polarisation : polarisations) {
            for (HalfSpace side : reversed) {
                ComplexArray root = batch.verticalWavenumberPerM(side, polarisation);
                root.set(0, root.get(0).negate());
            }
        }
        spectrum.evaluate(heightM, FieldPart.TOTAL, batch);
        return batch;
    }

    static void assertClose(Complex expected, Complex actual, double tolerance, String what) {
        assertTrue(
                expected.subtract(actual).abs() <= tolerance * expected.abs(),
                () -> what + ": expected " + expected + " but got " + actual);
    }
}
