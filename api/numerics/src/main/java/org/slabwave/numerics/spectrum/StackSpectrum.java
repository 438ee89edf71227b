package org.slabwave.numerics.spectrum;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/** Any stack: one pass down from the top and one up from the bottom, which meet at the lower of the two points. */
final class StackSpectrum extends LineSpectrum {
    StackSpectrum(LayerStack stack, double sourceHeightM) {
        super(stack, sourceHeightM);
    }

    @Override
    void evaluateTotal(HeightPair heights, WaveBatch batch) {
        for (Polarisation polarisation : POLARISATIONS) {
            if (batch.wants(polarisation)) {
                evaluate(heights, new TransmissionLine(stack, polarisation, new ScratchArrays(batch)));
            }
        }
    }

    private void evaluate(HeightPair heights, TransmissionLine line) {
        ScratchArrays scratch = line.scratch;
        Decay decay = new Decay(scratch);
        StandingWave above =
                LayerRecurrence.toHeight(heights.highM(), heights.highLayer(), HalfSpace.UPPER, line, decay);
        StandingWave lowered = above.copy();
        ComplexArray attenuation = scratch.take();
        ComplexArrays.fill(1, 0, attenuation, scratch.count);
        for (int layer = heights.highLayer(); layer <= heights.lowLayer(); layer++) {
            line.enter(layer);
            decay.over(line, heights.lengthInM(stack, layer)).attenuate(attenuation);
            if (layer > 0) {
                lowered.cross(line, decay);
            }
            if (layer > 0 && LayerRecurrence.isDueForRescaling(layer)) {
                ComplexArrays.multiply(attenuation, lowered.rescale(), attenuation, scratch.count);
            }
        }
        StandingWave below = LayerRecurrence.toHeight(heights.lowM(), heights.lowLayer(), HalfSpace.LOWER, line, decay);
        // g is the product of the two standing waves and the attenuation between them, over their Wronskian.
        ComplexArray amplitude = scratch.take();
        below.wronskian(lowered, amplitude);
        ComplexArrays.reciprocal(amplitude, amplitude, scratch.count);
        ComplexArrays.multiply(amplitude, attenuation, amplitude, scratch.count);
        heights.setKernels(
                scratch.batch, line.polarisation, amplitude, below.value, below.slope, above.value, above.slope);
    }
}
