package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.input.internal.scenario.DocumentReader;
import org.slabwave.input.internal.scenario.Templates;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

class TemplatesTest extends Fixture {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Templates.jsonSchema());

    private static List<String> faults(String yaml) {
        List<String> faults = new ArrayList<>();
        for (Object document :
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadAllFromString(yaml)) {
            SCHEMA.validate(JSON.<JsonNode>valueToTree(document)).forEach(fault -> faults.add(fault.getMessage()));
        }
        return faults;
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

    @Test
    void theSchemaKnowsTheKeysThatTheReaderDoes() {
        Set<String> keys = new HashSet<>();
        SCHEMA.getSchemaNode().get("properties").fieldNames().forEachRemaining(keys::add);
        assertEquals(Set.copyOf(DocumentReader.KEYS), keys);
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
