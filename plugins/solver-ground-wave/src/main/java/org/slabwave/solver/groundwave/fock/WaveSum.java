package org.slabwave.solver.groundwave.fock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.numerics.array.ComplexArrays;

/**
 * √(πx/i) Σ c·e<sup>−ixt</sup>, the form of both the residue series and the quadrature of its integral. All that costs
 * time is in the terms, which serve every range.
 */
final class WaveSum {
    /** What cutting the series short, or the step of the quadrature, leaves of W. */
    static final double ERROR = 2e-5;

    /** One wave, with its c in W and in the slope of W. */
    record Term(Complex t, ValueAndSlope c) {}

    private final ComplexArray rates;
    private final ComplexArray factors;
    private final ComplexArray slopeFactors;
    /** The x past which each term, and all that follow it, are negligible. */
    private final double[] lastX;

    /** A sum that leaves out, at each x, the terms under this share of a less damped one. */
    WaveSum(List<Term> unordered, double negligibleShare) {
        List<Term> terms = new ArrayList<>(unordered);
        terms.sort(Comparator.comparingDouble(term -> -term.t().getImaginary()));
        int count = terms.size();
        rates = new ComplexArray(count);
        factors = new ComplexArray(count);
        slopeFactors = new ComplexArray(count);
        lastX = new double[count];
        double[] logSizes = new double[count];
        for (int n = 0; n < count; n++) {
            Term term = terms.get(n);
            rates.set(n, term.t().getImaginary(), -term.t().getReal());
            factors.set(n, term.c().value());
            slopeFactors.set(n, term.c().slope());
            logSizes[n] = Math.log(Phasors.abs(term.c().value()) + Double.MIN_NORMAL);
        }
        double margin = -Math.log(negligibleShare);
        for (int n = count - 1; n >= 0; n--) {
            double last = Double.POSITIVE_INFINITY;
            // The least damped term may be a trapped wave that the antennas barely excite.
            for (int leader = 0; leader < Math.min(n, 2); leader++) {
                last = Math.min(
                        last, (logSizes[n] - logSizes[leader] + margin) / Math.abs(rates.re()[leader] - rates.re()[n]));
            }
            lastX[n] = n == count - 1 ? last : Math.max(last, lastX[n + 1]);
        }
    }

    /** The sum, with the sum of its terms' sizes as envelope. */
    AttenuationValue at(double x, Workspace workspace) {
        int count = 1;
        while (count < lastX.length && x < lastX[count]) {
            count++;
        }
        workspace.makeRoomFor(lastX.length);
        ComplexArrays.scale(rates, x, 0, workspace.exponents, count);
        ComplexArrays.exp(workspace.exponents, workspace.waves, workspace.spare, count);
        double[] waveRe = workspace.waves.re();
        double[] waveIm = workspace.waves.im();
        double re = 0;
        double im = 0;
        double envelope = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double slopeEnvelope = 0;
        for (int n = 0; n < count; n++) {
            double termRe = waveRe[n] * factors.re()[n] - waveIm[n] * factors.im()[n];
            double termIm = waveRe[n] * factors.im()[n] + waveIm[n] * factors.re()[n];
            re += termRe;
            im += termIm;
            envelope += Math.abs(termRe) + Math.abs(termIm);
            termRe = waveRe[n] * slopeFactors.re()[n] - waveIm[n] * slopeFactors.im()[n];
            termIm = waveRe[n] * slopeFactors.im()[n] + waveIm[n] * slopeFactors.re()[n];
            slopeRe += termRe;
            slopeIm += termIm;
            slopeEnvelope += Math.abs(termRe) + Math.abs(termIm);
        }
        double scale = Math.sqrt(Math.PI * x / 2);
        ValueAndSlope wave = new ValueAndSlope(
                new Complex(scale * (re + im), scale * (im - re)),
                new Complex(scale * (slopeRe + slopeIm), scale * (slopeIm - slopeRe)));
        return new AttenuationValue(wave, scale * envelope, scale * slopeEnvelope, ERROR);
    }
}
