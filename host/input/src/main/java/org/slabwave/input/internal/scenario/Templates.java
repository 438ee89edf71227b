package org.slabwave.input.internal.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Files that Slabwave hands to users. */
public final class Templates {
    private Templates() {}

    /** A commented scenario that runs as it stands, for {@code slabwave init}. */
    public static String starterScenario() {
        return resource("starter.yaml");
    }

    /** The JSON Schema of a scenario, for editors. */
    public static String jsonSchema() {
        return SchemaSpellings.widen(resource("scenario.schema.json"));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
