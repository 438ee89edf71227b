package org.slabwave.solver.lateral;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.poles.SheetWaves;

/** The variable σ along the cut from k, where λ = k − iσ², and the TM waves that are sampled in it. */
final class CutVariable {
    /** e^(−iπ/4). */
    static final Complex EIGHTH_TURN_BACK = ComplexUtils.polar2Complex(1, -Math.PI / 4);

    private CutVariable() {}

    /** The σ at which a surface of constant impedance Δ has its pole: q/√ρ. */
    static Complex impedancePole(Spectrum spectrum) {
        return spectrum.surfaceImpedance()
                .multiply(EIGHTH_TURN_BACK)
                .multiply(Math.sqrt(spectrum.stack().wavenumberPerM() / 2));
    }

    /** Room for this many waves, in a batch that wants the TM kernel g alone. */
    static SheetWaves waves(Sheet sheet, int capacity) {
        WaveBatch batch = new WaveBatch(capacity);
        batch.want(Polarisation.TM, Kernel.VALUE, true);
        return new SheetWaves(sheet, batch);
    }

    /** g, once the batch has been evaluated. */
    static Complex value(WaveBatch batch, int index) {
        return batch.kernel(Polarisation.TM, Kernel.VALUE).get(index);
    }

    /** The ground's branch point; empty for a perfect conductor. */
    static Optional<Complex> groundPerM(Sheet sheet) {
        return sheet.spectrum().branchPointPerM(HalfSpace.LOWER, Polarisation.TM);
    }
}
