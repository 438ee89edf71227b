package org.slabwave.input.internal.measured;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.slabwave.api.medium.Parameter;
import org.slabwave.input.InputException;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Quoting;
import org.slabwave.input.internal.yaml.YamlEdits;
import org.slabwave.input.internal.yaml.YamlNode;

/** Finds a number by a key such as {@code cover[0].conductivity}, and writes it into the document if it is only implied. */
final class KeyFinder {
    private static final Pattern STEP = Pattern.compile("\\[\\d{1,9}]|[^.\\[\\]]+");
    private static final Pattern KEY = Pattern.compile("[^.\\[\\]]+(?:\\[\\d{1,9}]|\\.[^.\\[\\]]+){0,32}");
    private static final List<String> AXES = List.of("horizontal", "vertical");
    private static final List<String> MAY_DIFFER_BY_AXIS = List.of("permittivity", "conductivity", "resistivity");

    /** A number, and the parameter of a medium's model that it gives, if any. */
    record Found(YamlNode node, Optional<Parameter> parameter) {}

    private final ImpliedValues implied;
    private YamlNode document;

    KeyFinder(YamlNode document, ImpliedValues implied) {
        this.document = document;
        this.implied = implied;
    }

    YamlNode document() {
        return document;
    }

    /** A key's names, folded, and its indices in their brackets. */
    static List<String> steps(String key) {
        if (!KEY.matcher(key).matches()) {
            throw refuse(key, "expected a key such as cover[0].conductivity");
        }
        return STEP.matcher(key)
                .results()
                .map(MatchResult::group)
                .map(Names::fold)
                .toList();
    }

    static InputException refuse(String key, String complaint) {
        return Place.option("--vary " + Quoting.shorten(key)).refuse(complaint);
    }

    Found find(String key) {
        Found found = new Found(document, Optional.empty());
        String previous = "";
        for (String step : steps(key)) {
            YamlNode node = found.node;
            if (step.startsWith("[")) {
                found = item(node, Integer.parseInt(step.substring(1, step.length() - 1)), key, previous);
            } else if (YamlEdits.isScalar(node) && AXES.contains(step) && MAY_DIFFER_BY_AXIS.contains(previous)) {
                found = member(replace(node, ImpliedValues.pair(node.text(), node.text())), step, key, List.of());
            } else {
                found = member(onlyItem(node, key, previous), step, key, List.of());
            }
            previous = step.startsWith("[") ? previous : step;
        }
        YamlNode node = YamlEdits.isList(found.node) ? onlyItem(found.node, key, previous) : found.node;
        if (!YamlEdits.isScalar(node)) {
            List<String> keys = YamlEdits.keys(node);
            throw refuse(
                    key,
                    keys.isEmpty()
                            ? "is not one number"
                            : "is not one number; add one of its keys: " + String.join(", ", keys));
        }
        return new Found(node, found.parameter);
    }

    // One layer may be written with or without a list round it, and named either way.
    private static Found item(YamlNode node, int index, String key, String list) {
        List<YamlNode> items = YamlEdits.isList(node) ? node.children() : List.of(node);
        if (index >= items.size()) {
            throw refuse(key, "'" + list + "' has only " + items.size() + ", and they count from 0");
        }
        return new Found(items.get(index), Optional.empty());
    }

    private static YamlNode onlyItem(YamlNode node, String key, String list) {
        if (!YamlEdits.isList(node)) {
            return node;
        }
        if (node.children().size() != 1) {
            throw refuse(key, "'" + list + "' is a list; say which item, as in " + list + "[0]");
        }
        return node.children().get(0);
    }

    private Found member(YamlNode node, String name, String key, List<String> outerKeys) {
        Optional<YamlNode> written = YamlEdits.get(node, name);
        if (written.isPresent()) {
            return new Found(written.get(), implied.parameter(node, name));
        }
        List<String> known = new ArrayList<>(outerKeys);
        known.addAll(YamlEdits.keys(node));
        Optional<YamlNode> medium = YamlEdits.get(node, "medium");
        if (medium.isPresent()) {
            known.remove("medium");
            return member(medium.get(), name, key, known);
        }
        Optional<YamlNode> fuller = implied.writtenOut(node, name);
        if (fuller.isPresent()) {
            return member(replace(node, fuller.get()), name, key, outerKeys);
        }
        known.addAll(implied.names(node));
        known.remove("model");
        throw refuse(
                key,
                known.isEmpty()
                        ? "there is no " + Quoting.quote(name) + " in " + Quoting.quote(node.text())
                                + "; write the number in the scenario, as the value to start from"
                        : Names.unknown("key", name, known.stream().distinct().toList()));
    }

    private YamlNode replace(YamlNode node, YamlNode replacement) {
        IdentityHashMap<YamlNode, YamlNode> replacements = new IdentityHashMap<>();
        replacements.put(node, replacement);
        document = YamlEdits.replaced(document, replacements);
        return replacement;
    }
}
