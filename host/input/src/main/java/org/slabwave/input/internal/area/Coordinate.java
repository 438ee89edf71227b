package org.slabwave.input.internal.area;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;

/** Reads a latitude or a longitude: {@code -72.57}, {@code 72.57 W}, {@code W 72 34.2} or {@code 72°34′12″W}. */
public enum Coordinate {
    LATITUDE("N", "S", -90, 90, "44.41, 44.41 N or 44°24'36\" N"),
    LONGITUDE("E", "W", -180, 360, "-72.57, 72.57 W or 72°34'12\" W");

    private static final int LONGEST_TEXT = 60;
    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?+)";
    private static final Pattern FORM = Pattern.compile("([NSEW]?) *([-+]?)" + NUMBER + " *(?:°|DEG|:)? *(?:" + NUMBER
            + " *[':]? *(?:" + NUMBER + " *(?:\"|'')?)?)? *([NSEW]?)");

    private final String positive;
    private final String negative;
    private final int leastDeg;
    private final int mostDeg;
    private final String examples;

    Coordinate(String positive, String negative, int leastDeg, int mostDeg, String examples) {
        this.positive = positive;
        this.negative = negative;
        this.leastDeg = leastDeg;
        this.mostDeg = mostDeg;
        this.examples = examples;
    }

    /** Degrees north or east. */
    public double parse(String text, Place place) {
        Matcher parts = FORM.matcher(text.length() > LONGEST_TEXT ? "" : plain(text));
        if (!parts.matches()) {
            throw place.refuse("expected a " + key() + " such as " + examples + ", not " + Quoting.quote(text));
        }
        String side = parts.group(1) + parts.group(6);
        if (!side.isEmpty() && !side.equals(positive) && !side.equals(negative)) {
            throw place.refuse("a " + key() + " is " + positive + " or " + negative + ", not " + side);
        }
        if (!side.isEmpty() && parts.group(2).equals("-")) {
            throw place.refuse(Quoting.quote(text) + " has both a sign and a letter; keep one");
        }
        double size = unsignedDeg(parts, text, place);
        double degrees = side.equals(negative) || parts.group(2).equals("-") ? -size : size;
        if (degrees < leastDeg || degrees > mostDeg) {
            throw place.refuse("must be from " + leastDeg + "° to " + mostDeg + "°, not " + Quoting.quote(text));
        }
        return degrees > 180 ? degrees - 360 : degrees;
    }

    /** Its name in scenarios and tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static double unsignedDeg(Matcher parts, String text, Place place) {
        double degrees = number(parts.group(3));
        for (int group = 4; group <= 5 && parts.group(group) != null; group++) {
            double sixtieths = number(parts.group(group));
            if (sixtieths >= 60 || !parts.group(group - 1).matches("\\d+")) {
                throw place.refuse(Quoting.quote(text)
                        + ": minutes and seconds are under 60, and only the last part has decimals");
            }
            degrees += sixtieths / (group == 4 ? 60 : 3600);
        }
        return degrees;
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }

    private static String plain(String text) {
        return Characters.narrow(Characters.trim(text).replaceAll("[º˚]", "°"))
                .toUpperCase(Locale.ROOT)
                .replaceAll("[′’´]", "'")
                .replaceAll("[″”]", "\"")
                .replaceAll("[−–]", "-")
                .replaceAll("\\h", " ");
    }
}
