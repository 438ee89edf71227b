package org.slabwave.input.internal.yaml;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.input.internal.quantity.Unit;
import org.slabwave.input.internal.quantity.Units;
import org.slabwave.input.internal.text.Characters;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.text.Warnings;

/** A node with the place where it stands, read as the kind of thing that its key calls for. */
public record YamlValue(YamlNode node, Place place, Warnings warnings, QuantityListener listener) {
    /** Is told how each number is read, which only the reader of its key knows. */
    @FunctionalInterface
    public interface QuantityListener {
        void read(YamlNode node, double value, Unit unit, Interval allowed);
    }

    public YamlValue(YamlNode node, Place place, Warnings warnings) {
        this(node, place, warnings, (number, value, unit, allowed) -> {});
    }

    /** Another node of the same file. */
    public YamlValue at(YamlNode other, Place otherPlace) {
        return new YamlValue(other, otherPlace, warnings, listener);
    }

    /** The list that this text holds, as JSON must write {@code "[5, 10, 20] MHz"}; otherwise this value. */
    public YamlValue unquotedList() {
        if (!isScalar() || !node.text().startsWith("[")) {
            return this;
        }
        try {
            List<YamlNode> parsed = YamlParser.parse(node.text(), place);
            return parsed.size() == 1 ? at(parsed.get(0).atLine(place.line()), place) : this;
        } catch (InputException notAList) {
            throw expected("a list such as [5, 10, 20] MHz");
        }
    }

    public void warn(String remark) {
        warnings.add(place, remark);
    }

    public boolean isScalar() {
        return node.kind() == YamlNode.Kind.SCALAR;
    }

    public boolean isList() {
        return node.kind() == YamlNode.Kind.LIST;
    }

    public boolean isMapping() {
        return node.kind() == YamlNode.Kind.MAPPING;
    }

    /** Whether it is this word, in any case. */
    public boolean is(String word) {
        return isScalar() && Names.fold(unquoted()).equals(word);
    }

    public InputException refuse(String complaint) {
        return place.refuse(complaint);
    }

    public InputException expected(String what) {
        if (isScalar() && unquoted().isEmpty()) {
            return refuse("has no value; expected " + what);
        }
        String found = isScalar() ? Quoting.quote(node.text()) : isList() ? "a list" : "keys and values";
        return refuse("expected " + what + ", not " + found);
    }

    /** A scalar's text, which is not empty. {@code what} says what was expected if it is anything else. */
    public String text(String what) {
        String text = isScalar() ? unquoted() : "";
        if (text.isEmpty()) {
            throw expected(what);
        }
        return text;
    }

    // YAML knows nothing of a word processor's curly quotes.
    private String unquoted() {
        String text = Characters.trim(node.text());
        boolean curly = text.length() > 1
                && "“„‘".indexOf(text.charAt(0)) >= 0
                && "”“’".indexOf(text.charAt(text.length() - 1)) >= 0;
        return curly ? Characters.trim(text.substring(1, text.length() - 1)) : text;
    }

    public String choice(String what, Collection<String> choices) {
        return Names.choose(what, text("one of " + String.join(", ", choices)), choices, place);
    }

    public <E extends Enum<E>> E choice(String what, E[] choices) {
        return choice(what, choices, each -> Names.fold(each.name()));
    }

    public <T> T choice(String what, T[] choices, Function<T, String> name) {
        List<String> names = Arrays.stream(choices).map(name).toList();
        return choices[names.indexOf(choice(what, names))];
    }

    public double quantity(String unit, Interval allowed) {
        Unit stated = Units.stated(unit);
        double value = Quantities.parse(Characters.narrow(text("a number")), stated, allowed, place, warnings);
        listener.read(node, value, stated, allowed);
        return value;
    }

    public Numeral numeral() {
        return Quantities.numeral(Characters.narrow(text("a number")), place);
    }

    /** A list's items, made as they are asked for. */
    public List<YamlValue> items(String what) {
        if (!isList()) {
            throw expected(what);
        }
        String split = node.text();
        if (!split.isEmpty()) {
            throw refuse(
                    Quoting.quote(split) + " is ambiguous: in brackets YAML reads it as two values; write one number"
                            + " with a decimal point and no comma, or put a space after the comma");
        }
        return new AbstractList<>() {
            @Override
            public YamlValue get(int index) {
                YamlNode item = node.children().get(index);
                return at(item, place.item(item.line(), index));
            }

            @Override
            public int size() {
                return node.children().size();
            }
        };
    }

    /** A list of exactly this many items, such as {@code [x, y, z]}. */
    public List<YamlValue> tuple(int size, String what) {
        List<YamlValue> items = items(what);
        if (items.size() != size) {
            throw refuse("expected " + what + ", not " + items.size() + (items.size() == 1 ? " value" : " values")
                    + (items.size() > size ? "; in brackets, decimals need a point" : ""));
        }
        return items;
    }

    public YamlMapping keys(String what) {
        if (!isMapping()) {
            throw expected(what);
        }
        return new YamlMapping(this);
    }

    /** Runs one of the API's own checks, and reports its objection here. */
    public <T> T check(Supplier<T> construction) {
        try {
            return construction.get();
        } catch (IllegalArgumentException e) {
            throw refuse(String.valueOf(e.getMessage()));
        }
    }
}
