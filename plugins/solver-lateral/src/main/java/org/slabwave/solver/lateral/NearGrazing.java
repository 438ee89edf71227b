package org.slabwave.solver.lateral;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.poles.SheetWaves;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/**
 * How the surface impedance and the height gains vary with λ near k. A source on top of the stack shows both, for its g is
 * φ(z)/(u0 + Y) below it, where Y = ikΔ(λ) and φ is the standing wave that is 1 at the top.
 */
final class NearGrazing {
    // The step between samples: its limits in units of k, and its share of the scale on which the stack's response
    // changes.
    private static final double SHORTEST_STEP = 1e-12;
    private static final double LONGEST_STEP = 1e-5;
    private static final double STEP_PER_SCALE = 1e-2;

    // How far the samples lie above the real axis, in steps.
    private static final double ABOVE_AXIS = 1e-3;

    private final LayerStack stack;
    private final Spectrum sourceOnTop;
    private final Sheet sheet;
    private final double stepPerM;

    /** u0 + Y at the three samples. */
    private final Complex[] denominators = new Complex[3];

    private final Taylor admittance;

    NearGrazing(Sheet sheet) {
        this.sheet = sheet;
        stack = sheet.spectrum().stack();
        sourceOnTop = LayeredSpectra.ofStack(stack, stack.coverHeightM());
        stepPerM = step(stack, sheet);
        WaveBatch batch = samples();
        sourceOnTop.evaluate(stack.coverHeightM(), FieldPart.TOTAL, batch);
        Complex[] admittances = new Complex[3];
        for (int n = 0; n < 3; n++) {
            denominators[n] = CutVariable.value(batch, n).reciprocal();
            admittances[n] = denominators[n].subtract(batch.verticalWavenumberPerM(HalfSpace.UPPER, Polarisation.TM)
                    .get(n));
        }
        admittance = series(admittances);
    }

    /** Small against the distances over which a layer's phase and the ground's root change. */
    private static double step(LayerStack stack, Sheet sheet) {
        double k = stack.wavenumberPerM();
        double thicknessM = stack.coverHeightM() - stack.topM(stack.size() - 1);
        double toGroundPerM = CutVariable.groundPerM(sheet)
                .map(ground -> ground.subtract(k).abs())
                .orElse(k);
        double scalePerM = Math.min(1 / (k * thicknessM * thicknessM), toGroundPerM);
        return Math.max(SHORTEST_STEP * k, Math.min(LONGEST_STEP * k, STEP_PER_SCALE * scalePerM));
    }

    /** Three waves a step apart, and just above λ = k, where g is infinite over a perfect conductor. */
    WaveBatch samples() {
        SheetWaves waves = CutVariable.waves(sheet, 3);
        for (int n = 0; n < 3; n++) {
            waves.add(new Complex((n - 1) * stepPerM, ABOVE_AXIS * stepPerM));
        }
        return waves.withRoots();
    }

    private Taylor series(Complex[] values) {
        return Taylor.through(values[0], values[1], values[2], stepPerM);
    }

    /** D(t), the σ at which u0 + Y(t) would vanish. */
    Taylor pole() {
        double twoK = 2 * stack.wavenumberPerM();
        return admittance
                .times(Taylor.binomial(twoK, -0.5))
                .times(CutVariable.EIGHTH_TURN_BACK.reciprocal().divide(-Math.sqrt(twoK)));
    }

    /** G(z) as a function of t, worked out in a batch from {@link #samples}. */
    Taylor heightGain(double heightM, WaveBatch samples) {
        if (stack.layerAt(heightM) == 0) {
            return gainInAir(Math.max(0, heightM - stack.coverHeightM()));
        }
        sourceOnTop.evaluate(heightM, FieldPart.TOTAL, samples);
        Complex[] gains = new Complex[3];
        Arrays.setAll(gains, n -> CutVariable.value(samples, n).multiply(denominators[n]));
        return series(gains)
                .times(stack.mediumAt(heightM).verticalPermittivity().reciprocal());
    }

    /** cosh(u0 z) + Y sinh(u0 z)/u0, with u0² = t(t + 2k). */
    private Taylor gainInAir(double riseM) {
        double squared = riseM * riseM;
        double fresnelM = stack.wavenumberPerM() * squared;
        Taylor cosh = Taylor.real(1, fresnelM, squared / 2 + fresnelM * fresnelM / 6);
        Taylor sinhOverRoot =
                Taylor.real(riseM, riseM * fresnelM / 3, riseM * (squared / 6 + fresnelM * fresnelM / 30));
        return cosh.plus(admittance.times(sinhOverRoot));
    }
}
