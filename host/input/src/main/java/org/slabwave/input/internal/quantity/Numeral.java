package org.slabwave.input.internal.quantity;

import org.jspecify.annotations.Nullable;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;

/**
 * The number at the start of some text, as people write it.
 *
 * @param plain the number as Java writes it, with a lone comma or point taken for the decimal mark
 * @param mark what the text shows of its author's decimal mark
 * @param groups the number of groups of digits before the decimal mark
 * @param rest what follows: the unit, if any
 */
public record Numeral(String plain, Mark mark, int groups, String rest) {
    /** A doubtful mark, as in 1,000 or 1.000, could also separate thousands. */
    public enum Mark {
        NONE,
        POINT,
        COMMA,
        DOUBTFUL_POINT,
        DOUBTFUL_COMMA
    }

    private static final String[] TIMES_TEN = {"×10^", "x10^", "*10^", "·10^"};

    /** Null if the text does not start with a well-formed number. */
    public static @Nullable Numeral scan(String text) {
        boolean negative = !text.isEmpty() && Characters.isDash(text.charAt(0));
        int start = negative || text.startsWith("+") ? 1 : 0;
        int end = start;
        int digits = 0;
        int separators = 0;
        int last = -1;
        for (; end < text.length(); end++) {
            char c = text.charAt(end);
            if (Characters.isDigit(c)) {
                digits++;
            } else if (c == '.' || ((c == ',' || isGrouping(c)) && isDigitAt(text, end + 1))) {
                separators++;
                last = end;
            } else {
                break;
            }
        }
        if (digits == 0) {
            return null;
        }
        int decimal = last >= 0 && isDecimalMark(text, start, last) ? last : -1;
        int wholeEnd = decimal < 0 ? end : decimal;
        int groups = separators + (decimal < 0 ? 1 : 0);
        if (groups > 1 && !isGroupedInThrees(text, start, wholeEnd, groups)) {
            return null;
        }
        Mark mark = mark(text, start, decimal, end, groups);
        int exponentEnd = exponentEnd(text, end);
        if (exponentEnd > end) {
            mark = mark == Mark.DOUBTFUL_COMMA ? Mark.COMMA : mark == Mark.DOUBTFUL_POINT ? Mark.POINT : mark;
        }
        String sign = negative ? "-" : "";
        boolean asJavaWrites = exponentEnd == end
                && groups == 1
                && (decimal < 0 || text.charAt(decimal) == '.')
                && (start == 0 || text.charAt(0) == '-');
        String plain = asJavaWrites
                ? text.substring(0, end)
                : sign + digitsOf(text, start, end, decimal) + exponent(text, end, exponentEnd);
        return new Numeral(plain, mark, groups, Characters.trim(text.substring(exponentEnd)));
    }

    private static boolean isGrouping(char c) {
        return c == '\'' || c == '’' || c == '_' || (c != '\t' && Characters.isSpace(c));
    }

    private static boolean isDigitAt(String text, int index) {
        return index < text.length() && Characters.isDigit(text.charAt(index));
    }

    // The last separator is the decimal mark unless it is repeated, as in 1,000,000.
    private static boolean isDecimalMark(String text, int start, int last) {
        char c = text.charAt(last);
        return (c == '.' || c == ',') && text.indexOf(c, start) == last;
    }

    private static boolean isGroupedInThrees(String text, int start, int end, int groups) {
        int first = end - 4 * (groups - 1);
        if (first <= start || first > start + 3 || text.charAt(start) == '0') {
            return false;
        }
        for (int n = first; n < end; n += 4) {
            if (isDigitAt(text, n) || text.charAt(n) != text.charAt(first)) {
                return false;
            }
        }
        return true;
    }

    private static Mark mark(String text, int start, int decimal, int end, int groups) {
        if (decimal < 0) {
            return Mark.NONE;
        }
        boolean doubtful = groups == 1 && isGroupedInThrees(text, start, end, 2);
        if (text.charAt(decimal) == ',') {
            return doubtful ? Mark.DOUBTFUL_COMMA : Mark.COMMA;
        }
        return doubtful ? Mark.DOUBTFUL_POINT : Mark.POINT;
    }

    private static String digitsOf(String text, int start, int end, int decimal) {
        StringBuilder digits = new StringBuilder(end - start);
        for (int n = start; n < end; n++) {
            if (n == decimal || isDigitAt(text, n)) {
                digits.append(n == decimal ? '.' : text.charAt(n));
            }
        }
        return digits.toString();
    }

    /** Where an exponent that starts here ends: e-4, Fortran's D-04, or ×10^-4. */
    private static int exponentEnd(String text, int from) {
        int at = exponentStart(text, from);
        if (at > from && at < text.length() && (text.charAt(at) == '+' || Characters.isDash(text.charAt(at)))) {
            at++;
        }
        if (at == from || !isDigitAt(text, at)) {
            return from;
        }
        while (isDigitAt(text, at)) {
            at++;
        }
        return at;
    }

    private static int exponentStart(String text, int from) {
        if (from == text.length()) {
            return from;
        }
        if ("eEdD".indexOf(text.charAt(from)) >= 0) {
            return from + 1;
        }
        for (String times : TIMES_TEN) {
            if (text.startsWith(times, from)) {
                return from + times.length();
            }
        }
        return from;
    }

    private static String exponent(String text, int from, int end) {
        if (end == from) {
            return "";
        }
        int start = exponentStart(text, from);
        return (Characters.isDash(text.charAt(start)) ? "e-" : "e") + digitsOf(text, start, end, -1);
    }

    /** The value, which is finite and has not underflowed. */
    public double value(Place place) {
        double value = Double.parseDouble(plain);
        if (Double.isInfinite(value) || (Math.abs(value) < Double.MIN_NORMAL && !isZero())) {
            throw place.refuse(
                    Quoting.quote(plain) + " is too " + (Math.abs(value) > 1 ? "large" : "small") + " a number");
        }
        // Adding zero turns −0 into 0.
        return value + 0.0;
    }

    private boolean isZero() {
        return plain.chars().takeWhile(c -> c != 'e').noneMatch(c -> c >= '1' && c <= '9');
    }
}
