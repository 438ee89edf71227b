package org.slabwave.solver.exact.integral;

/**
 * A straight piece of the path, in the variable x = λL, where L is the {@linkplain IntegrationPath#lengthScaleM length
 * scale}. Its ends have few binary digits, so that centre and half-width are exact and neighbours agree on the phase
 * e^−ix where they meet. At long range the answer is what remains when those phases cancel.
 */
final class Panel {
    private static final double[] NONE = {};
    private static final int STRIDE = 4;

    final CylinderChoice cylinder;
    final double centreRe;
    final double centreIm;
    final double halfRe;
    final double halfIm;

    /** For each term: the real and imaginary part of its integral, the fit's error, and the error from rounding. */
    private double[] results = NONE;

    private Panel(CylinderChoice cylinder, double centreRe, double centreIm, double halfRe, double halfIm) {
        this.cylinder = cylinder;
        this.centreRe = centreRe;
        this.centreIm = centreIm;
        this.halfRe = halfRe;
        this.halfIm = halfIm;
    }

    static Panel between(CylinderChoice cylinder, double fromRe, double fromIm, double toRe, double toIm) {
        return new Panel(cylinder, (fromRe + toRe) / 2, (fromIm + toIm) / 2, (toRe - fromRe) / 2, (toIm - fromIm) / 2);
    }

    /** The first half for side −1, the second for +1. */
    Panel half(int side) {
        return new Panel(cylinder, centreRe + side * halfRe / 2, centreIm + side * halfIm / 2, halfRe / 2, halfIm / 2);
    }

    /** Whether its nodes would still be distinct numbers after halving. */
    boolean canBeHalved() {
        return halfRe > 0x1p-40 * centreRe;
    }

    boolean coincidesWith(Panel other) {
        return cylinder == other.cylinder
                && centreRe == other.centreRe
                && centreIm == other.centreIm
                && halfRe == other.halfRe
                && halfIm == other.halfIm;
    }

    void open(int termCount) {
        results = new double[STRIDE * termCount];
    }

    void record(int term, double re, double im, double fitError, double roundingError) {
        results[STRIDE * term] = re;
        results[STRIDE * term + 1] = im;
        results[STRIDE * term + 2] = fitError;
        results[STRIDE * term + 3] = roundingError;
    }

    double re(int term) {
        return results[STRIDE * term];
    }

    double im(int term) {
        return results[STRIDE * term + 1];
    }

    /** The part of the error that halving would reduce. */
    double fitError(int term) {
        return results[STRIDE * term + 2];
    }

    double roundingError(int term) {
        return results[STRIDE * term + 3];
    }
}
