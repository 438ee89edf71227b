package org.slabwave.numerics.spectrum;

import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * The source and receiver, sorted by height. By reciprocity g depends only on which is lower and which higher.
 *
 * @param lowM the lower height, moved onto an interface if it lies within the interface's width
 * @param highM the higher one, likewise
 * @param lowLayer the layer of the lower one
 * @param highLayer the layer of the higher one
 * @param receiverIsHigh whether the receiver is the higher one
 */
record HeightPair(double lowM, double highM, int lowLayer, int highLayer, boolean receiverIsHigh) {
    static HeightPair of(LayerStack stack, double sourceHeightM, double receiverHeightM) {
        double lowM = Math.min(sourceHeightM, receiverHeightM);
        double highM = Math.max(sourceHeightM, receiverHeightM);
        int lowLayer = stack.layerAt(lowM);
        int highLayer = stack.layerAt(highM);
        return new HeightPair(
                Math.max(lowM, stack.bottomM(lowLayer)),
                Math.max(highM, stack.bottomM(highLayer)),
                lowLayer,
                highLayer,
                receiverHeightM >= sourceHeightM);
    }

    /** How much of the way from one to the other lies in this layer. */
    double lengthInM(LayerStack stack, int layer) {
        return Math.max(0, Math.min(highM, stack.topM(layer)) - Math.max(lowM, stack.bottomM(layer)));
    }

    /** The receiver's height above the source's. */
    double riseM() {
        return receiverIsHigh ? highM - lowM : lowM - highM;
    }

    /** Whether both lie on the face of a perfect conductor. */
    boolean liesOnConductor(LayerStack stack) {
        return highM == stack.topM(stack.size() - 1) && stack.below().isPerfectConductor();
    }

    /** Whether the direct wave is to be left out. */
    boolean omitsDirectWave(FieldPart part) {
        return part == FieldPart.SCATTERED && lowLayer == highLayer;
    }

    /** Fills the wanted kernels with an amplitude times a factor for each point. Each slope is towards the other point. */
    void setKernels(
            WaveBatch batch,
            Polarisation polarisation,
            ComplexArray amplitude,
            ComplexArray lowValue,
            ComplexArray lowSlope,
            ComplexArray highValue,
            ComplexArray highSlope) {
        int count = batch.size();
        for (Kernel kernel : LineSpectrum.KERNELS) {
            if (batch.wants(polarisation, kernel)) {
                ComplexArray out = batch.kernel(polarisation, kernel);
                ComplexArrays.multiply(amplitude, slopeAtLow(kernel) ? lowSlope : lowValue, out, count);
                ComplexArrays.multiply(out, slopeAtHigh(kernel) ? highSlope : highValue, out, count);
                if (slopeAtHigh(kernel)) {
                    // The higher point's slope is downwards, and a kernel's is upwards.
                    ComplexArrays.scale(out, -1, 0, out, count);
                }
            }
        }
    }

    boolean slopeAtLow(Kernel kernel) {
        return kernel == Kernel.BOTH_SLOPES || kernel == (receiverIsHigh ? Kernel.SOURCE_SLOPE : Kernel.RECEIVER_SLOPE);
    }

    boolean slopeAtHigh(Kernel kernel) {
        return kernel == Kernel.BOTH_SLOPES || kernel == (receiverIsHigh ? Kernel.RECEIVER_SLOPE : Kernel.SOURCE_SLOPE);
    }
}
