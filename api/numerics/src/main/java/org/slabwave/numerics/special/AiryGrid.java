package org.slabwave.numerics.special;

import org.apache.commons.math3.complex.Complex;

/**
 * Ai in the upper half-plane near the origin, by a Taylor step from the nearest point with whole coordinates. The power
 * series about the origin would lose fifteen digits to cancellation at z = 9.
 */
final class AiryGrid {
    private static final int REACH = 9;
    private static final int TERMS = 36;
    private static final double NEGLIGIBLE = 1e-17;
    private static final Airy[][] NODES = new Airy[REACH + 1][2 * REACH + 1];

    // |Ai| grows towards the left, so errors do not grow along a row that starts from the asymptotic series.
    static {
        for (int im = 0; im <= REACH; im++) {
            Airy far = AiryAsymptotics.ai(REACH + 1, im);
            Airy node = new Airy(far.value(), far.derivative(), Complex.ZERO);
            for (int re = REACH; re >= -REACH; re--) {
                node = step(node, re + 1, im, -1, 0);
                NODES[im][re + REACH] = node;
            }
        }
    }

    private AiryGrid() {}

    static boolean covers(double re, double im) {
        return re * re + im * im < REACH * REACH;
    }

    static Airy ai(double re, double im) {
        int nodeRe = (int) Math.rint(re);
        int nodeIm = (int) Math.rint(im);
        return step(NODES[nodeIm][nodeRe + REACH], nodeRe, nodeIm, re - nodeRe, im - nodeIm);
    }

    /** From z to z + h. Since f″ = zf, the coefficients of the series obey n(n − 1)aₙ = z aₙ₋₂ + aₙ₋₃. */
    private static Airy step(Airy from, double zRe, double zIm, double hRe, double hIm) {
        double olderRe = 0;
        double olderIm = 0;
        double oldRe = from.scaledValue().getReal();
        double oldIm = from.scaledValue().getImaginary();
        double lastRe = from.scaledDerivative().getReal();
        double lastIm = from.scaledDerivative().getImaginary();
        double negligible = NEGLIGIBLE * (size(oldRe, oldIm) + size(lastRe, lastIm));
        double valueRe = oldRe + lastRe * hRe - lastIm * hIm;
        double valueIm = oldIm + lastRe * hIm + lastIm * hRe;
        double slopeRe = lastRe;
        double slopeIm = lastIm;
        double powerRe = hRe;
        double powerIm = hIm;
        for (int n = 2; n < TERMS; n++) {
            double nextRe = (zRe * oldRe - zIm * oldIm + olderRe) / (n * (n - 1));
            double nextIm = (zRe * oldIm + zIm * oldRe + olderIm) / (n * (n - 1));
            slopeRe += n * (nextRe * powerRe - nextIm * powerIm);
            slopeIm += n * (nextRe * powerIm + nextIm * powerRe);
            if ((size(oldRe, oldIm) + size(lastRe, lastIm) + size(nextRe, nextIm)) * size(powerRe, powerIm)
                    < negligible) {
                break;
            }
            double raisedRe = powerRe * hRe - powerIm * hIm;
            powerIm = powerRe * hIm + powerIm * hRe;
            powerRe = raisedRe;
            valueRe += nextRe * powerRe - nextIm * powerIm;
            valueIm += nextRe * powerIm + nextIm * powerRe;
            olderRe = oldRe;
            olderIm = oldIm;
            oldRe = lastRe;
            oldIm = lastIm;
            lastRe = nextRe;
            lastIm = nextIm;
        }
        return new Airy(new Complex(valueRe, valueIm), new Complex(slopeRe, slopeIm), Complex.ZERO);
    }

    private static double size(double re, double im) {
        return Math.abs(re) + Math.abs(im);
    }
}
