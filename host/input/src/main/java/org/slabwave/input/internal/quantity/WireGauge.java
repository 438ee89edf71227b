package org.slabwave.input.internal.quantity;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The American wire gauge, in which gauge 36 is 0.005 in across and gauge 0000, 39 steps larger, is 92 times that. */
public final class WireGauge {
    private static final Pattern GAUGE = Pattern.compile("(?i)(?:#|awg)? *+(0{1,4}|[1-5]?\\d) *+(?:awg)?");
    private static final double GAUGE_36_RADIUS_M = 0.005 * 0.0254 / 2;

    private WireGauge() {}

    /** The radius of a gauge such as {@code 12}, {@code #12}, {@code 12 AWG} or {@code 00}; empty for any other text. */
    public static OptionalDouble radiusM(String text) {
        Matcher gauge = GAUGE.matcher(text);
        if (!gauge.matches()) {
            return OptionalDouble.empty();
        }
        String digits = gauge.group(1);
        int number = digits.startsWith("0") ? 1 - digits.length() : Integer.parseInt(digits);
        return OptionalDouble.of(GAUGE_36_RADIUS_M * Math.pow(92, (36 - number) / 39.0));
    }
}
