package org.slabwave.solver.lateral;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Vacuum;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.numerics.special.Faddeeva;

/** Equation at a problem's receivers. */
final class LateralWave implements Solution {
    /** Beyond this the neglected terms rival the formula, and no longer say how wrong it is. */
    private static final double LARGEST_ERROR = 0.5;

    /** Covers the terms beyond those estimated, and interpolation in range. */
    private static final double MARGIN = 1.2;

    private static final double PHASE_ROUNDING = 0x1p-52;
    private static final int CHUNK = 256;

    private final Problem problem;
    private final Spectrum spectrum;
    private final NeglectedTerms neglected;
    private final double wavenumberPerM;
    private final Complex sourceGain;

    /** q/√ρ. */
    private final Complex pole;

    /** E0·ρ·e^(ikρ). */
    private final Complex strengthV;

    LateralWave(Problem problem, Spectrum spectrum, NeglectedTerms neglected) {
        this.problem = problem;
        this.spectrum = spectrum;
        this.neglected = neglected;
        wavenumberPerM = problem.stack().wavenumberPerM();
        sourceGain = spectrum.heightGain(problem.source().heightM());
        pole = CutVariable.impedancePole(spectrum);
        double upwardMoment =
                problem.source().moment() * problem.source().direction().z();
        strengthV = new Complex(0, -wavenumberPerM * Vacuum.IMPEDANCE_OHM * upwardMoment / (2 * Math.PI));
    }

    @Override
    public void fill(FieldBlock block) {
        Sweep sweep = new Sweep(block);
        int from = 0;
        while (from < block.size()) {
            int to = from + 1;
            while (to < block.size() && block.heightM(to) == block.heightM(from)) {
                to++;
            }
            sweep.fillOneHeight(from, to);
            from = to;
        }
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return LateralDiagnostics.of(problem, spectrum);
    }

    /** The working space for one block. */
    private final class Sweep {
        private final FieldBlock block;
        private final NeglectedTerms.Sampler sampler = neglected.sampler();
        private final ComplexArray attenuation;
        private final ComplexArray exponent;
        private final ComplexArray phase;
        private final ComplexArray work;

        Sweep(FieldBlock block) {
            this.block = block;
            int length = Math.min(CHUNK, block.size());
            attenuation = new ComplexArray(length);
            exponent = new ComplexArray(length);
            phase = new ComplexArray(length);
            work = new ComplexArray(length);
        }

        void fillOneHeight(int from, int to) {
            double heightM = block.heightM(from);
            if (spectrum.isZero(heightM, FieldPart.TOTAL)) {
                for (int point = from; point < to; point++) {
                    block.set(point, FieldComponent.EZ, 0, 0);
                    block.setError(point, 0);
                }
                return;
            }
            Complex gain = sourceGain.multiply(spectrum.heightGain(heightM));
            ErrorCurve curve = sampler.atHeight(heightM);
            for (int first = from; first < to; first += CHUNK) {
                int count = Math.min(CHUNK, to - first);
                evaluate(first, count, gain.multiply(strengthV));
                write(first, count, gain.abs(), curve);
            }
        }

        /** Leaves f in {@code attenuation}, and Ez·ρ in {@code phase}. */
        private void evaluate(int first, int count, Complex amplitudeV) {
            for (int i = 0; i < count; i++) {
                double rangeM = block.rangeM(first + i);
                double root = Math.sqrt(rangeM);
                Faddeeva.attenuation(pole.getReal() * root, pole.getImaginary() * root, attenuation, i);
                exponent.im()[i] = -wavenumberPerM * rangeM;
            }
            ComplexArrays.exp(exponent, phase, work, count);
            ComplexArrays.multiply(phase, attenuation, phase, count);
            ComplexArrays.scale(phase, amplitudeV.getReal(), amplitudeV.getImaginary(), phase, count);
        }

        private void write(int first, int count, double gain, ErrorCurve curve) {
            for (int i = 0; i < count; i++) {
                int point = first + i;
                double rangeM = block.rangeM(point);
                double re = phase.re()[i] / rangeM;
                double im = phase.im()[i] / rangeM;
                if (Math.abs(re) + Math.abs(im) < Double.MIN_NORMAL) {
                    block.decline(point, "the lateral wave underflows");
                    continue;
                }
                double error = error(rangeM, gain * modulus(attenuation, i), curve);
                if (error <= LARGEST_ERROR) {
                    block.set(point, FieldComponent.EZ, re, im);
                    block.setError(point, error);
                } else {
                    block.decline(point, curve.mainCause(rangeM).reason());
                }
            }
        }

        /** Relative to the true field, which may be weaker than the formula by all that is neglected. */
        private double error(double rangeM, double size, ErrorCurve curve) {
            double doubt = MARGIN * curve.at(rangeM) + size * PHASE_ROUNDING * wavenumberPerM * rangeM;
            return doubt < size ? doubt / (size - doubt) : Double.POSITIVE_INFINITY;
        }
    }

    private static double modulus(ComplexArray values, int index) {
        double re = values.re()[index];
        double im = values.im()[index];
        return Math.sqrt(re * re + im * im);
    }
}
