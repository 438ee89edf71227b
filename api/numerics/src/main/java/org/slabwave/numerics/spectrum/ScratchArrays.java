package org.slabwave.numerics.spectrum;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.WaveBatch;

/** Hands out a batch's scratch arrays during one evaluation. */
final class ScratchArrays {
    final WaveBatch batch;
    final int count;

    /** Overwritten by any operation, so it holds nothing from one to the next. */
    final ComplexArray temporary;

    final ComplexArray secondTemporary;

    private int taken;

    ScratchArrays(WaveBatch batch) {
        this.batch = batch;
        count = batch.size();
        temporary = batch.scratch(taken++);
        secondTemporary = batch.scratch(taken++);
    }

    /** An array that is not handed out again in this evaluation. */
    ComplexArray take() {
        return batch.scratch(taken++);
    }
}
