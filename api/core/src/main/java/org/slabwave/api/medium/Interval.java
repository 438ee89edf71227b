package org.slabwave.api.medium;

import java.util.function.DoubleFunction;
import org.slabwave.api.NumberText;
import org.slabwave.api.internal.Require;

/**
 * The numbers from one limit to another, both included. Either may be infinite.
 *
 * @param min the lower limit
 * @param max the upper limit
 */
public record Interval(double min, double max) {
    /** Every number. */
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Zero and above. */
    public static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

    /** Above zero. */
    public static final Interval POSITIVE = new Interval(Double.MIN_VALUE, Double.POSITIVE_INFINITY);

    /** Checks that the limits are in order. */
    public Interval {
        Require.that(min <= max, "an interval's limits must be in order");
    }

    /** Whether the value lies within the limits. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The interval in words, such as "0 to 40" or "above 0". */
    @Override
    public String toString() {
        return inWords(NumberText::exact);
    }

    /** The same, with each limit written by this function, which may add a unit. */
    String inWords(DoubleFunction<String> text) {
        if (Double.isInfinite(max)) {
            if (Double.isInfinite(min)) {
                return "any";
            }
            return min == Double.MIN_VALUE ? "above 0" : text.apply(min) + " or more";
        }
        if (Double.isInfinite(min)) {
            return text.apply(max) + " or less";
        }
        return (min == Double.MIN_VALUE ? "above 0, up" : text.apply(min)) + " to " + text.apply(max);
    }
}
