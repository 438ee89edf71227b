package org.slabwave.input.internal.measured;

import java.util.function.Consumer;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.quantity.Unit;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.YamlNode;
import org.slabwave.measurements.Unknown;

/** A number of a document as its reader took it. The fit sees it in SI. */
record VariedNumber(YamlNode node, double value, Unit unit, Interval allowed) {
    private static final String BETWEEN_BOUNDS = "..";
    private static final int SHOWN_DIGITS = 7;

    /** What was typed after {@code --vary}: a key, and perhaps {@code =LOW..HIGH}. A bound that is left out is empty. */
    record Request(String key, String low, String high) {
        static Request parse(String typed) {
            String[] parts = typed.split("=", 2);
            String key = Characters.trim(parts[0]);
            String bounds = parts.length > 1 ? Characters.narrow(parts[1]) : BETWEEN_BOUNDS;
            int gap = bounds.indexOf(BETWEEN_BOUNDS);
            if (gap < 0) {
                throw KeyFinder.refuse(key, "expected bounds such as =10..30m, not " + Quoting.quote(bounds));
            }
            String low = Characters.trim(bounds.substring(0, gap));
            String high = Characters.trim(bounds.substring(gap + BETWEEN_BOUNDS.length()));
            return new Request(key, withUnitOf(high, low), high);
        }

        // In 0.01..1mS/m the unit is that of both.
        private static String withUnitOf(String high, String low) {
            Numeral first = Numeral.scan(low);
            Numeral last = Numeral.scan(high);
            return first != null && last != null && first.rest().isEmpty() ? low + " " + last.rest() : low;
        }
    }

    Unknown unknown(Request request, SearchRange usual, Consumer<String> warnings) {
        double min = bound(request, request.low, usual.min(), warnings);
        double max = bound(request, request.high, usual.max(), warnings);
        if (min >= max) {
            throw KeyFinder.refuse(
                    request.key, "the lower bound, " + text(min) + ", must be below the upper, " + text(max));
        }
        double start = Math.max(min, Math.min(value, max));
        if (start != value) {
            warnings.accept("--vary " + request.key + ": the scenario's " + text(value)
                    + " is outside the bounds, so the first start is " + text(start));
        }
        Unknown unknown =
                Unknown.of(request.key, Units.baseSymbol(unit), unit.toBase(start), unit.toBase(min), unit.toBase(max));
        return usual.origin() < min ? unknown.logarithmicFrom(unit.toBase(usual.origin())) : unknown;
    }

    private double bound(Request request, String typed, double usual, Consumer<String> warnings) {
        return typed.isEmpty()
                ? usual
                : Quantities.parse("--vary " + request.key, typed, unit.symbol(), allowed, warnings);
    }

    /** The node for a value in SI. */
    YamlNode at(double valueSi, int digits) {
        // Converting the unit and back can round a bound to just outside what is allowed.
        double own = Math.max(allowed.min(), Math.min(unit.fromBase(valueSi), allowed.max()));
        return YamlNode.scalar(node.line(), text(own, digits));
    }

    private String text(double own) {
        return text(own, SHOWN_DIGITS);
    }

    private String text(double own, int digits) {
        return (NumberText.of(own, digits) + " " + unit.symbol()).strip();
    }
}
