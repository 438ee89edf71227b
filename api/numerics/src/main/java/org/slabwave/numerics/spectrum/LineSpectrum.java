package org.slabwave.numerics.spectrum;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Acceptance;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/** What all layered spectra share: everything but the kernels of the total field. */
abstract class LineSpectrum implements Spectrum {
    static final List<Polarisation> POLARISATIONS = List.of(Polarisation.values());
    static final List<Kernel> KERNELS = List.of(Kernel.values());

    final LayerStack stack;
    private final double sourceHeightM;

    LineSpectrum(LayerStack stack, double sourceHeightM) {
        Acceptance acceptance = LayeredSpectra.accepts(stack, sourceHeightM);
        if (!acceptance.isAccepted()) {
            throw new IllegalArgumentException(acceptance.reason());
        }
        this.stack = stack;
        this.sourceHeightM = sourceHeightM;
    }

    /** Fills the wanted kernels of the total field. */
    abstract void evaluateTotal(HeightPair heights, WaveBatch batch);

    @Override
    public final LayerStack stack() {
        return stack;
    }

    @Override
    public final double sourceHeightM() {
        return sourceHeightM;
    }

    @Override
    public final void evaluate(double receiverHeightM, FieldPart part, WaveBatch batch) {
        HeightPair heights = HeightPair.of(stack, sourceHeightM, receiverHeightM);
        if (isZero(receiverHeightM, part)) {
            writeZeros(batch);
        } else if (heights.omitsDirectWave(part)) {
            for (Polarisation polarisation : POLARISATIONS) {
                if (batch.wants(polarisation)) {
                    ScatteredKernels.evaluate(
                            heights, new TransmissionLine(stack, polarisation, new ScratchArrays(batch)));
                }
            }
        } else {
            evaluateTotal(heights, batch);
            if (heights.liesOnConductor(stack)) {
                dropSourceJump(batch);
            }
        }
    }

    /** With both points on a perfect conductor, a single slope is zero or else the source's own jump, which has no field. */
    private static void dropSourceJump(WaveBatch batch) {
        for (Polarisation polarisation : POLARISATIONS) {
            ComplexArrays.fill(0, 0, batch.kernel(polarisation, Kernel.RECEIVER_SLOPE), batch.size());
            ComplexArrays.fill(0, 0, batch.kernel(polarisation, Kernel.SOURCE_SLOPE), batch.size());
        }
    }

    private static void writeZeros(WaveBatch batch) {
        for (Polarisation polarisation : POLARISATIONS) {
            for (Kernel kernel : KERNELS) {
                ComplexArrays.fill(0, 0, batch.kernel(polarisation, kernel), batch.size());
            }
        }
    }

    @Override
    public final boolean isZero(double receiverHeightM, FieldPart part) {
        return stack.mediumAt(receiverHeightM).isPerfectConductor()
                || (part == FieldPart.SCATTERED
                        && stack.layerAt(receiverHeightM) == stack.layerAt(sourceHeightM)
                        && stack.media().stream().allMatch(stack.above()::equals));
    }

    @Override
    public final void poleFunction(
            Polarisation polarisation, WaveBatch batch, ComplexArray mantissa, ComplexArray exponent) {
        ScratchArrays scratch = new ScratchArrays(batch);
        TransmissionLine line = new TransmissionLine(stack, polarisation, scratch);
        Decay decay = new Decay(scratch);
        StandingWave above = StandingWave.leaving(HalfSpace.UPPER, line);
        ComplexArrays.fill(0, 0, exponent, scratch.count);
        for (int layer = 1; layer < stack.size() - 1; layer++) {
            line.enter(layer);
            above.cross(line, decay.over(line, stack.thicknessM(layer)));
            ComplexArrays.add(exponent, stack.thicknessM(layer), line.root(), exponent, scratch.count);
            if (LayerRecurrence.isDueForRescaling(layer)) {
                double[] factor = above.rescale().re();
                for (int i = 0; i < scratch.count; i++) {
                    exponent.re()[i] -= Math.log(factor[i]);
                }
            }
        }
        above.wronskian(StandingWave.leaving(HalfSpace.LOWER, line), mantissa);
    }

    @Override
    public final double singularityBoundPerM(Polarisation polarisation, double dampingPerM) {
        double k = stack.wavenumberPerM();
        return k * new SingularityBound(stack, polarisation).relativeToK(dampingPerM / k);
    }

    @Override
    public final double decayDistanceM(double receiverHeightM, FieldPart part) {
        HeightPair heights = HeightPair.of(stack, sourceHeightM, receiverHeightM);
        if (heights.omitsDirectWave(part)) {
            int layer = heights.lowLayer();
            double sumM = heights.lowM() + heights.highM();
            return decayRate(layer) * Math.min(2 * stack.topM(layer) - sumM, sumM - 2 * stack.bottomM(layer));
        }
        double distanceM = 0;
        for (int layer = heights.highLayer(); layer <= heights.lowLayer(); layer++) {
            distanceM += decayRate(layer) * heights.lengthInM(stack, layer);
        }
        return distanceM;
    }

    /** Re v/λ at large λ, for the slower polarisation. */
    private double decayRate(int layer) {
        MediumConstants medium = stack.medium(layer);
        return medium.isIsotropic()
                ? 1
                : Math.min(1, Polarisation.TM.anisotropy(medium).sqrt().getReal());
    }

    @Override
    public final Complex surfaceImpedance() {
        return grazingWave().surfaceImpedance();
    }

    @Override
    public final Complex heightGain(double heightM) {
        return grazingWave().heightGain(heightM);
    }

    // Made on first use, since the exact solvers never ask. A race only makes it twice.
    private volatile @Nullable GrazingWave grazingWave;

    private GrazingWave grazingWave() {
        GrazingWave wave = grazingWave;
        if (wave == null) {
            wave = new GrazingWave(stack);
            grazingWave = wave;
        }
        return wave;
    }
}
