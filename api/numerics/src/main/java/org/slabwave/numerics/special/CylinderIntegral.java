package org.slabwave.numerics.special;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/**
 * Hankel's integral, for Re z ≥ 0 and |z| above 0.8: H⁽¹⁾ₙ = √(2/πz)·e^i(z − nπ/2 − π/4)·A, where A is the mean of (1 +
 * it²/2z)^(n − ½) over t under the weight t²ⁿ·e^−t². It is slow, and good to one or two ulp.
 */
final class CylinderIntegral {
    // The path is turned by π/8, away from the branch point t² = 2iz. Then t² = s²·(1 − i)/√2.
    private static final double TURN = Math.PI / 8;
    private static final double STEP = 0.0625;
    private static final int NODES = 124;

    private static final ComplexArray WEIGHT0 = new ComplexArray(NODES);
    private static final ComplexArray WEIGHT1 = new ComplexArray(NODES);

    static {
        for (int n = 1; n < NODES; n++) {
            double part = squarePart(n);
            Complex weight = CylinderPair.expI(part - TURN, part).multiply(2 * STEP / Math.sqrt(Math.PI));
            WEIGHT0.set(n, weight);
            WEIGHT1.set(n, weight.multiply(new Complex(2 * part, -2 * part)));
        }
    }

    private CylinderIntegral() {}

    private static double squarePart(int node) {
        return node * STEP * node * STEP / Math.sqrt(2);
    }

    /** By the trapezoidal rule. Only A − 1 is summed, and the small terms first, which keeps rounding out of A. */
    static CylinderPair scaledHankel1(Complex z) {
        Complex slope = new Complex(0.5, 0.5).divide(z);
        double re0 = 0;
        double im0 = 0;
        double re1 = 0;
        double im1 = 0;
        for (int n = NODES - 1; n > 0; n--) {
            double x = slope.getReal() * squarePart(n);
            double y = slope.getImaginary() * squarePart(n);
            double modulus = Math.sqrt((1 + x) * (1 + x) + y * y);
            double rootRe = Math.sqrt(0.5 * (modulus + 1 + x));
            double rootIm = 0.5 * y / rootRe;
            // root − 1 = (x + iy)/(root + 1), and 1/root − 1 = −(root − 1)/root.
            double norm = modulus + 2 * rootRe + 1;
            double aboveRe = (x * (rootRe + 1) + y * rootIm) / norm;
            double aboveIm = (y * (rootRe + 1) - x * rootIm) / norm;
            double belowRe = -(aboveRe * rootRe + aboveIm * rootIm) / modulus;
            double belowIm = -(aboveIm * rootRe - aboveRe * rootIm) / modulus;
            re0 += WEIGHT0.re()[n] * belowRe - WEIGHT0.im()[n] * belowIm;
            im0 += WEIGHT0.re()[n] * belowIm + WEIGHT0.im()[n] * belowRe;
            re1 += WEIGHT1.re()[n] * aboveRe - WEIGHT1.im()[n] * aboveIm;
            im1 += WEIGHT1.re()[n] * aboveIm + WEIGHT1.im()[n] * aboveRe;
        }
        Complex lead0 = new Complex(1, -1).divide(z.multiply(Math.PI).sqrt());
        Complex lead1 = lead0.multiply(new Complex(0, -1));
        CylinderPair pair = new CylinderPair();
        pair.set(lead0.add(lead0.multiply(new Complex(re0, im0))), lead1.add(lead1.multiply(new Complex(re1, im1))));
        return pair;
    }

    /** J = (H⁽¹⁾ + H⁽²⁾)/2. */
    static CylinderPair besselJ(Complex z) {
        CylinderPair first = scaledHankel1(z);
        CylinderPair mirror = scaledHankel1(z.conjugate());
        Complex forward = CylinderPair.expI(z.getReal(), z.getImaginary()).multiply(0.5);
        Complex backward = CylinderPair.expI(-z.getReal(), -z.getImaginary()).multiply(0.5);
        CylinderPair pair = new CylinderPair();
        pair.set(
                first.order0().multiply(forward).add(mirror.order0().conjugate().multiply(backward)),
                first.order1().multiply(forward).add(mirror.order1().conjugate().multiply(backward)));
        return pair;
    }
}
