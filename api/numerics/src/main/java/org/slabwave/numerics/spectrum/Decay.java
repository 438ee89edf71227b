package org.slabwave.numerics.spectrum;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;

/** The factor e<sup>−vd</sup> of each wave of a batch, over a vertical distance d within one medium. */
public final class Decay {
    /** (1 − e^−2vd)/2, which keeps its digits at small vd. */
    final ComplexArray complement;

    private final ComplexArray factor;
    private final ScratchArrays scratch;
    private boolean empty = true;

    Decay(ScratchArrays scratch) {
        this.scratch = scratch;
        factor = scratch.take();
        complement = scratch.take();
    }

    /** Becomes the decay over this distance in the line's present layer. */
    Decay over(TransmissionLine line, double distanceM) {
        return over(line.root(), distanceM);
    }

    Decay over(ComplexArray verticalWavenumberPerM, double distanceM) {
        empty = distanceM == 0;
        if (!empty) {
            ComplexArrays.scale(verticalWavenumberPerM, -distanceM, 0, scratch.temporary, scratch.count);
            ComplexArrays.expAndComplement(
                    scratch.temporary, factor, complement, scratch.secondTemporary, scratch.count);
        }
        return this;
    }

    /** Whether the distance is zero, in which case the arrays are not filled. */
    boolean isEmpty() {
        return empty;
    }

    /** Multiplies an amplitude by e<sup>−vd</sup>, in place. */
    public void attenuate(ComplexArray amplitude) {
        if (!empty) {
            ComplexArrays.multiply(amplitude, factor, amplitude, scratch.count);
        }
    }
}
