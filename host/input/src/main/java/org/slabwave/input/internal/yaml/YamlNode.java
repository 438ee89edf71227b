package org.slabwave.input.internal.yaml;

import java.util.List;
import org.slabwave.input.internal.quantity.Numeral;
import org.slabwave.input.internal.text.Characters;

/**
 * A piece of a YAML document, small enough that a million fit in memory.
 *
 * @param text a scalar's text; empty if the value was left out
 * @param children a list's items, or a mapping's keys and values in turn
 * @param weight the number of nodes in it, with aliases expanded
 * @param depth the levels of nesting in it, with aliases expanded
 */
public record YamlNode(Kind kind, int line, String text, List<YamlNode> children, int weight, int depth) {
    enum Kind {
        SCALAR,
        LIST,
        MAPPING
    }

    public static YamlNode scalar(int line, String text) {
        return new YamlNode(Kind.SCALAR, line, text, List.of(), 1, 0);
    }

    public static YamlNode mapping(int line, List<YamlNode> keysAndValues) {
        return collection(Kind.MAPPING, line, keysAndValues, "");
    }

    /** A list that a program gave, and so stands on no line. */
    public static YamlNode list(List<YamlNode> items) {
        return list(0, items, "");
    }

    /** A list. {@code splitNumber} is a number that YAML seems to have split at its decimal comma; empty if none. */
    static YamlNode list(int line, List<YamlNode> items, String splitNumber) {
        return collection(Kind.LIST, line, items, splitNumber);
    }

    private static YamlNode collection(Kind kind, int line, List<YamlNode> children, String text) {
        int weight = 1;
        int depth = 0;
        for (YamlNode child : children) {
            weight += child.weight;
            depth = Math.max(depth, child.depth);
        }
        return new YamlNode(kind, line, text, List.copyOf(children), weight, depth + 1);
    }

    /** This node with a unit after each number in it that has none, in lists within lists too. */
    YamlNode withUnit(String unit) {
        if (kind == Kind.LIST) {
            return list(
                    line, children.stream().map(child -> child.withUnit(unit)).toList(), text);
        }
        Numeral numeral = Numeral.scan(Characters.narrow(text));
        return numeral != null && numeral.rest().isEmpty() ? scalar(line, text + " " + unit) : this;
    }

    YamlNode atLine(int number) {
        return new YamlNode(
                kind,
                number,
                text,
                children.stream().map(child -> child.atLine(number)).toList(),
                weight,
                depth);
    }

    public boolean isBlank() {
        return kind == Kind.SCALAR && text.isEmpty();
    }
}
