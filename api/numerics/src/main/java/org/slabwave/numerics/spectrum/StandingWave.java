package org.slabwave.numerics.spectrum;

import java.util.Arrays;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * The solution that satisfies the condition at one end of the stack, carried inwards, up to a common factor.
 *
 * <p>A value and a slope are kept rather than a reflection coefficient R: at grazing angles R nears −1, and 1 + R would
 * lose the very digits that make the field at long range.
 */
final class StandingWave {
    final ComplexArray value;

    /** The derivative in the inward direction, divided by w. */
    final ComplexArray slope;

    private final ScratchArrays scratch;

    StandingWave(ScratchArrays scratch) {
        this.scratch = scratch;
        value = scratch.take();
        slope = scratch.take();
    }

    /** The wave at the face of a half-space. */
    static StandingWave leaving(HalfSpace side, TransmissionLine line) {
        StandingWave wave = new StandingWave(line.scratch);
        int count = line.scratch.count;
        if (side.medium(line.stack).isPerfectConductor()) {
            boolean tm = line.polarisation == Polarisation.TM;
            ComplexArrays.fill(tm ? 1 : 0, 0, wave.value, count);
            ComplexArrays.fill(tm ? 0 : 1, 0, wave.slope, count);
        } else {
            line.enter(side == HalfSpace.UPPER ? 0 : line.stack.size() - 1);
            ComplexArrays.fill(1, 0, wave.value, count);
            ComplexArrays.copy(line.admittance, wave.slope, count);
        }
        return wave;
    }

    StandingWave copy() {
        StandingWave copy = new StandingWave(scratch);
        ComplexArrays.copy(value, copy.value, scratch.count);
        ComplexArrays.copy(slope, copy.slope, scratch.count);
        return copy;
    }

    /** Moves inwards through the line's present layer, and divides by the growth e^vd. */
    void cross(TransmissionLine line, Decay decay) {
        if (decay.isEmpty()) {
            return;
        }
        ComplexArray change = scratch.temporary;
        int count = scratch.count;
        ComplexArrays.multiply(slope, line.impedance(), change, count);
        ComplexArrays.add(change, -1, value, change, count);
        ComplexArrays.multiply(change, decay.complement, change, count);
        ComplexArrays.add(value, 1, change, value, count);
        ComplexArrays.multiply(change, line.admittance, change, count);
        ComplexArrays.add(slope, -1, change, slope, count);
    }

    /** Brings the wave back to a size near 1, and returns the real factor applied, in a temporary array. */
    ComplexArray rescale() {
        double[] factor = scratch.temporary.re();
        double[] valueRe = value.re();
        double[] valueIm = value.im();
        double[] slopeRe = slope.re();
        double[] slopeIm = slope.im();
        for (int i = 0; i < scratch.count; i++) {
            factor[i] = 1 / (Math.abs(valueRe[i]) + Math.abs(valueIm[i]) + Math.abs(slopeRe[i]) + Math.abs(slopeIm[i]));
        }
        Arrays.fill(scratch.temporary.im(), 0, scratch.count, 0);
        ComplexArrays.multiply(value, scratch.temporary, value, scratch.count);
        ComplexArrays.multiply(slope, scratch.temporary, slope, scratch.count);
        return scratch.temporary;
    }

    /** The Wronskian with the wave from the other end, at the same height: Hill's S, up to a factor with no zeros. */
    void wronskian(StandingWave opposite, ComplexArray out) {
        ComplexArrays.multiply(value, opposite.slope, out, scratch.count);
        ComplexArrays.multiply(slope, opposite.value, scratch.temporary, scratch.count);
        ComplexArrays.add(out, 1, scratch.temporary, out, scratch.count);
    }

    /** The reflection coefficient that a wave going outwards meets here, in the line's present layer. */
    ComplexArray reflection(TransmissionLine line) {
        ComplexArray out = scratch.take();
        ComplexArray sum = scratch.temporary;
        ComplexArrays.multiply(value, line.admittance, out, scratch.count);
        ComplexArrays.add(out, 1, slope, sum, scratch.count);
        ComplexArrays.add(out, -1, slope, out, scratch.count);
        ComplexArrays.reciprocal(sum, sum, scratch.count);
        ComplexArrays.multiply(out, sum, out, scratch.count);
        return out;
    }
}
