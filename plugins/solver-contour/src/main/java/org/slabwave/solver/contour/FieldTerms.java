package org.slabwave.solver.contour;

import org.slabwave.numerics.spectrum.DipoleTerms;

/** Some part of the field, as the terms of {@link DipoleTerms} with their absolute errors. */
final class FieldTerms {
    /** A few roundings. */
    static final double ROUNDING = 2 * Math.ulp(1.0);

    final double[] re = new double[DipoleTerms.MOST];
    final double[] im = new double[DipoleTerms.MOST];
    final double[] errors = new double[DipoleTerms.MOST];

    FieldTerms add(FieldTerms other) {
        for (int term = 0; term < re.length; term++) {
            re[term] += other.re[term];
            im[term] += other.im[term];
            errors[term] += other.errors[term];
        }
        return this;
    }

    double size(int term) {
        return Math.abs(re[term]) + Math.abs(im[term]);
    }
}
