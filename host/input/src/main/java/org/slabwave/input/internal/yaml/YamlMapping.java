package org.slabwave.input.internal.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabwave.input.internal.text.Names;
import org.slabwave.input.internal.text.Quoting;

/** A mapping's values by key, in any case. Whoever reads one first says which keys it may have, so none is ignored. */
public final class YamlMapping {
    /** Where keys belong that are often indented wrongly. */
    private static final Map<String, String> HOMES = Map.of(
            "component",
            "receivers",
            "range",
            "receivers",
            "azimuth",
            "receivers",
            "power",
            "source",
            "moment",
            "source",
            "direction",
            "source",
            "refractivity",
            "earth",
            "snr",
            "threshold",
            "noise",
            "threshold",
            "bandwidth",
            "threshold");

    private final YamlValue owner;
    private final Map<String, YamlValue> values = new LinkedHashMap<>();

    YamlMapping(YamlValue owner) {
        this.owner = owner;
        List<YamlNode> children = owner.node().children();
        for (int n = 0; n < children.size(); n += 2) {
            YamlNode key = children.get(n);
            String name = owner.at(key, owner.place().atLine(key.line())).text("a key");
            YamlValue value = owner.at(children.get(n + 1), owner.place().child(key.line(), Quoting.shorten(name)));
            YamlValue earlier = values.put(Names.fold(name), value);
            if (earlier != null) {
                int line = earlier.place().line();
                boolean atTop = owner.place().key().isEmpty() && line > 0;
                throw value.refuse("duplicate key" + (line > 0 ? ", first given on line " + line : "")
                        + (atTop ? "; a line of --- starts another scenario" : ""));
            }
        }
    }

    /** Refuses any other key, suggesting the nearest. */
    public YamlMapping only(List<String> known) {
        values.forEach((key, value) -> {
            if (Names.find(key, known).isEmpty()) {
                throw value.refuse(unknown(key, known));
            }
        });
        return this;
    }

    public YamlMapping only(String... known) {
        return only(List.of(known));
    }

    private static String unknown(String key, List<String> known) {
        if (key.contains(":") || key.contains("=")) {
            return "unknown key; write 'key: value', with a space after the colon";
        }
        if (key.equals("<<")) {
            return "YAML 1.2 has no merge key; use an alias for the whole value, or repeat the keys";
        }
        if (HOMES.containsKey(key) && Names.misspelt(key, known).isEmpty()) {
            return "unknown key here; it belongs under '" + HOMES.get(key) + "'";
        }
        return Names.unknown("key", key, known);
    }

    public YamlValue owner() {
        return owner;
    }

    /** The same mapping less these keys, which the caller reads. */
    public YamlValue without(List<String> keys) {
        List<YamlNode> children = owner.node().children();
        List<YamlNode> kept = new ArrayList<>();
        for (int n = 0; n < children.size(); n += 2) {
            if (Names.find(children.get(n).text(), keys).isEmpty()) {
                kept.addAll(children.subList(n, n + 2));
            }
        }
        return owner.at(YamlNode.mapping(owner.node().line(), kept), owner.place());
    }

    /** Every value, under its folded key. */
    public Map<String, YamlValue> all() {
        return values;
    }

    public boolean has(String key) {
        return get(key).isPresent();
    }

    public Optional<YamlValue> get(String key) {
        return Optional.ofNullable(values.get(Names.fold(key)));
    }

    public YamlValue required(String key) {
        return get(key).orElseThrow(() -> owner.refuse("the key '" + key + "' is missing"));
    }

    /** Refuses the others if the first key is present. */
    public void exclusive(String key, String... others) {
        for (String other : others) {
            if (has(key) && has(other)) {
                throw required(other).refuse("cannot be given together with '" + key + "'; remove one of them");
            }
        }
    }
}
