package org.slabwave.numerics.spectrum;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * One medium's transmission-line constants for one polarisation.
 *
 * @param wavenumberPerM k
 * @param anisotropy κ
 * @param grazingSquarePerM2 k²(1 − n²), which is v²/κ at λ = k
 * @param inverseWeight 1/w
 */
record LineConstants(double wavenumberPerM, Complex anisotropy, Complex grazingSquarePerM2, Complex inverseWeight) {
    // Keeps v off exactly zero, where a layer's response is finite but is formed as 0/0.
    private static final double LEAST_SQUARE_PER_M2 = 1e-100;

    static LineConstants of(MediumConstants medium, Polarisation polarisation, double k) {
        return new LineConstants(
                k,
                polarisation.anisotropy(medium),
                Complex.ONE
                        .subtract(polarisation.squaredIndex(medium))
                        .multiply(k * k)
                        .add(LEAST_SQUARE_PER_M2),
                polarisation.weight(medium).reciprocal());
    }

    /** v at each wave, with Re v ≥ 0, from v² = κ(t(t + 2k) + k²(1 − n²)). */
    void root(WaveBatch batch, ComplexArray out, ComplexArray work) {
        int count = batch.size();
        ComplexArrays.shift(batch.offsetPerM(), 2 * wavenumberPerM, 0, work, count);
        ComplexArrays.multiply(work, batch.offsetPerM(), work, count);
        ComplexArrays.shift(work, grazingSquarePerM2.getReal(), grazingSquarePerM2.getImaginary(), work, count);
        if (!anisotropy.equals(Complex.ONE)) {
            ComplexArrays.scale(work, anisotropy.getReal(), anisotropy.getImaginary(), work, count);
        }
        ComplexArrays.sqrt(work, out, count);
    }

    /** Y = v/w. */
    void admittance(ComplexArray root, ComplexArray out, int count) {
        ComplexArrays.scale(root, inverseWeight.getReal(), inverseWeight.getImaginary(), out, count);
    }

    /** v at λ = k. */
    Complex grazingRootPerM() {
        Complex square = anisotropy.multiply(grazingSquarePerM2);
        // Adding zero puts a lossless medium's root on the outgoing side of the cut.
        return new Complex(square.getReal(), square.getImaginary() + 0.0).sqrt();
    }
}
