package org.slabwave.numerics.array;

import java.util.Arrays;
import org.slabwave.api.region.ComplexArray;

/**
 * Element-by-element arithmetic on the first {@code count} elements of complex arrays. Each loop is small and free of
 * branches, so that the JIT vectorises it with no flags. Unless stated, the output may be one of the inputs.
 */
public final class ComplexArrays {
    private ComplexArrays() {}

    /** out = re + i·im. */
    public static void fill(double re, double im, ComplexArray out, int count) {
        Arrays.fill(out.re(), 0, count, re);
        Arrays.fill(out.im(), 0, count, im);
    }

    /** out = a. */
    public static void copy(ComplexArray a, ComplexArray out, int count) {
        System.arraycopy(a.re(), 0, out.re(), 0, count);
        System.arraycopy(a.im(), 0, out.im(), 0, count);
    }

    /** out = a + (re + i·im). */
    public static void shift(ComplexArray a, double re, double im, ComplexArray out, int count) {
        shift(a.re(), re, out.re(), count);
        shift(a.im(), im, out.im(), count);
    }

    private static void shift(double[] a, double by, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + by;
        }
    }

    /** out = a + factor·b. */
    public static void add(ComplexArray a, double factor, ComplexArray b, ComplexArray out, int count) {
        add(a.re(), factor, b.re(), out.re(), count);
        add(a.im(), factor, b.im(), out.im(), count);
    }

    private static void add(double[] a, double factor, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + factor * b[i];
        }
    }

    /** out = a·(re + i·im). */
    public static void scale(ComplexArray a, double re, double im, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int i = 0; i < count; i++) {
            double x = aRe[i];
            double y = aIm[i];
            outRe[i] = x * re - y * im;
            outIm[i] = x * im + y * re;
        }
    }

    /** out = a·b. */
    public static void multiply(ComplexArray a, ComplexArray b, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] bRe = b.re();
        double[] bIm = b.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int i = 0; i < count; i++) {
            double re = aRe[i] * bRe[i] - aIm[i] * bIm[i];
            double im = aRe[i] * bIm[i] + aIm[i] * bRe[i];
            outRe[i] = re;
            outIm[i] = im;
        }
    }

    /** out = 1/a, for |a| from 1e-150 to 1e150. */
    public static void reciprocal(ComplexArray a, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        for (int i = 0; i < count; i++) {
            double x = aRe[i];
            double y = aIm[i];
            double inverseNorm = 1 / (x * x + y * y);
            outRe[i] = x * inverseNorm;
            outIm[i] = -y * inverseNorm;
        }
    }

    /**
     * out = √a with Re ≥ 0, for |a| from 1e-150 to 1e150. On the cut, the negative real axis, the root is positive
     * imaginary whatever the sign of zero. The output must not be the input.
     */
    public static void sqrt(ComplexArray a, ComplexArray out, int count) {
        double[] aRe = a.re();
        double[] aIm = a.im();
        double[] outRe = out.re();
        double[] outIm = out.im();
        largerPartOfRoot(aRe, aIm, outRe, count);
        smallerPartOfRoot(aIm, outRe, outIm, count);
        for (int i = 0; i < count; i++) {
            if (aRe[i] < 0) {
                double larger = outRe[i];
                outRe[i] = Math.abs(outIm[i]);
                outIm[i] = aIm[i] < 0 ? -larger : larger;
            }
        }
    }

    private static void largerPartOfRoot(double[] re, double[] im, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(0.5 * (Math.sqrt(re[i] * re[i] + im[i] * im[i]) + Math.abs(re[i])));
        }
    }

    private static void smallerPartOfRoot(double[] im, double[] larger, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = 0.5 * im[i] / larger[i];
        }
    }

    /**
     * out = e<sup>z</sup>, to a few ulp of its modulus while |Im z| is under 1e6, and beyond that to the effect of one
     * ulp in z. It is zero below Re z = −708. The three arrays must differ.
     */
    public static void exp(ComplexArray z, ComplexArray out, ComplexArray work, int count) {
        Exponential.exp(z, out, work, count);
    }

    /**
     * Like {@link #exp}, and also complement = (1 − e<sup>2z</sup>)/2, which keeps its relative accuracy at small z. The
     * four arrays must differ.
     */
    public static void expAndComplement(
            ComplexArray z, ComplexArray out, ComplexArray complement, ComplexArray work, int count) {
        Exponential.exp(z, out, work, count);
        Exponential.complement(out, work, complement, count);
    }
}
