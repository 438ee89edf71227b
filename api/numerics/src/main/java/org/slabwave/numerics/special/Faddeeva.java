package org.slabwave.numerics.special;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/**
 * Faddeeva's function w(z) = e<sup>−z²</sup> erfc(−iz), and the attenuation function of a flat earth that is made from
 * it. Both are entire. An argument that is not finite gives NaN, and a value too large for a double is not finite.
 */
public final class Faddeeva {
    private static final double SQRT_PI = Math.sqrt(Math.PI);

    /** e to this power is zero in a double. */
    private static final double UNDERFLOW_EXPONENT = -746;

    /** w(z) = (i/π) ∫ e^(−t²) dt/(z − t), less its term n = 0. */
    private static final FaddeevaSeries W = new FaddeevaSeries((t, angle) -> Math.cos(angle));

    /** f(−z) = (1/√π) ∫ t e^(−t²) dt/(t − z). A separate series avoids the cancellation in 1 − i√π q w at large z. */
    private static final FaddeevaSeries F = new FaddeevaSeries((t, angle) -> SQRT_PI * t * Math.sin(angle));

    private Faddeeva() {}

    /**
     * w(z), to 1e-13 of its modulus. Below the real axis it is 2e<sup>−z²</sup> − w(−z), and next to its zeros there the
     * error is relative to those terms.
     */
    public static Complex w(Complex z) {
        if (z.isNaN() || z.isInfinite()) {
            return Complex.NaN;
        }
        if (z.getImaginary() < 0) {
            return gaussian(z.getReal(), z.getImaginary()).multiply(2).subtract(w(z.negate()));
        }
        Complex u = new Complex(FaddeevaSeries.SCALE + z.getImaginary(), -z.getReal()).reciprocal();
        ComplexArray sum = new ComplexArray(1);
        W.sum(u.getReal(), u.getImaginary(), sum, 0);
        return sum.get(0).add(u.divide(SQRT_PI));
    }

    /** e^(−z²), with the digits that rounding drops from z² put back: the exponential would magnify their loss. */
    private static Complex gaussian(double x, double y) {
        if ((y - x) * (y + x) < UNDERFLOW_EXPONENT) {
            return Complex.ZERO;
        }
        double xx = x * x;
        double yy = y * y;
        double growth = yy - xx;
        double lostInDifference = xx > yy ? yy - (xx + growth) : (yy - growth) - xx;
        double lostGrowth = lostInDifference + (Math.fma(y, y, -yy) - Math.fma(x, x, -xx));
        double phase = -2 * x * y;
        double lostPhase = Math.fma(-2 * x, y, -phase);
        return new Complex(growth, phase).exp().multiply(new Complex(lostGrowth, lostPhase).exp());
    }

    /**
     * The attenuation function f = 1 − i√π q w(−q) of a flat surface of impedance Δ, for the time factor
     * e<sup>+iωt</sup>. Here q = e<sup>−iπ/4</sup> √(kρ/2) Δ, whose square is the numerical distance p; form q so, never
     * as a root of p.
     *
     * <p>For Im q ≤ 0 it tends to −1/(2q²), and is right to 1e-13 of its modulus up to |q| = 1e150. For Im q &gt; 0 it
     * also holds the trapped wave −2i√π q e<sup>−q²</sup>, whose error is that of a few ulp in q².
     */
    public static Complex attenuation(Complex q) {
        ComplexArray out = new ComplexArray(1);
        attenuation(q.getReal(), q.getImaginary(), out, 0);
        return out.get(0);
    }

    /** Like {@link #attenuation(Complex)}, but allocates nothing: the value goes in one element of {@code out}. */
    public static void attenuation(double qRe, double qIm, ComplexArray out, int index) {
        boolean trapped = qIm > 0;
        double re = FaddeevaSeries.SCALE + Math.abs(qIm);
        double im = trapped ? -qRe : qRe;
        double inverseNorm = 1 / (re * re + im * im);
        F.sum(re * inverseNorm, -im * inverseNorm, out, index);
        if (trapped) {
            addTrappedWave(qRe, qIm, out, index);
        }
    }

    private static void addTrappedWave(double qRe, double qIm, ComplexArray out, int index) {
        double growth = (qIm - qRe) * (qIm + qRe);
        if (growth < UNDERFLOW_EXPONENT) {
            return;
        }
        double modulus = 2 * SQRT_PI * Math.exp(growth);
        double cos = modulus * Math.cos(2 * qRe * qIm);
        double sin = modulus * Math.sin(2 * qRe * qIm);
        out.re()[index] += qIm * cos - qRe * sin;
        out.im()[index] -= qRe * cos + qIm * sin;
    }
}
