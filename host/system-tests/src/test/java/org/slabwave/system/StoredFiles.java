package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.slabwave.cli.Main;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Runs the command, and compares its files with those that an earlier release wrote. */
final class StoredFiles {
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private StoredFiles() {}

    static ProcessBuilder command(Path folder, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words =
                new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, Main.class.getName()));
        words.addAll(List.of(arguments));
        return new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    }

    static void assertSucceeds(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        String messages = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), messages);
    }

    static List<CSVRecord> rows(Path table) throws IOException {
        return parser(table).getRecords();
    }

    static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    static void assertColumnsOnlyAppended(Path old, Path now) throws IOException {
        List<String> columns = parser(old).getHeaderNames();
        assertEquals(
                columns,
                parser(now).getHeaderNames().stream().limit(columns.size()).toList());
    }

    private static CSVParser parser(Path table) throws IOException {
        return CSVParser.parse(
                Files.readString(table),
                CSVFormat.RFC4180.builder().setCommentMarker('#').setHeader().get());
    }

    static Map<?, ?> json(Path file) throws IOException {
        return (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
    }

    /** The format's name and version are the same, and each key still holds the same kind of value. */
    static void assertKeysOnlyAdded(Path old, Path now) throws IOException {
        Map<?, ?> expected = json(old);
        Map<?, ?> actual = json(now);
        assertEquals(expected.get("format"), actual.get("format"));
        assertEquals(expected.get("format_version"), actual.get("format_version"));
        Set<String> lost = keys("", expected);
        lost.removeAll(keys("", actual));
        assertEquals(Set.of(), lost);
    }

    private static Set<String> keys(String path, Object value) {
        Set<String> keys = new TreeSet<>();
        if (value instanceof Map<?, ?> object) {
            keys.add(path + ": object");
            // Which bundles answer is no part of the format.
            if (!path.endsWith(".bundles")) {
                object.forEach((key, member) -> keys.addAll(keys(path + "." + key, member)));
            }
        } else if (value instanceof List<?> array) {
            keys.add(path + ": array");
            array.stream()
                    .filter(element -> !(element instanceof String))
                    .forEach(element -> keys.addAll(keys(path + "[]", element)));
        } else if (value != null) {
            keys.add(path + ": "
                    + (value instanceof Number ? "number" : value.getClass().getSimpleName()));
        }
        return keys;
    }
}
