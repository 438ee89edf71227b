package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Noise;
import org.slabwave.input.internal.scenario.DocumentReader;
import org.slabwave.input.internal.scenario.Templates;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** The JSON Schema, as a validator library reads it, against the reader. */
class SchemaTest extends Fixture {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Templates.jsonSchema());

    /**
     * Refusals that turn on what is installed, on another file, on the size of a number, or on which of the ground's layers
     * comes last.
     */
    private static final Pattern BEYOND_A_SCHEMA = Pattern.compile(
            "no wire passes|too short to reach|must have from|has no effect|unknown (medium|solver|region)|cannot read|the file holds"
                    + "|max-step|out of order|starts at the source|past the end|must be|whole number|ratio of|ground\\[0]: (expected a layer.*'word'|the key 'thickness')");

    private static List<String> faults(String yaml) {
        List<String> faults = new ArrayList<>();
        for (Object document :
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadAllFromString(yaml)) {
            SCHEMA.validate(JSON.<JsonNode>valueToTree(document)).forEach(fault -> faults.add(fault.getMessage()));
        }
        return faults;
    }

    /** Between them they use every key, in every form. */
    static List<String> corpus() {
        return List.of("""
$schema: scenario.schema.json
name: every-key
frequency: {from: 1 MHz, to: 4 MHz, step: 2, spacing: log}
above: air
cover: [{thickness: 2, medium: land}, {thickness: 1, permittivity: {horizontal: 2, vertical: 3}}]
ground: [{thickness: 1, permittivity: 4, resistivity: 9, permeability: 2}, {medium: land}]
source: {height: [1, 2], type: magnetic, direction: [1, 1, 1], moment: 2}
receivers: {range: {from: 1, to: 2, points: 2}, azimuth: '[5, 10] deg', height: 2, component: h-total}
threshold: {bandwidth: 3 kHz, snr: 10, noise: quiet-rural}
earth: {modified-refractivity: [[0, 300], [90, 290]]}
solver: exact
region: half-space
tolerance: 0.01
""", """
frequency: 1 MHz
path: [{length: 5, cover: none, ground: {permittivity: 4, conductivity: 1}}]
terrain: [[0, 1], [9, 2]]
source: {height: 1, direction: vertical, power: 2}
receivers: {x: 1, y: 1, height: 1}
threshold: {power: -100 dBm, gain: 2}
earth: {radius: 8500 km}
""", """
frequency: 1 MHz
ground: land
terrain: {file: p.csv, profile: 1, zones: p1812, sea: sea-water, elevation-only: false, max-step: 9 km,
  codes: {4: {cover: thin-forest, ground: land}}}
source: {height: 1}
receivers: {points: [[1, 1, 1]]}
threshold: 1 mV/m
earth: {refractivity: 315}
""", """
frequency: 1 MHz
cover: {thickness: 2, model: thin-forest}
ground: {model: land}
source: {height: 1}
receivers: {range: 1, height: 1}
earth: flat
""", """
frequency: 1 MHz
ground: land
source:
  power: 5
  antenna:
    wires:
    - {from: [0, 0, 0], to: '[0, 0, 9] m', name: up, radius: 1 mm, conductor: copper, insulation: none}
    - {from: [0, 0, 9], to: [9, 0, 9]}
    radius: 12 AWG
    conductor: 5e7
    insulation: {thickness: 1 mm, permittivity: 3, conductivity: 0}
    azimuth: 30
    feeds: [{at: [0, 0, 3], gap: 0.1, voltage: 1, phase: 9}, {at: [0, 0, 5], current: 1}]
    loads: [{at: feed, resistance: 5, reactance: 5}, {at: [0, 0, 7], inductance: 1, capacitance: 1, circuit: parallel}]
    traps: [{at: feed, inductance: 1, capacitance: 1, q: 9}]
    lines: [{from: feed, to: [0, 0, 5], impedance: 50, length: 1, velocity-factor: 0.7, crossed: true}]
    networks: [{from: feed, to: feed, y11: [1, 0], y12: [1, 0], y22: [1, 0]}]
""", """
frequency: 1 MHz
ground: land
source: {antenna: {type: mast, length: 9, rod: 3, counterpoise: 0.1, radials: {count: 4, length: 5, depth: 0.1}, gap: 1}}
""", """
frequency: 1 MHz
ground: land
source: {height: 1, antenna: {type: loop, length: 9, height: 1, sides: 3, plane: horizontal}}
""", """
frequency: 1 MHz
ground: land
source: {antenna: {type: sloper, length: 9, height: 8, end-height: 1}}
""", """
frequency: 1 MHz
ground: land
source: {antenna: {file: d.nec, azimuth: 9}}
""");
    }

    private static List<String> pointers(JsonNode node, String pointer) {
        List<String> pointers = new ArrayList<>(List.of(pointer));
        node.fieldNames().forEachRemaining(key -> pointers.addAll(pointers(node.get(key), pointer + "/" + key)));
        for (int n = 0; node.isArray() && n < node.size(); n++) {
            pointers.addAll(pointers(node.get(n), pointer + "/" + n));
        }
        return pointers;
    }

    /** The document with each of its values in turn removed, misspelt, respelt, or replaced by one of another kind. */
    private static List<JsonNode> variants(JsonNode document) throws IOException {
        List<JsonNode> variants = new ArrayList<>();
        List<String> pointers = pointers(document, "");
        for (String pointer : pointers.subList(1, pointers.size())) {
            JsonPointer at = JsonPointer.compile(pointer);
            String key = at.last().getMatchingProperty();
            JsonNode value = document.at(at);
            List<JsonNode> others = new ArrayList<>();
            JSON.readTree("[null, true, 2, \"word\", [], {}, [2], {\"key\": 2}]")
                    .forEach(others::add);
            if (value.isTextual()) {
                others.add(new TextNode(respelt(value.asText())));
            }
            for (JsonNode other : others) {
                JsonNode copy = document.deepCopy();
                if (copy.at(at.head()) instanceof ArrayNode list) {
                    list.set(Integer.parseInt(key), other);
                } else {
                    ((ObjectNode) copy.at(at.head())).set(key, other);
                }
                variants.add(copy);
            }
            for (String newKey : List.of("", key + "x", respelt(key))) {
                JsonNode copy = document.deepCopy();
                if (copy.at(at.head()) instanceof ObjectNode mapping) {
                    mapping.remove(key);
                    variants.add(newKey.isEmpty() ? copy : withKey(copy, mapping, newKey, value));
                }
            }
        }
        return variants;
    }

    private static JsonNode withKey(JsonNode document, ObjectNode mapping, String key, JsonNode value) {
        mapping.set(key, value);
        return document;
    }

    private static String respelt(String name) {
        return name.matches("[a-z][a-z0-9-]*") ? name.toUpperCase(Locale.ROOT).replace('-', '_') : name;
    }

    private String objection(String yaml) {
        try {
            reader.parse(yaml, folder);
            return "";
        } catch (InputException refusal) {
            return refusal.getMessage();
        }
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void theSchemaAndTheReaderAgreeOnEveryVariant(String yaml) throws IOException {
        write("p.csv", ProfilesTest.SG3);
        write("d.nec", DeckFixture.DIPOLE.replace('|', '\n'));
        assertEquals("", objection(yaml));
        assertEquals(List.of(), faults(yaml));
        List<String> disagreements = new ArrayList<>();
        for (JsonNode variant :
                variants(JSON.valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml)))) {
            String objection = objection(variant.toString());
            boolean valid = SCHEMA.validate(variant).isEmpty();
            if (valid != objection.isEmpty()
                    && !(valid && BEYOND_A_SCHEMA.matcher(objection).find())) {
                disagreements.add(objection + " " + variant);
            }
        }
        assertEquals(List.of(), disagreements);
    }

    @Test
    void theSchemaHasEveryKeyAndWordThatTheReaderHas() {
        JsonNode properties = SCHEMA.getSchemaNode().get("properties");
        assertEquals(
                Set.copyOf(DocumentReader.KEYS),
                properties.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet()));
        for (FieldQuantity quantity : FieldQuantity.values()) {
            assertEquals(
                    List.of(), faults(with("receivers: {range: 1, height: 1, component: " + quantity.key() + "}")));
        }
        for (Noise.Environment place : Noise.Environment.values()) {
            assertEquals(List.of(), faults(with("threshold: {bandwidth: 1 kHz, snr: 1, noise: " + place.key() + "}")));
        }
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theSchemaAcceptsEveryExample(Path example) throws IOException {
        assertEquals(List.of(), faults(Files.readString(example)));
    }

    @Test
    void theStarterIsValidAsItStandsAndWithEveryOptionSwitchedOn() {
        String starter = Templates.starterScenario();
        String full = starter.replaceAll("(?m)^( *)# (?=[a-z]+:|- )", "$1");
        for (String text : List.of(starter, full)) {
            assertEquals(List.of(), faults(text));
            assertEquals(List.of(), warnings(text));
        }
        assertTrue(scenario(full).terrain().isPresent());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequncy: 1", "frequency: high", "frequency: {from: 1, to: 2}",
                        "source: {height: 1, power: 1, moment: 1}",
                "cover: [{medium: land}]", "ground: {permitivity: 4}", "receivers: {range: 1, x: 1, height: 1}",
                        "earth: round"
            })
    void theSchemaRejectsWhatTheReaderDoes(String line) {
        assertThrows(InputException.class, () -> read(with(line)));
        assertNotEquals(List.of(), faults(with(line)));
    }
}
