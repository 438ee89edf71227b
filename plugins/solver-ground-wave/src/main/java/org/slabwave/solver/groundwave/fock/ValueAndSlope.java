package org.slabwave.solver.groundwave.fock;

import org.apache.commons.math3.complex.Complex;

/**
 * A wave at one height.
 *
 * @param value its value
 * @param slope its upward derivative
 */
public record ValueAndSlope(Complex value, Complex slope) {
    /** No wave. */
    public static final ValueAndSlope ZERO = new ValueAndSlope(Complex.ZERO, Complex.ZERO);

    /** The slope if asked for, and otherwise the value. */
    public Complex part(boolean isSlope) {
        return isSlope ? slope : value;
    }

    /** The sum. */
    public ValueAndSlope plus(ValueAndSlope other) {
        return new ValueAndSlope(value.add(other.value), slope.add(other.slope));
    }

    /** The difference. */
    public ValueAndSlope minus(ValueAndSlope other) {
        return new ValueAndSlope(value.subtract(other.value), slope.subtract(other.slope));
    }

    /** The product. */
    public ValueAndSlope times(Complex factor) {
        return new ValueAndSlope(Phasors.product(value, factor), Phasors.product(slope, factor));
    }

    /** The product. */
    public ValueAndSlope times(double factor) {
        return new ValueAndSlope(Phasors.scaled(value, factor), Phasors.scaled(slope, factor));
    }
}
