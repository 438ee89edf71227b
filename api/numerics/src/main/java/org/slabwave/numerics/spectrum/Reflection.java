package org.slabwave.numerics.spectrum;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * The reflection coefficient R = (K − K′)/(K + K′) of each wave of a batch, where a medium of impedance K meets a load K′.
 *
 * <p>R itself is never formed. At grazing angles it nears ±1, and 1 ∓ R would lose the digits that make the field at long
 * range; off the proper sheet K + K′ can be zero. So 1 + R and 1 − R are kept instead, each times the common factor
 * (K + K′)/2, which cancels from any field.
 */
public final class Reflection {
    private final ScratchArrays scratch;
    private final ComplexArray onePlus;
    private final ComplexArray oneMinus;

    Reflection(ScratchArrays scratch, ComplexArray onePlus, ComplexArray oneMinus) {
        this.scratch = scratch;
        this.onePlus = onePlus;
        this.oneMinus = oneMinus;
    }

    /** 1 + R, times the common factor. Not to be changed. */
    public ComplexArray onePlus() {
        return onePlus;
    }

    /** 1 − R, times the common factor. Not to be changed. */
    public ComplexArray oneMinus() {
        return oneMinus;
    }

    /** R·e<sup>−2vd</sup>: the coefficient as seen a distance d from the load. The common factor stays the same. */
    public Reflection across(Decay decay) {
        if (decay.isEmpty()) {
            return this;
        }
        // R·(1 − e^−2vd) is subtracted from 1 + R, and added to 1 − R.
        ComplexArray change = scratch.temporary;
        ComplexArrays.add(onePlus, -1, oneMinus, change, scratch.count);
        ComplexArrays.multiply(change, decay.complement, change, scratch.count);
        Reflection moved = new Reflection(scratch, scratch.take(), scratch.take());
        ComplexArrays.add(onePlus, -1, change, moved.onePlus, scratch.count);
        ComplexArrays.add(oneMinus, 1, change, moved.oneMinus, scratch.count);
        return moved;
    }
}
