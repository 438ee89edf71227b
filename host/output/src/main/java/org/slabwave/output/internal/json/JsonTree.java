package org.slabwave.output.internal.json;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;

/** Writes maps, lists, text and numbers as JSON. */
public final class JsonTree {
    // More than a report shows, so that the report sees that it is cutting the text, and says so.
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;
    private final BooleanSupplier hasRoom;

    JsonTree(JsonGenerator json, BooleanSupplier hasRoom) {
        this.json = json;
        this.hasRoom = hasRoom;
    }

    static JsonGenerator generator(OutputStream out) {
        return FACTORY.createGenerator(ObjectWriteContext.empty(), new BufferedOutputStream(out, 1 << 16));
    }

    /** An indented array of these values, for people to read. Lists stop short once the text is very long. */
    public static String beginningOf(Stream<?> values) {
        StringWriter text = new StringWriter();
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter();
            }
        };
        try (JsonGenerator json = FACTORY.createGenerator(indented, text)) {
            new JsonTree(json, () -> text.getBuffer().length() < MOST_CHARACTERS).array(values);
        }
        return text.toString();
    }

    void property(String name, Object value) {
        json.writeName(name);
        value(value);
    }

    private void array(Stream<?> values) {
        json.writeStartArray();
        values.takeWhile(value -> hasRoom.getAsBoolean()).forEach(this::value);
        json.writeEndArray();
    }

    private void value(Object value) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((key, member) -> property(key.toString(), member));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            array(list.stream());
        } else if (value instanceof Integer whole) {
            json.writeNumber(whole);
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof Double number && number.isNaN()) {
            json.writeNull();
        } else if (value instanceof Number number) {
            json.writeNumber(number.doubleValue());
        } else {
            json.writeString(value.toString());
        }
    }
}
