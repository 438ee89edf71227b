package org.slabwave.solver.march.step;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/** Arithmetic on the first {@code count} elements of a row. Each loop is small and branch-free, so that it vectorises. */
final class RowArithmetic {
    private RowArithmetic() {}

    /** out = p·a + q·b + r·c. */
    static void combine(
            double p, ComplexArray a, double q, ComplexArray b, double r, ComplexArray c, ComplexArray out, int count) {
        combine(p, a.re(), q, b.re(), r, c.re(), out.re(), count);
        combine(p, a.im(), q, b.im(), r, c.im(), out.im(), count);
    }

    /** out = a + factor·b; out may be a, but not b. */
    static void addScaled(ComplexArray a, Complex factor, ComplexArray b, ComplexArray out, int count) {
        combine(1, a.re(), factor.getReal(), b.re(), -factor.getImaginary(), b.im(), out.re(), count);
        combine(1, a.im(), factor.getReal(), b.im(), factor.getImaginary(), b.re(), out.im(), count);
    }

    /** out = Σ weights[n]·rows[n], over the five nodes. */
    static void sum(double[] weights, ComplexArray[] rows, ComplexArray out, int count) {
        combine(weights[0], rows[0], weights[1], rows[1], weights[2], rows[2], out, count);
        combine(1, out, weights[3], rows[3], weights[4], rows[4], out, count);
    }

    /** out −= a·b. */
    static void subtractProduct(ComplexArray a, ComplexArray b, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int n = 0; n < count; n++) {
            double re = outRe[n] - (aRe[n] * bRe[n] - aIm[n] * bIm[n]);
            double im = outIm[n] - (aRe[n] * bIm[n] + aIm[n] * bRe[n]);
            outRe[n] = re;
            outIm[n] = im;
        }
    }

    private static void combine(
            double p, double[] a, double q, double[] b, double r, double[] c, double[] out, int count) {
        for (int n = 0; n < count; n++) {
            out[n] = p * a[n] + q * b[n] + r * c[n];
        }
    }
}
