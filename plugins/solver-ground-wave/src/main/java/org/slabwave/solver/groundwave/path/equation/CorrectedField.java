package org.slabwave.solver.groundwave.path.equation;

import org.apache.commons.math3.complex.Complex;

/**
 * A value of the field, with the first-order change that the {@link CoverCorrection} makes to it.
 *
 * @param base the value over pure impedance surfaces
 */
public record CorrectedField(Complex base, Complex shift) {
    static final CorrectedField ZERO = new CorrectedField(Complex.ZERO, Complex.ZERO);

    /** Past this relative size the shift no longer predicts the change, as at a null, and is faded out. */
    private static final double LARGEST_TRUSTED_SHIFT = 2;

    CorrectedField add(CorrectedField other) {
        return new CorrectedField(base.add(other.base), shift.add(other.shift));
    }

    CorrectedField multiply(Complex factor) {
        return new CorrectedField(base.multiply(factor), shift.multiply(factor));
    }

    CorrectedField multiply(double factor) {
        return new CorrectedField(base.multiply(factor), shift.multiply(factor));
    }

    /** The shift's size relative to the base. */
    public double relativeShift() {
        return shift.abs() == 0 ? 0 : shift.abs() / base.abs();
    }

    /** The corrected value. Corrections along a path multiply, so their sum is applied as an exponent. */
    public Complex value() {
        double size = relativeShift() / LARGEST_TRUSTED_SHIFT;
        return size == 0 || Double.isInfinite(size)
                ? base
                : base.multiply(
                        shift.divide(base).divide(Math.hypot(1, size * size)).exp());
    }
}
