package org.slabwave.solver.lateral;

import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.poles.Sheet;

/** All that leaves out of one source's field, from the spectrum at a few values of λ. */
final class NeglectedTerms {
    private final NearGrazing nearGrazing;
    private final CutSeries cut;
    private final OtherWaves otherWaves;

    /** N(t) but for the receiver's height gain. */
    private final Taylor sourceFactor;

    NeglectedTerms(Spectrum spectrum, Runnable checkCancelled) {
        Sheet sheet = Sheet.of(spectrum, Polarisation.TM);
        nearGrazing = new NearGrazing(sheet);
        cut = new CutSeries(spectrum, nearGrazing.pole());
        otherWaves = new OtherWaves(sheet, checkCancelled);
        sourceFactor = cut.spreading().times(nearGrazing.heightGain(spectrum.sourceHeightM(), nearGrazing.samples()));
    }

    Sampler sampler() {
        return new Sampler();
    }

    /** The working space of one thread. */
    final class Sampler {
        private final WaveBatch grazingSamples = nearGrazing.samples();
        private final WaveBatch otherSamples = otherWaves.samples();

        ErrorCurve atHeight(double heightM) {
            Taylor numerator = sourceFactor.times(nearGrazing.heightGain(heightM, grazingSamples));
            OtherWaves.AtHeight waves = otherWaves.atHeight(heightM, otherSamples);
            return new ErrorCurve((cause, rangeM) -> switch (cause) {
                case SHORT_RANGE -> cut.size(numerator, rangeM);
                case TRAPPED_WAVE -> waves.trappedWaveError(numerator.constant(), rangeM);
                case LAYER_WAVES -> waves.inLayers(rangeM);
                case GROUND_WAVE -> waves.throughGround(rangeM);
            });
        }
    }
}
