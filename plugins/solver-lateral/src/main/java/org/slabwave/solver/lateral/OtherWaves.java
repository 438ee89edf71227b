package org.slabwave.solver.lateral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.poles.PoleSearch;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.poles.SheetWaves;

/** The waves that do not come from the cut at k: those of the poles, and the one through the ground. */
final class OtherWaves {
    /** −2i√π: a pole's wave is this times √ρ·e^(−σ²ρ) times its residue in σ. */
    private static final Complex RESIDUE_FACTOR = new Complex(0, -2 * Math.sqrt(Math.PI));

    /** The most by which |f(p)| exceeds its asymptote 1/|2p| without a trapped wave. The ground's wave has an f too. */
    private static final double OVERSHOOT = 1.83;

    /** Relative to σ: how far from a pole g is sampled, and how well its place is known. */
    private static final double BESIDE_POLE = 1e-8;

    /** The σ, in units of √k, at which the ground's cut is sampled. */
    private static final double BESIDE_BRANCH_POINT = 1e-5;

    /** A pole within this share of σ from the impedance's pole is the same wave. */
    private static final double SAME_WAVE = 1.0 / 3;

    private final Spectrum spectrum;
    private final Sheet sheet;
    private final @Nullable Complex groundPerM;
    private final double wavenumberPerM;
    private final Complex impedancePole;

    /** The poles whose waves are in the field. */
    private final List<Complex> poles = new ArrayList<>();

    /** Whether the first of them is the one that the formula's trapped wave stands for. */
    private final boolean hasTrappedPole;

    /** What turns the difference of g across each pole, and last across the ground's cut, into an amplitude. */
    private final List<Complex> weights = new ArrayList<>();

    OtherWaves(Sheet sheet, Runnable checkCancelled) {
        this.sheet = sheet;
        spectrum = sheet.spectrum();
        groundPerM = CutVariable.groundPerM(sheet).orElse(null);
        wavenumberPerM = spectrum.stack().wavenumberPerM();
        impedancePole = CutVariable.impedancePole(spectrum);
        List<Complex> guesses = new ArrayList<>(PoleSearch.guesses(sheet));
        guesses.add(impedancePole);
        List<Complex> found = new ArrayList<>(PoleSearch.from(guesses, sheet, checkCancelled));

        // The formula already holds the true pole nearest that of Δ, whichever side of the cut it is on.
        Optional<Complex> counterpart = found.stream()
                .min(Comparator.comparingDouble(
                        pole -> pole.subtract(impedancePole).abs()))
                .filter(pole -> pole.subtract(impedancePole).abs() < SAME_WAVE * impedancePole.abs());
        counterpart.ifPresent(found::remove);
        hasTrappedPole = counterpart.isPresent() && impedancePole.getImaginary() > 0;
        if (hasTrappedPole) {
            poles.add(counterpart.orElseThrow());
        }
        found.stream().filter(OtherWaves::isEnclosed).forEach(poles::add);

        for (Complex pole : poles) {
            Complex lambdaPerM = sheet.offsetPerM(pole).add(wavenumberPerM);
            Complex halfStep = pole.multiply(BESIDE_POLE / 2);
            weights.add(spreading(lambdaPerM).multiply(pole).multiply(halfStep).multiply(RESIDUE_FACTOR));
        }
        if (groundPerM != null) {
            weights.add(spreading(groundPerM).multiply(OVERSHOOT / (4 * groundStep())));
        }
    }

    /** On the closed sheet, and not growing with range by more than a rounding. */
    private static boolean isEnclosed(Complex pole) {
        return pole.getImaginary() > 0 && Math.abs(pole.getReal()) > pole.getImaginary() * (1 - BESIDE_POLE);
    }

