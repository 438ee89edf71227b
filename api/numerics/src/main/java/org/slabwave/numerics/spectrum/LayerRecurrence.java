package org.slabwave.numerics.spectrum;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.HalfSpace;

/** Carries a standing wave from a half-space through whole layers. */
final class LayerRecurrence {
    // One layer can change a wave's size by the contrast between media, which is far below 1e30.
    private static final int LAYERS_BETWEEN_RESCALINGS = 4;

    private LayerRecurrence() {}

    static boolean isDueForRescaling(int layer) {
        return layer % LAYERS_BETWEEN_RESCALINGS == 0;
    }

    /** The wave from this side where it reaches the target layer. */
    static StandingWave toFaceOf(int target, HalfSpace side, TransmissionLine line, Decay decay) {
        StandingWave wave = StandingWave.leaving(side, line);
        int step = side == HalfSpace.UPPER ? 1 : -1;
        int first = side == HalfSpace.UPPER ? 1 : line.stack.size() - 2;
        for (int layer = first; (target - layer) * step > 0; layer += step) {
            line.enter(layer);
            wave.cross(line, decay.over(line, line.stack.thicknessM(layer)));
            if (isDueForRescaling(layer)) {
                wave.rescale();
            }
        }
        return wave;
    }

    /** The wave from this side at a height in the target layer. */
    static StandingWave toHeight(double heightM, int target, HalfSpace side, TransmissionLine line, Decay decay) {
        StandingWave wave = toFaceOf(target, side, line, decay);
        double depthM = depthM(heightM, target, side, line.stack);
        // In its own half-space the wave only travels, and keeps its shape.
        if (Double.isFinite(depthM)) {
            line.enter(target);
            wave.cross(line, decay.over(line, depthM));
        }
        return wave;
    }

    /** The distance to a height from its layer's face on this side; infinite if the layer has no such face. */
    static double depthM(double heightM, int layer, HalfSpace side, LayerStack stack) {
        return side == HalfSpace.UPPER ? stack.topM(layer) - heightM : heightM - stack.bottomM(layer);
    }
}
