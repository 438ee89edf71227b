package org.slabwave.input.internal.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;

/** A unit, in which v stands for (v + offset)·factor of its dimension's base unit; or 10^(v/10)·factor, in decibels. */
public record Unit(String symbol, String dimension, BigDecimal factor, BigDecimal offset, boolean decibels) {
    // Any decimal of fifteen digits survives a double; longer ones were printed by a program, and have no round value.
    private static final int LONGEST_TYPED_NUMBER = 16;

    /** The numeral's value in another unit of this dimension. Decimal arithmetic makes 0.1 mS/m exactly 1e-4 S/m. */
    public double convert(Numeral numeral, Unit target, Place place) {
        double value = numeral.value(place);
        if (symbol.equals(target.symbol)) {
            return value;
        }
        double converted;
        if (decibels || target.decibels || numeral.plain().length() > LONGEST_TYPED_NUMBER) {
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

    private double toBase(double value) {
        return (decibels ? Math.pow(10, value / 10) : value + offset.doubleValue()) * factor.doubleValue();
    }

    private double fromBase(double base) {
        double scaled = base / factor.doubleValue();
        return decibels ? 10 * Math.log10(scaled) : scaled - offset.doubleValue();
    }
}