    /** What multiplies σ·g in the integrand of Ez/E0, but for the receiver's εv. */
    private Complex spreading(Complex lambdaPerM) {
        Complex index = lambdaPerM.divide(wavenumberPerM);
        return index.multiply(index)
                .multiply(index.multiply(2 * wavenumberPerM).sqrt())
                .multiply(CutVariable.EIGHTH_TURN_BACK)
                .divide(spectrum.stack().mediumAt(spectrum.sourceHeightM()).verticalPermittivity());
    }

    private double groundStep() {
        return BESIDE_BRANCH_POINT * Math.sqrt(wavenumberPerM);
    }

    /** A wave on each side of each pole, and of the ground's cut. */
    WaveBatch samples() {
        SheetWaves waves = CutVariable.waves(sheet, 2 * weights.size());
        List<Sheet.Cut> cuts = sheet.cuts();
        for (Complex pole : poles) {
            waves.add(cuts.get(0), pole.multiply(1 + BESIDE_POLE));
            waves.add(cuts.get(0), pole.multiply(1 - BESIDE_POLE));
        }
        if (groundPerM != null) {
            waves.add(cuts.get(cuts.size() - 1), new Complex(groundStep()));
            waves.add(cuts.get(cuts.size() - 1), new Complex(-groundStep()));
        }
        return waves.withRoots();
    }

    /** The waves at one height, worked out in a batch from {@link #samples}. */
    AtHeight atHeight(double heightM, WaveBatch samples) {
        spectrum.evaluate(heightM, FieldPart.TOTAL, samples);
        Complex inverse =
                spectrum.stack().mediumAt(heightM).verticalPermittivity().reciprocal();
        Complex[] amplitudes = new Complex[weights.size()];
        Arrays.setAll(
                amplitudes,
                n -> CutVariable.value(samples, 2 * n)
                        .subtract(CutVariable.value(samples, 2 * n + 1))
                        .multiply(weights.get(n))
                        .multiply(inverse));
        return new AtHeight(amplitudes);
    }

    /** Sizes in units of E0. They add as moduli, so that their sum is smooth in range where the waves beat. */
    final class AtHeight {
        private final Complex[] amplitudes;
        private final double[] logModuli;

        private AtHeight(Complex[] amplitudes) {
            this.amplitudes = amplitudes;
            logModuli = new double[amplitudes.length];
            Arrays.setAll(logModuli, n -> Math.log(amplitudes[n].abs()));
        }

        double throughGround(double rangeM) {
            return groundPerM == null
                    ? 0
                    : Math.exp(logModuli[poles.size()] + groundPerM.getImaginary() * rangeM) / rangeM;
        }

        double inLayers(double rangeM) {
            double sum = 0;
            for (int n = hasTrappedPole ? 1 : 0; n < poles.size(); n++) {
                sum += Math.exp(logModuli[n] + sheet.offsetPerM(poles.get(n)).getImaginary() * rangeM);
            }
            return sum * Math.sqrt(rangeM);
        }

        /** How far the formula's trapped wave, with these height gains, is from the true one. */
        double trappedWaveError(Complex gain, double rangeM) {
            if (impedancePole.getImaginary() <= 0) {
                return 0;
            }
            Complex formula = wave(gain.multiply(impedancePole).multiply(RESIDUE_FACTOR), impedancePole, rangeM);
            if (!hasTrappedPole) {
                return formula.abs();
            }
            Complex offsetPerM = sheet.offsetPerM(poles.get(0));
            Complex hankel = Complex.I
                    .divide(offsetPerM.add(wavenumberPerM).multiply(8 * rangeM))
                    .add(1);
            Complex truth = wave(amplitudes[0].multiply(hankel), poles.get(0), rangeM);
            double slip = offsetPerM.subtract(sheet.offsetPerM(impedancePole)).getReal() * rangeM;
            return Math.abs(slip) < Math.PI ? truth.subtract(formula).abs() : truth.abs() + formula.abs();
        }
    }

    private static Complex wave(Complex amplitude, Complex pole, double rangeM) {
        return pole.multiply(pole).multiply(-rangeM).exp().multiply(amplitude).multiply(Math.sqrt(rangeM));
    }
}
