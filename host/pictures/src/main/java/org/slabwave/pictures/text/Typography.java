package org.slabwave.pictures.text;

import java.util.List;
import org.slabwave.api.NumberText;

/** {@link NumberText} as it is set in pictures: with a true minus sign, superscripts, and an SI prefix where the unit takes one. */
public final class Typography {
    private static final int ERROR_DIGITS = 2;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final List<String> PREFIXES = List.of("n", "µ", "m", "", "k", "M", "G", "T");
    private static final int NO_PREFIX = PREFIXES.indexOf("");

    private Typography() {}

    public static String plain(double value) {
        return typeset(value, NumberText.of(value));
    }

    public static String plain(double value, int significantDigits) {
        return typeset(value, NumberText.of(value, significantDigits));
    }

    private static String typeset(double value, String text) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "∞" : "−∞";
        }
        return text.startsWith("-") ? "−" + text.substring(1) : text;
    }

    public static String error(double relativeError) {
        return plain(relativeError, ERROR_DIGITS);
    }

    public static String withUnit(double value, String unit) {
        if (unit.startsWith("dB") && (Math.abs(value) >= 0.1 || !unit.equals("dB"))) {
            return typeset(value, NumberText.fixed(value, 2)) + " " + unit;
        }
        int power = prefixPower(Math.abs(value), unit);
        String space = unit.isEmpty() || unit.equals("°") ? "" : " ";
        return plain(value / Math.pow(1000, power)) + space + prefix(power) + unit;
    }

    /** The power of 1000 in which a value of this size reads best. */
    public static int prefixPower(double size, String unit) {
        int power = size > 0 ? (int) Math.floor(Math.log10(size) / 3 + 1e-9) : 0;
        return switch (unit) {
            case "m" -> size > 0 && size < 0.01 ? -1 : Math.max(0, Math.min(power, 1));
            case "Ω" -> Math.max(0, Math.min(power, 2));
            case "S/m" -> Math.max(-2, Math.min(power, 0));
            case "Hz", "W" -> Math.max(-NO_PREFIX, Math.min(power, PREFIXES.size() - 1 - NO_PREFIX));
            default -> 0;
        };
    }

    public static String prefix(int power) {
        return PREFIXES.get(NO_PREFIX + power);
    }

    public static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    /** For markup and JSON: rounded to a hundredth. */
    public static String hundredths(double value) {
        long hundredths = Math.round(Math.abs(value) * 100);
        String whole = (value < 0 && hundredths > 0 ? "-" : "") + hundredths / 100;
        long rest = hundredths % 100;
        return rest == 0 ? whole : whole + "." + rest / 10 + (rest % 10 == 0 ? "" : rest % 10);
    }
}
