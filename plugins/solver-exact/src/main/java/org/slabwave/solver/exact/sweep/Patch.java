package org.slabwave.solver.exact.sweep;

import org.slabwave.solver.exact.integral.Terms;

/**
 * The terms over one rectangle of range and height within a layer, less the common phase and a power of range, as
 * Chebyshev series in height and power series in range. Never written after fitting.
 */
final class Patch {
    final ChebyshevAxis ranges;
    final ChebyshevAxis heights;

    /** By height order, then by term's real and imaginary part, then by power. With a single range, only power 0 is set. */
    final double[][] coefficients;

    /** Each term's absolute error, anywhere in the patch. */
    final double[] errors;

    /** The power of range that was multiplied in, to even out the values. */
    private final int falloff;

    Patch(ChebyshevAxis ranges, ChebyshevAxis heights, int falloff, int termCount) {
        this.ranges = ranges;
        this.heights = heights;
        this.falloff = falloff;
        coefficients = new double[heights.size][2 * termCount * ChebyshevAxis.NODES];
        errors = new double[termCount];
    }

    /**
     * Stores the real (0) or imaginary (1) part of a term, from its Chebyshev coefficients by height order and then range
     * order, and returns a bound on the rounding in summing it.
     */
    double store(int term, int part, double[] chebyshev) {
        double[] series = chebyshev.clone();
        double size = 0;
        for (int row = 0; row < heights.size; row++) {
            ranges.toPowers(series, row * ranges.size);
            for (int power = 0; power < ranges.size; power++) {
                coefficients[row][(2 * term + part) * ChebyshevAxis.NODES + power] = series[row * ranges.size + power];
                size += Math.abs(series[row * ranges.size + power]);
            }
        }
        return ChebyshevAxis.NODES * Math.ulp(1.0) * size;
    }

    /** Divides the common phase and the spreading out of the terms at a point. */
    void removeTrend(Terms terms, CommonPhase commonPhase, double rangeM, double heightM) {
        double radians = commonPhase.radians(rangeM, heightM);
        double size = 1 / spreading(rangeM);
        double cos = size * Math.cos(radians);
        double sin = size * Math.sin(radians);
        for (int term = 0; term < terms.count(); term++) {
            terms.setProduct(term, terms.re[term], terms.im[term], cos, sin);
            terms.errors[term] *= size;
        }
    }

    boolean contains(double rangeM, double heightM) {
        return ranges.contains(rangeM) && heights.contains(heightM);
    }

    /** The factor that turns the series back into the terms at this range. */
    double spreading(double rangeM) {
        double ratio = ranges.centre() / rangeM;
        double factor = 1;
        for (int power = 0; power < falloff; power++) {
            factor *= ratio;
        }
        return factor;
    }
}
