package org.slabwave.input.internal.deck;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.quantity.WireGauge;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** Works out 4nec2's arithmetic, by recursive descent. It knows only numbers, symbols, units and the functions here. */
final class Expression {
    private static final Pattern UNSIGNED = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eEdD][-+]?\\d++)?");
    private static final Pattern SIGNED = Pattern.compile("[-+]?" + UNSIGNED);
    private static final Pattern GAUGE = Pattern.compile("#(\\d{1,4})(?![\\d.])");

    /** 3/8in is a length, not the inverse of one. */
    private static final Pattern FRACTION = Pattern.compile("(\\d++)/(\\d++) *+(?=(?i:in|ft)\\b)");

    private static final Map<String, Double> UNITS = Map.ofEntries(
            entry("m", 1.0),
            entry("cm", 1e-2),
            entry("mm", 1e-3),
            entry("in", 0.0254),
            entry("ft", 0.3048),
            entry("pf", 1e-12),
            entry("nf", 1e-9),
            entry("uf", 1e-6),
            entry("µf", 1e-6),
            entry("nh", 1e-9),
            entry("uh", 1e-6),
            entry("µh", 1e-6),
            entry("mh", 1e-3));

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            entry("sin", Degrees::sin),
            entry("cos", Degrees::cos),
            entry("tan", angle -> Degrees.sin(angle) / Degrees.cos(angle)),
            entry("asin", x -> Math.toDegrees(Math.asin(x))),
            entry("acos", x -> Math.toDegrees(Math.acos(x))),
            entry("atan", x -> Math.toDegrees(Math.atan(x))),
            entry("atn", x -> Math.toDegrees(Math.atan(x))),
            entry("sqr", Math::sqrt),
            entry("sqrt", Math::sqrt),
            entry("exp", Math::exp),
            entry("log", Math::log),
            entry("log10", Math::log10),
            entry("abs", Math::abs),
            entry("sgn", Math::signum),
            entry("int", Math::rint),
            entry("fix", x -> x - x % 1));

    private final String text;
    private final Symbols symbols;
    private final Place place;
    private final Warnings warnings;
    private int at;
    private int depth;

    private Expression(String text, Symbols symbols, Place place, Warnings warnings) {
        this.text = text;
        this.symbols = symbols;
        this.place = place;
        this.warnings = warnings;
    }

    /** The value, which is finite. */
    static double value(String text, Symbols symbols, Place place, Warnings warnings) {
        Expression expression = new Expression(text.strip(), symbols, place, warnings);
        double value = expression.sum();
        if (expression.at < expression.text.length()) {
            throw expression.unexpected("an operator");
        }
        return value;
    }

    /** Whether the text is one number, as Fortran writes them. */
    static boolean isNumber(String text) {
        return SIGNED.matcher(text).matches();
    }

    static boolean isUnit(String word) {
        return UNITS.containsKey(word.toLowerCase(Locale.ROOT));
    }

    static boolean isBuiltIn(String word) {
        return isUnit(word) || word.equalsIgnoreCase("pi");
    }

    private double sum() {
        double value = product();
        while (next() == '+' || next() == '-') {
            value = finite(text.charAt(at++) == '+' ? value + product() : value - product());
        }
        return value;
    }

    private double product() {
        double value = signed();
        while (next() == '*' || next() == '/') {
            value = finite(text.charAt(at++) == '*' ? value * signed() : value / signed());
        }
        return value;
    }

    /** As in BASIC, powers come before signs and go from left to right. */
    private double signed() {
        double sign = sign();
        double value = operand();
        while (take('^')) {
            value = finite(Math.pow(value, sign() * operand()));
        }
        return sign * value;
    }

    private double sign() {
        double sign = 1;
        while (next() == '+' || next() == '-') {
            sign *= text.charAt(at++) == '-' ? -1 : 1;
        }
        return sign;
    }

    private double operand() {
        if (take('(')) {
            return finite(inBrackets() * unit());
        }
        Matcher found = Symbols.NAME.matcher(text);
        if (take(found)) {
            return named(found.group());
        }
        if (take(found.usePattern(GAUGE))) {
            String gauge = found.group();
            return WireGauge.radiusM(gauge).orElseThrow(() -> place.refuse("there is no wire gauge " + gauge));
        }
        if (take(found.usePattern(FRACTION))) {
            return finite(Double.parseDouble(found.group(1)) / Double.parseDouble(found.group(2)) * unit());
        }
        if (take(found.usePattern(UNSIGNED))) {
            return finite(Double.parseDouble(found.group().replace('d', 'e').replace('D', 'e')) * unit());
        }
        throw unexpected("a number");
    }

    private double inBrackets() {
        InputLimits.require(++depth, InputLimits.NESTING, "brackets within brackets", place);
        double value = sum();
        if (!take(')')) {
            throw unexpected("')'");
        }
        depth--;
        return value;
    }

    /** The factor of the unit that follows, or 1. */
    private double unit() {
        next();
        Matcher word = Symbols.NAME.matcher(text).region(at, text.length());
        Double factor = word.lookingAt() ? UNITS.get(word.group().toLowerCase(Locale.ROOT)) : null;
        if (factor == null) {
            return 1;
        }
        at = word.end();
        return factor;
    }

    private double named(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        if (!take('(')) {
            Double builtIn = name.equals("pi") ? Double.valueOf(Math.PI) : UNITS.get(name);
            Double value = symbols.value(name).orElse(builtIn);
            if (value == null) {
                throw place.refuse(Quoting.quote(typed) + " is not a number, and no SY card before this defines it");
            }
            return value;
        }
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        if (function == null) {
            throw place.refuse("unknown function " + Quoting.quote(typed));
        }
        double argument = inBrackets();
        if (name.equals("int") && Math.rint(argument) != Math.floor(argument)) {
            warnings.addOnce(place, "int is taken to round to the nearest whole number; fix drops the fraction");
        }
        return finite(function.applyAsDouble(argument));
    }

    /** The next character that is not blank; a blank at the end. */
    private char next() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : ' ';
    }

    private boolean take(char wanted) {
        boolean found = next() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean take(Matcher wanted) {
        boolean found = wanted.region(at, text.length()).lookingAt();
        at = found ? wanted.end() : at;
        return found;
    }

    private double finite(double value) {
        if (!Double.isFinite(value)) {
            throw place.refuse(Quoting.quote(text) + " has no finite value");
        }
        return value;
    }

    private InputException unexpected(String what) {
        return place.refuse("cannot work out " + Quoting.quote(text) + ": expected " + what
                + (at < text.length() ? " at " + Quoting.quote(text.substring(at)) : " at its end"));
    }
}
