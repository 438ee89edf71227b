package org.slabwave.solver.march.step;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/** Arithmetic on the first {@code count} entries of a row. Each loop is small and branch-free, so that it vectorises. */
final class RowArithmetic {
    private RowArithmetic() {}

    /** out = p·a + q·b. */
    static void combine(double p, ComplexArray a, double q, ComplexArray b, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int n = 0; n < count; n++) {
            double re = p * aRe[n] + q * bRe[n];
            double im = p * aIm[n] + q * bIm[n];
            outRe[n] = re;
            outIm[n] = im;
        }
    }

    /** out = Σ weights[n]·rows[n], over five rows. */
    static void sum(double[] weights, ComplexArray[] rows, ComplexArray out, int count) {
        sum(weights, rows[0].re(), rows[1].re(), rows[2].re(), rows[3].re(), rows[4].re(), out.re(), count);
        sum(weights, rows[0].im(), rows[1].im(), rows[2].im(), rows[3].im(), rows[4].im(), out.im(), count);
    }

    private static void sum(
            double[] weights, double[] a, double[] b, double[] c, double[] d, double[] e, double[] out, int count) {
        double p = weights[0];
        double q = weights[1];
        double r = weights[2];
        double s = weights[3];
        double t = weights[4];
        for (int n = 0; n < count; n++) {
            out[n] = p * a[n] + q * b[n] + r * c[n] + s * d[n] + t * e[n];
        }
    }

    /** out += factor·a. */
    static void addScaled(Complex factor, ComplexArray a, ComplexArray out, int count) {
        double factorRe = factor.getReal();
        double factorIm = factor.getImaginary();
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int n = 0; n < count; n++) {
            double re = outRe[n] + (factorRe * aRe[n] - factorIm * aIm[n]);
            double im = outIm[n] + (factorRe * aIm[n] + factorIm * aRe[n]);
            outRe[n] = re;
            outIm[n] = im;
        }
    }

    /** first += p·a and second += q·a, with a read from a later entry on. That keeps it from vectorising, so it does both at once. */
    static void addScaledTwice(
            ComplexArray a, int start, Complex p, ComplexArray first, Complex q, ComplexArray second, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] firstRe = first.re();
        double[] firstIm = first.im();
        double[] secondRe = second.re();
        double[] secondIm = second.im();
        for (int n = 0; n < count; n++) {
            double re = aRe[start + n];
            double im = aIm[start + n];
            firstRe[n] += p.getReal() * re - p.getImaginary() * im;
            firstIm[n] += p.getReal() * im + p.getImaginary() * re;
            secondRe[n] += q.getReal() * re - q.getImaginary() * im;
            secondIm[n] += q.getReal() * im + q.getImaginary() * re;
        }
    }

    /** out = c + a·b; out may be c. */
    static void addProduct(ComplexArray c, ComplexArray a, ComplexArray b, ComplexArray out, int count) {
        double[] cRe = c.re();
        double[] cIm = c.im();
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int n = 0; n < count; n++) {
            double re = cRe[n] + (aRe[n] * bRe[n] - aIm[n] * bIm[n]);
            double im = cIm[n] + (aRe[n] * bIm[n] + aIm[n] * bRe[n]);
            outRe[n] = re;
            outIm[n] = im;
        }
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

    /** Fills a row, up to a total length, with copies of its first entries. */
    static void repeat(ComplexArray row, int count, int total) {
        for (int filled = count; filled < total; filled *= 2) {
            int length = Math.min(filled, total - filled);
            System.arraycopy(row.re(), 0, row.re(), filled, length);
            System.arraycopy(row.im(), 0, row.im(), filled, length);
        }
    }
}
