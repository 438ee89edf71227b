package org.slabwave.input.internal.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;

/**
 * A unit, in which v stands for (v + offset)·factor of its dimension's base unit; or, in decibels, for
 * 10^(v/decibelsPerDecade)·factor.
 *
 * @param decibelsPerDecade 10 for a power, 20 for a field, and 0 if the unit is linear
 */
public record Unit(String symbol, String dimension, BigDecimal factor, BigDecimal offset, int decibelsPerDecade) {
    // Any decimal of fifteen digits survives a double; longer ones were printed by a program, and have no round value.
    private static final int LONGEST_TYPED_NUMBER = 16;

    /** The numeral's value in another unit of this dimension. Decimal arithmetic makes 0.1 mS/m exactly 1e-4 S/m. */
    public double convert(Numeral numeral, Unit target, Place place) {
        double value = numeral.value(place);
        if (symbol.equals(target.symbol)) {
            return value;
        }
        double converted;
        if (isDecibels() || target.isDecibels() || numeral.plain().length() > LONGEST_TYPED_NUMBER) {
            converted = target.fromBase(toBase(value));
        } else {
            BigDecimal typed = value == 0 ? BigDecimal.ZERO : new BigDecimal(numeral.plain());
            BigDecimal base = typed.add(offset).multiply(factor);
            BigDecimal scaled = target.factor.compareTo(BigDecimal.ONE) == 0
                    ? base
                    : base.divide(target.factor, MathContext.DECIMAL128);
            converted = scaled.subtract(target.offset).doubleValue();
        }
        if (!Double.isFinite(converted)) {
            throw place.refuse(Quoting.shorten(numeral.plain()) + " " + symbol + " is out of range");
        }
        return converted;
    }

    /** Whether twice the number is twice the quantity, as it is not in decibels or degrees Celsius. */
    public boolean isProportional() {
        return !isDecibels() && offset.signum() == 0;
    }

    private boolean isDecibels() {
        return decibelsPerDecade > 0;
    }

    public double toBase(double value) {
        return (isDecibels() ? Math.pow(10, value / decibelsPerDecade) : value + offset.doubleValue())
                * factor.doubleValue();
    }

    public double fromBase(double base) {
        double scaled = base / factor.doubleValue();
        return isDecibels() ? decibelsPerDecade * Math.log10(scaled) : scaled - offset.doubleValue();
    }
}
