package org.slabwave.solver.march.propagation;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.slabwave.api.region.ComplexArray;

/** How a channel's strength varies with azimuth: the sum of c·e^(inφ) for n from −N to N. */
public final class AzimuthPattern {
    /** The pattern and two of its derivatives in one direction. A reusable buffer. */
    public static final class Value {
        public double re;
        public double im;
        public double slopeRe;
        public double slopeIm;
        /** |Σ (n² − 1)·c·e^(inφ)| over the orders that no dipole has. Over 2kρ, it is what the far pattern misses at a range. */
        public double bend;
    }

    private final int highestOrder;
    private final ComplexArray terms;

    private AzimuthPattern(int highestOrder) {
        this.highestOrder = highestOrder;
        terms = new ComplexArray(2 * highestOrder + 1);
    }

    static AzimuthPattern constant(double strength) {
        AzimuthPattern pattern = new AzimuthPattern(0);
        pattern.terms.set(0, strength, 0);
        return pattern;
    }

    /** cosWeight·cos φ + sinWeight·sin φ. */
    static AzimuthPattern figureOfEight(double cosWeight, double sinWeight) {
        AzimuthPattern pattern = new AzimuthPattern(1);
        pattern.terms.set(0, cosWeight / 2, sinWeight / 2);
        pattern.terms.set(2, cosWeight / 2, -sinWeight / 2);
        return pattern;
    }

    /** The pattern through an odd number of values, evenly spaced from azimuth zero. */
    static AzimuthPattern through(Complex[] values) {
        AzimuthPattern pattern = new AzimuthPattern(values.length / 2);
        for (int order = -pattern.highestOrder; order <= pattern.highestOrder; order++) {
            Complex sum = Complex.ZERO;
            for (int sample = 0; sample < values.length; sample++) {
                sum = sum.add(values[sample].multiply(
                        ComplexUtils.polar2Complex(1, -2 * Math.PI * order * sample / values.length)));
            }
            pattern.terms.set(order + pattern.highestOrder, sum.divide(values.length));
        }
        return pattern;
    }

    public void evaluate(double cos, double sin, Value value) {
        value.re = terms.re()[highestOrder];
        value.im = terms.im()[highestOrder];
        value.slopeRe = 0;
        value.slopeIm = 0;
        double bendRe = 0;
        double bendIm = 0;
        double cosOrder = 1;
        double sinOrder = 0;
        for (int order = 1; order <= highestOrder; order++) {
            double next = cosOrder * cos - sinOrder * sin;
            sinOrder = sinOrder * cos + cosOrder * sin;
            cosOrder = next;
            for (int sign = -1; sign <= 1; sign += 2) {
                int term = highestOrder + sign * order;
                double re = terms.re()[term] * cosOrder - terms.im()[term] * sign * sinOrder;
                double im = terms.im()[term] * cosOrder + terms.re()[term] * sign * sinOrder;
                value.re += re;
                value.im += im;
                value.slopeRe -= sign * order * im;
                value.slopeIm += sign * order * re;
                bendRe += (order * order - 1) * re;
                bendIm += (order * order - 1) * im;
            }
        }
        value.bend = Math.sqrt(bendRe * bendRe + bendIm * bendIm);
    }
}
