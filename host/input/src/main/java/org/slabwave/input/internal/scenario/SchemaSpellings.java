package org.slabwave.input.internal.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;

/**
 * Widens a JSON Schema to keys and words in any case, with spaces or underscores for hyphens, as the reader takes them.
 * JSON Schema has no switch for that. The usual spellings stay, for editors to offer.
 */
final class SchemaSpellings {
    private SchemaSpellings() {}

    static String widen(String json) {
        Object schema = new Load(LoadSettings.builder().build()).loadFromString(json);
        DumpSettings asJson = DumpSettings.builder()
                .setDefaultFlowStyle(FlowStyle.FLOW)
                .setDefaultScalarStyle(ScalarStyle.JSON_SCALAR_STYLE)
                .setMultiLineFlow(true)
                .setSplitLines(false)
                .build();
        // The emitter starts a line after each closing bracket, with nothing on it or only a comma.
        return new Dump(asJson).dumpToString(widen(schema, "#")).replaceAll("\\n *(?=[,\\n])", "");
    }

    private static Object widen(Object node, String pointer) {
        if (node instanceof List<?> items) {
            return IntStream.range(0, items.size())
                    .mapToObj(n -> widen(items.get(n), pointer + "/" + n))
                    .toList();
        }
        if (!(node instanceof Map<?, ?> keywords)) {
            return node;
        }
        Map<Object, Object> wide = new LinkedHashMap<>();
        keywords.forEach((key, value) -> wide.put(key, widen(value, pointer + "/" + key)));
        if (wide.get("properties") instanceof Map<?, ?> properties) {
            Map<String, Object> others = new LinkedHashMap<>();
            properties
                    .keySet()
                    .forEach(key -> others.put(
                            "^(?!" + literal(key) + "$)" + anySpelling(key) + "$",
                            Map.of("$ref", pointer + "/properties/" + key)));
            wide.put("patternProperties", others);
        }
        List<Object> conditions = new ArrayList<>(wide.get("allOf") instanceof List<?> given ? given : List.of());
        if (wide.remove("required") instanceof List<?> keys) {
            keys.forEach(key -> conditions.add(either(Map.of("required", List.of(key)), hasKey(key))));
        }
        if (wide.remove("enum") instanceof List<?> words) {
            wide.put("type", "string");
            String pattern =
                    words.stream().map(SchemaSpellings::anySpelling).collect(Collectors.joining("|", "^(", ")$"));
            conditions.add(either(Map.of("enum", words), Map.of("pattern", pattern)));
        }
        if (!conditions.isEmpty()) {
            wide.put("allOf", conditions);
        }
        return wide;
    }

    private static Object either(Object usual, Object other) {
        return Map.of("anyOf", List.of(usual, other));
    }

    // Not every key differs from it.
    private static Object hasKey(Object key) {
        return Map.of("not", Map.of("propertyNames", Map.of("not", Map.of("pattern", "^" + anySpelling(key) + "$"))));
    }

    private static String literal(Object name) {
        return name.toString().replace("$", "[$]");
    }

    private static String anySpelling(Object name) {
        return literal(name)
                .chars()
                .mapToObj(c -> c == '-'
                        ? "[-_ ]+"
                        : Character.isLetter(c)
                                ? "[" + (char) c + (char) Character.toUpperCase(c) + "]"
                                : Character.toString(c))
                .collect(Collectors.joining());
    }
}
