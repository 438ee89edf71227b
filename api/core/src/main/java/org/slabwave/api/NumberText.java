package org.slabwave.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/**
 * Numbers as they appear in messages, notes and labels, so that a plugin's read like the host's. The text is for people:
 * it does not depend on the locale, but may change between releases.
 */
public final class NumberText {
    private static final int USUAL_DIGITS = 5;
    // Enough to tell neighbouring channels apart.
    private static final int FREQUENCY_DIGITS = 7;
    private static final int LOWEST_PLAIN_EXPONENT = -4;
    private static final int HIGHEST_PLAIN_EXPONENT = 6;
    private static final List<String> FREQUENCY_UNITS = List.of("Hz", "kHz", "MHz", "GHz");

    private NumberText() {}

    /** A number to five significant digits: 20, 0.33333 or 1.5e-7. */
    public static String of(double value) {
        return of(value, USUAL_DIGITS);
    }

    /** A number to at most this many significant digits. */
    public static String of(double value, int significantDigits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(significantDigits))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= LOWEST_PLAIN_EXPONENT && exponent <= HIGHEST_PLAIN_EXPONENT
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A number with all its digits, for a message that must tell it from a limit close by. */
    public static String exact(double value) {
        return of(value, MathContext.UNLIMITED.getPrecision());
    }

    /** A number to this many decimal places, as for decibels and degrees. Zero has no sign. */
    public static String fixed(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return String.format(Locale.ROOT, "%." + decimals + "f", Math.rint(value * scale) / scale + 0.0);
    }

    /** A length in m or km. */
    public static String length(double lengthM) {
        return Math.abs(lengthM) >= 1000 ? of(lengthM / 1000) + " km" : of(lengthM) + " m";
    }

    /** A frequency in Hz, kHz, MHz or GHz. */
    public static String frequency(double frequencyHz) {
        int unit = 0;
        while (unit + 1 < FREQUENCY_UNITS.size() && frequencyHz >= Math.pow(1000, unit + 1)) {
            unit++;
        }
        return of(frequencyHz / Math.pow(1000, unit), FREQUENCY_DIGITS) + " " + FREQUENCY_UNITS.get(unit);
    }

    /** A count with commas between thousands. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A count and its noun, which takes an s unless there is one. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
