package org.slabwave.cli.text;

import java.time.Duration;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.output.internal.rows.Levels;

/** Values as cells of a table, on top of {@link NumberText}. NaN, which stands for "not computed", gives empty text. */
public final class CellText {
    /** Stands in place of a value that has no good digit. */
    static final String NO_GOOD_DIGIT = "?";

    static final String NO_GOOD_DIGIT_NOTE = "  " + NO_GOOD_DIGIT + " no good digit: the error is 1 or more";

    static final String BY_RULE_NOTE = "  " + NO_GOOD_DIGIT
            + " the named solver's figure, but no good digit of the true field: the error is 1 or more";

    private static final int TIME_DIGITS = 3;

    private CellText() {}

    public static String number(double value) {
        if (Double.isFinite(value)) {
            return NumberText.of(value);
        }
        return Double.isNaN(value) ? "" : value > 0 ? "infinite" : "-infinite";
    }

    public static String complex(Complex value) {
        if (value.isNaN()) {
            return "";
        }
        double imaginary = value.getImaginary();
        return number(value.getReal()) + (imaginary < 0 ? " - " : " + ") + number(Math.abs(imaginary)) + "i";
    }

    /** Two decimal places, for decibels and degrees. */
    public static String hundredths(double value) {
        return Double.isNaN(value) ? "" : NumberText.fixed(value, 2);
    }

    /** Decibels of a field whose relative error is this. */
    static String decibels(double valueDb, double error) {
        return !Double.isNaN(valueDb) && Levels.hasNoGoodDigit(error) ? NO_GOOD_DIGIT : hundredths(valueDb);
    }

    /** The same, but a value that has no good digit is shown before its mark. */
    static String decibelsByRule(double valueDb, double error) {
        String text = decibels(valueDb, error);
        return text.equals(NO_GOOD_DIGIT) ? hundredths(valueDb) + NO_GOOD_DIGIT : text;
    }

    /** Always with an exponent, so that a column of errors lines up. */
    public static String relativeError(double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%.1e", value);
    }

    public static String time(Duration time) {
        double seconds = time.toNanos() / 1e9;
        return seconds < 1
                ? NumberText.of(1000 * seconds, TIME_DIGITS) + " ms"
                : NumberText.of(seconds, TIME_DIGITS) + " s";
    }

    /** An enum constant as users read it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
