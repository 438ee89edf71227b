package org.slabwave.input.internal.quantity;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** Reads a number with a unit, as people type it: {@code 10MHz}, {@code 0,1 mS/m}, {@code 65 ft}, {@code 50 dBm}. */
public final class Quantities {
    private static final double LOWEST_LIKELY_BARE_HZ = 1000;
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity", "∞");

    private Quantities() {}

    /**
     * Reads a value from the command line.
     *
     * @param option what to call the value in messages, such as {@code --frequency}
     * @param unit the unit of the result, and of a bare number, such as {@code Hz}; empty for a pure number
     * @param allowed the values that make sense
     * @param warnings is told if a bare frequency is so low that a unit was probably forgotten
     * @throws InputException if the text is not such a quantity
     */
    public static double parse(String option, String text, String unit, Interval allowed, Consumer<String> warnings) {
        Warnings collected = new Warnings();
        double value = parse(
                Characters.narrow(Characters.trim(text)), Units.stated(unit), allowed, Place.option(option), collected);
        collected.lines().forEach(warnings);
        return value;
    }

    public static double parse(String text, Unit unit, Interval allowed, Place place, Warnings warnings) {
        Numeral numeral = numeral(text, place);
        if (numeral.mark() == Numeral.Mark.DOUBTFUL_COMMA) {
            throw doubtful(text, ',', place);
        }
        boolean bare = numeral.rest().isEmpty();
        double value = (bare ? unit : Units.typed(numeral.rest(), unit, place)).convert(numeral, unit, place);
        requireAllowed(value, allowed, unit, text, place);
        if (bare && seemsToLackUnit(value, unit)) {
            warnOfMissingUnit(value, place, warnings);
        }
        return value;
    }

    public static Numeral numeral(String text, Place place) {
        Numeral numeral = Numeral.scan(text);
        if (numeral == null) {
            String word = text.toLowerCase(Locale.ROOT)
                    .replace(".", "")
                    .replace("-", "")
                    .replace("+", "");
            throw place.refuse(
                    NOT_FINITE.contains(word)
                            ? "must be a finite number, not " + Quoting.quote(text)
                            : "expected a number, not " + Quoting.quote(text));
        }
        if (numeral.rest().startsWith(",") || numeral.rest().startsWith(";")) {
            throw place.refuse(
                    "expected one number, not " + Quoting.quote(text) + "; a list goes in [square brackets]");
        }
        return numeral;
    }

    public static InputException doubtful(String text, char mark, Place place) {
        String separator = String.valueOf(mark);
        int at = text.indexOf(mark);
        // A fourth decimal cannot be read as thousands.
        String decimal =
                text.substring(0, at + 4).replace(mark, '.') + (mark == '.' ? "0" : "") + text.substring(at + 4);
        return place.refuse(Quoting.quote(text) + " is ambiguous: the " + (mark == ',' ? "comma" : "point")
                + " may separate thousands or decimals; write " + Quoting.quote(text.replace(separator, "")) + " or "
                + Quoting.quote(decimal));
    }

    public static void requireAllowed(double value, Interval allowed, Unit unit, String text, Place place) {
        if (!allowed.contains(value)) {
            boolean signOnly = allowed.equals(Interval.POSITIVE) || allowed.equals(Interval.NOT_NEGATIVE);
            String limits =
                    signOnly || unit.symbol().isEmpty() ? allowed.toString() : allowed + " (" + unit.symbol() + ")";
            throw place.refuse("must be " + limits + ", not " + Quoting.shorten(text));
        }
    }

    public static boolean seemsToLackUnit(double bareValue, Unit unit) {
        return bareValue > 0
                && bareValue < LOWEST_LIKELY_BARE_HZ
                && unit.symbol().equals("Hz");
    }

    public static void warnOfMissingUnit(double bareHz, Place place, Warnings warnings) {
        String shown = NumberText.exact(bareHz);
        warnings.add(place, shown + " has no unit, so it is read as " + shown + " Hz; write the unit, such as MHz");
    }
}
