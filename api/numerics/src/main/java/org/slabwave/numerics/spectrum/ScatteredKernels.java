package org.slabwave.numerics.spectrum;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * The kernels within the source's layer, less the direct wave. With A the reflection coefficient looking down from the
 * lower point, B that looking up from the higher one, and e the decay between them,
 *
 * <pre>    g = e·(A + B + AB(1 + e²)) / (2Y·(1 − ABe²))</pre>
 *
 * A derivative at a point reverses the sign of that point's coefficient, and multiplies by Y at the lower point or −Y
 * at the higher.
 */
final class ScatteredKernels {
    private ScatteredKernels() {}

    static void evaluate(HeightPair heights, TransmissionLine line) {
        ScratchArrays scratch = line.scratch;
        int count = scratch.count;
        Decay decay = new Decay(scratch);
        ComplexArray fromBelow = reflection(HalfSpace.LOWER, heights.lowM(), heights.lowLayer(), line, decay);
        ComplexArray fromAbove = reflection(HalfSpace.UPPER, heights.highM(), heights.lowLayer(), line, decay);
        line.enter(heights.lowLayer());
        decay.over(line, heights.highM() - heights.lowM());

        ComplexArray fromBoth = scratch.take();
        ComplexArray roundTrip = scratch.take();
        ComplexArray amplitude = scratch.take();
        ComplexArrays.multiply(fromBelow, fromAbove, fromBoth, count);
        ComplexArrays.copy(fromBoth, roundTrip, count);
        decay.attenuate(roundTrip);
        decay.attenuate(roundTrip);
        ComplexArrays.fill(2, 0, amplitude, count);
        ComplexArrays.add(amplitude, -2, roundTrip, amplitude, count);
        ComplexArrays.multiply(amplitude, line.admittance, amplitude, count);
        ComplexArrays.reciprocal(amplitude, amplitude, count);
        decay.attenuate(amplitude);

        for (Kernel kernel : LineSpectrum.KERNELS) {
            if (scratch.batch.wants(line.polarisation, kernel)) {
                ComplexArray out = scratch.batch.kernel(line.polarisation, kernel);
                double lowSign = heights.slopeAtLow(kernel) ? -1 : 1;
                double highSign = heights.slopeAtHigh(kernel) ? -1 : 1;
                ComplexArrays.add(roundTrip, lowSign, fromBelow, out, count);
                ComplexArrays.add(out, highSign, fromAbove, out, count);
                ComplexArrays.add(out, lowSign * highSign, fromBoth, out, count);
                ComplexArrays.multiply(out, amplitude, out, count);
                if (heights.slopeAtLow(kernel)) {
                    ComplexArrays.multiply(out, line.admittance, out, count);
                }
                if (heights.slopeAtHigh(kernel)) {
                    ComplexArrays.multiply(out, line.admittance, out, count);
                    ComplexArrays.scale(out, -1, 0, out, count);
                }
            }
        }
    }

    private static ComplexArray reflection(
            HalfSpace side, double heightM, int layer, TransmissionLine line, Decay decay) {
        double depthM = LayerRecurrence.depthM(heightM, layer, side, line.stack);
        if (Double.isInfinite(depthM)) {
            ComplexArray none = line.scratch.take();
            ComplexArrays.fill(0, 0, none, line.scratch.count);
            return none;
        }
        StandingWave wave = LayerRecurrence.toFaceOf(layer, side, line, decay);
        line.enter(layer);
        ComplexArray reflection = wave.reflection(line);
        decay.over(line, 2 * depthM).attenuate(reflection);
        return reflection;
    }
}
