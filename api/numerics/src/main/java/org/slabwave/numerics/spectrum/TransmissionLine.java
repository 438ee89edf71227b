package org.slabwave.numerics.spectrum;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.numerics.array.ComplexArrays;

/** One polarisation's transmission line, with the constants of one layer at a time. */
final class TransmissionLine {
    final LayerStack stack;
    final Polarisation polarisation;
    final ScratchArrays scratch;

    /** Y = v/w in the present layer. */
    final ComplexArray admittance;

    private final ComplexArray innerRoot;
    private final ComplexArray impedance;
    private ComplexArray root;
    private int layer = -1;
    private boolean hasImpedance;

    TransmissionLine(LayerStack stack, Polarisation polarisation, ScratchArrays scratch) {
        this.stack = stack;
        this.polarisation = polarisation;
        this.scratch = scratch;
        admittance = scratch.take();
        innerRoot = scratch.take();
        impedance = scratch.take();
        root = innerRoot;
    }

    /** Moves to a layer. A half-space's root is the caller's, which chose the sheet. */
    void enter(int next) {
        if (next == layer) {
            return;
        }
        LineConstants constants = LineConstants.of(stack.medium(next), polarisation, stack.wavenumberPerM());
        if (next == 0 || next == stack.size() - 1) {
            root = scratch.batch.verticalWavenumberPerM(next == 0 ? HalfSpace.UPPER : HalfSpace.LOWER, polarisation);
        } else {
            root = innerRoot;
            constants.root(scratch.batch, root, scratch.temporary);
        }
        constants.admittance(root, admittance, scratch.count);
        layer = next;
        hasImpedance = false;
    }

    /** v in the present layer. */
    ComplexArray root() {
        return root;
    }

    /** 1/Y in the present layer. */
    ComplexArray impedance() {
        if (!hasImpedance) {
            ComplexArrays.reciprocal(admittance, impedance, scratch.count);
            hasImpedance = true;
        }
        return impedance;
    }
}
