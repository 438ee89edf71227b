package org.slabwave.input.internal.antenna;

import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.deck.DeckLimits;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** The kinds of value that several of an antenna's keys share. */
final class Values {
    private Values() {}

    static double optional(YamlMapping keys, String key, String unit, Interval allowed, double otherwise) {
        return keys.get(key).map(value -> value.quantity(unit, allowed)).orElse(otherwise);
    }

    static double lengthM(YamlValue value) {
        return value.quantity("m", Interval.POSITIVE);
    }

    static int count(YamlValue value) {
        double count = value.quantity("", Interval.POSITIVE);
        if (count != Math.rint(count)) {
            throw value.expected("a whole number");
        }
        return (int) count;
    }

    static Point point(YamlValue value) {
        double[] partsM = value.unquotedList().tuple(3, "[x, y, z]").stream()
                .mapToDouble(part -> part.quantity("m", Interval.ALL))
                .toArray();
        return new Point(partsM[0], partsM[1], partsM[2]);
    }

    /** The mappings listed under a key, each with only these keys; none if it is left out. */
    static List<YamlMapping> listed(YamlMapping keys, String key, List<String> known) {
        String form = "{" + String.join(", ", known) + "}";
        List<YamlValue> items =
                keys.get(key).map(list -> list.items("a list of " + form)).orElse(List.of());
        InputLimits.require(items.size(), DeckLimits.WIRES, key, keys.owner().place());
        return items.stream().map(item -> item.keys(form).only(known)).toList();
    }

    static List<String> with(List<String> keys, String... more) {
        return Stream.concat(Stream.of(more), keys.stream()).toList();
    }
}
