package org.slabwave.solver.exact.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.numerics.array.ComplexArrays;
import org.slabwave.solver.exact.integral.Terms;

/**
 * Evaluates patches at a block's points, in order. Neighbours that share a patch and a height form a run, which is summed
 * over height once and then evaluated stage by stage, so that the loops vectorise.
 */
public final class Interpolator {
    private static final int LONGEST_RUN = 256;

    private final Rectangle root;
    private final CommonPhase commonPhase;
    private final FieldBlock block;
    private final double[] polynomials = new double[ChebyshevAxis.NODES];
    private final double[] row;
    private final double[] positions;
    private final double[] spreadings;

    /** Each term's real and imaginary part along the run, less the common phase and the spreading. */
    private final double[][] envelopes;

    private final ComplexArray exponents;
    private final ComplexArray phases;
    private final ComplexArray work;
    private @Nullable Patch patch;
    private int runStart;
    private int runEnd;
    private int phasesStart;
    private int phasesEnd;

    Interpolator(Rectangle root, CommonPhase commonPhase, int termCount, FieldBlock block) {
        this.root = root;
        this.commonPhase = commonPhase;
        this.block = block;
        int length = Math.min(LONGEST_RUN, block.size());
        row = new double[2 * termCount * ChebyshevAxis.NODES];
        positions = new double[length];
        spreadings = new double[length];
        envelopes = new double[2 * termCount][length];
        exponents = new ComplexArray(length);
        phases = new ComplexArray(length);
        work = new ComplexArray(length);
    }

    /** Fills the terms and their errors at a point, or returns false if no patch covers it. */
    public boolean interpolate(int point, Terms out) {
        if (point >= runEnd) {
            startRun(point);
        }
        if (patch == null) {
            return false;
        }
        int at = point - runStart;
        double spreading = spreadings[at];
        double factorRe = spreading * phases.re()[point - phasesStart];
        double factorIm = spreading * phases.im()[point - phasesStart];
        for (int term = 0; term < out.count(); term++) {
            out.setProduct(term, envelopes[2 * term][at], envelopes[2 * term + 1][at], factorRe, factorIm);
            out.errors[term] = spreading * patch.errors[term];
        }
        return true;
    }

    private void startRun(int first) {
        double heightM = block.heightM(first);
        Patch found = root.find(block.rangeM(first), heightM);
        patch = found;
        runStart = first;
        runEnd = first + 1;
        if (found == null) {
            return;
        }
        if (first >= phasesEnd) {
            computePhases(first);
        }
        while (runEnd < phasesEnd && block.heightM(runEnd) == heightM && found.ranges.surrounds(block.rangeM(runEnd))) {
            runEnd++;
        }
        int count = runEnd - first;
        for (int n = 0; n < count; n++) {
            positions[n] = found.ranges.position(block.rangeM(first + n));
            spreadings[n] = found.spreading(block.rangeM(first + n));
        }
        double[] series = sumOverHeight(found, heightM);
        for (int part = 0; part < envelopes.length; part++) {
            sumPowers(series, part * ChebyshevAxis.NODES, positions, envelopes[part], count);
        }
    }

    private double[] sumOverHeight(Patch of, double heightM) {
        if (of.heights.size == 1) {
            return of.coefficients[0];
        }
        Arrays.fill(row, 0);
        ChebyshevAxis.polynomials(of.heights.position(heightM), polynomials);
        for (int order = 0; order < ChebyshevAxis.NODES; order += 3) {
            addThreeOrders(of.coefficients, order);
        }
        return row;
    }

    private void addThreeOrders(double[][] coefficients, int order) {
        double[] first = coefficients[order];
        double[] second = coefficients[order + 1];
        double[] third = coefficients[order + 2];
        double a = polynomials[order];
        double b = polynomials[order + 1];
        double c = polynomials[order + 2];
        double[] sums = row;
        for (int n = 0; n < sums.length; n++) {
            sums[n] += a * first[n] + b * second[n] + c * third[n];
        }
    }

    /** With the coefficients in locals the loop reads nothing but its positions. */
    private static void sumPowers(double[] series, int first, double[] positions, double[] out, int count) {
        double c0 = series[first];
        double c1 = series[first + 1];
        double c2 = series[first + 2];
        double c3 = series[first + 3];
        double c4 = series[first + 4];
        double c5 = series[first + 5];
        double c6 = series[first + 6];
        double c7 = series[first + 7];
        double c8 = series[first + 8];
        double c9 = series[first + 9];
        double c10 = series[first + 10];
        double c11 = series[first + 11];
        double c12 = series[first + 12];
        double c13 = series[first + 13];
        double c14 = series[first + 14];
        double c15 = series[first + 15];
        double c16 = series[first + 16];
        double c17 = series[first + 17];
        for (int n = 0; n < count; n++) {
            double x = positions[n];
            double square = x * x;
            double even = ((((c16 * square + c14) * square + c12) * square + c10) * square + c8) * square + c6;
            double odd = ((((c17 * square + c15) * square + c13) * square + c11) * square + c9) * square + c7;
            out[n] = (((even * square + c4) * square + c2) * square + c0)
                    + x * (((odd * square + c5) * square + c3) * square + c1);
        }
    }

    private void computePhases(int from) {
        int count = Math.min(LONGEST_RUN, block.size() - from);
        double[] lag = exponents.im();
        for (int n = 0; n < count; n++) {
            lag[n] = -commonPhase.radians(block.rangeM(from + n), block.heightM(from + n));
        }
        ComplexArrays.exp(exponents, phases, work, count);
        phasesStart = from;
        phasesEnd = from + count;
    }
}
