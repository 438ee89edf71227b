package org.slabwave.input.internal.deck;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** The symbols that 4nec2's SY cards define, in any case. Each is a number from its card on, so none can expand. */
final class Symbols {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

    private final Map<String, Double> values = new HashMap<>();

    /** Takes in definitions such as {@code a=1, b=2*a}. */
    void define(String definitions, Place place, Warnings warnings) {
        for (String definition : definitions.split(",", -1)) {
            if (definition.isBlank()) {
                continue;
            }
            int equals = definition.indexOf('=');
            String name = definition.substring(0, Math.max(0, equals)).strip();
            if (!NAME.matcher(name).matches()) {
                throw place.refuse("expected name=value, not " + Quoting.quote(definition.strip())
                        + "; a comma starts the next symbol");
            }
            values.put(
                    name.toLowerCase(Locale.ROOT),
                    Expression.value(definition.substring(equals + 1), this, place, warnings));
            InputLimits.require(values.size(), DeckLimits.SYMBOLS, "symbols", place);
        }
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    Optional<Double> value(String name) {
        return Optional.ofNullable(values.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Whether a word is a unit's name, and the deck has not given it another meaning. */
    boolean isUnit(String word) {
        return Expression.isUnit(word) && value(word).isEmpty();
    }
}
