package org.slabwave.numerics.spectrum;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * A batch of plane waves between one source and one receiver, as a {@linkplain LayeredSpectra#ofClosedForm closed form}
 * sees it. The symbols are those of {@link Spectrum}. Each array has an element for each wave, comes from the batch's own
 * scratch space, and lasts until the closed form returns. Not thread-safe.
 */
public final class ClosedFormBatch {
    private final LayerStack stack;
    private final HeightPair heights;
    private final ScratchArrays scratch;

    ClosedFormBatch(LayerStack stack, HeightPair heights, WaveBatch batch) {
        this.stack = stack;
        this.heights = heights;
        scratch = new ScratchArrays(batch);
    }

    /** The layers. */
    public LayerStack stack() {
        return stack;
    }

    /** The source's height, moved onto an interface if it lies within the interface's width. */
    public double sourceHeightM() {
        return heights.receiverIsHigh() ? heights.lowM() : heights.highM();
    }

    /** The receiver's height, likewise. */
    public double receiverHeightM() {
        return heights.receiverIsHigh() ? heights.highM() : heights.lowM();
    }

    /** Whether any kernel of this polarisation is to be set. */
    public boolean wants(Polarisation polarisation) {
        return scratch.batch.wants(polarisation);
    }

    /** v in a layer, not to be changed. In a half-space it is the solver's, and has no meaning for a perfect conductor. */
    public ComplexArray verticalWavenumberPerM(int layer, Polarisation polarisation) {
        if (layer == 0 || layer == stack.size() - 1) {
            return scratch.batch.verticalWavenumberPerM(layer == 0 ? HalfSpace.UPPER : HalfSpace.LOWER, polarisation);
        }
        ComplexArray root = scratch.take();
        constants(layer, polarisation).root(scratch.batch, root, scratch.temporary);
        return root;
    }

    /** K = v/w in a layer that is no perfect conductor: the TM impedance times iωε0, or the TE admittance times iωμ0. */
    public ComplexArray impedance(int layer, Polarisation polarisation, ComplexArray verticalWavenumberPerM) {
        ComplexArray impedance = scratch.take();
        constants(layer, polarisation).admittance(verticalWavenumberPerM, impedance, scratch.count);
        return impedance;
    }

    private LineConstants constants(int layer, Polarisation polarisation) {
        return LineConstants.of(stack.medium(layer), polarisation, stack.wavenumberPerM());
    }

    /** e<sup>−vd</sup>, for a distance d of zero or more. */
    public Decay decay(ComplexArray verticalWavenumberPerM, double distanceM) {
        return new Decay(scratch).over(verticalWavenumberPerM, distanceM);
    }

    /** R = (K − K′)/(K + K′), in a medium of impedance K. Both may be given times any common factor. */
    public Reflection reflection(ComplexArray impedance, ComplexArray load) {
        return new Reflection(scratch, impedance, load);
    }

    /** R at the face of a perfect conductor: 1 for TM waves and −1 for TE. */
    public Reflection perfectReflection(Polarisation polarisation) {
        boolean tm = polarisation == Polarisation.TM;
        return reflection(constant(tm ? 1 : 0), constant(tm ? 0 : 1));
    }

    /** A new array of one value. */
    public ComplexArray constant(double value) {
        ComplexArray out = scratch.take();
        ComplexArrays.fill(value, 0, out, scratch.count);
        return out;
    }

    /** a + b, in a new array. */
    public ComplexArray sum(ComplexArray a, ComplexArray b) {
        ComplexArray out = scratch.take();
        ComplexArrays.add(a, 1, b, out, scratch.count);
        return out;
    }

    /** a·b, in a new array. */
    public ComplexArray product(ComplexArray a, ComplexArray b) {
        ComplexArray out = scratch.take();
        ComplexArrays.multiply(a, b, out, scratch.count);
        return out;
    }

    /** 1/a, in a new array. */
    public ComplexArray reciprocal(ComplexArray a) {
        ComplexArray out = scratch.take();
        ComplexArrays.reciprocal(a, out, scratch.count);
        return out;
    }

    /**
     * Sets a polarisation's kernels from g = amplitude·lowValue·highValue, where the last two depend on the height of the
     * lower and of the higher point alone. By reciprocity it does not matter which of them is the source.
     *
     * @param lowSlope what takes the place of {@code lowValue} in the upward derivative at the lower point, over w
     * @param highSlope what takes the place of {@code highValue} in the downward derivative at the higher point, over w
     */
    public void setKernels(
            Polarisation polarisation,
            ComplexArray amplitude,
            ComplexArray lowValue,
            ComplexArray lowSlope,
            ComplexArray highValue,
            ComplexArray highSlope) {
        heights.setKernels(scratch.batch, polarisation, amplitude, lowValue, lowSlope, highValue, highSlope);
    }
}
