package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.cli.Main;

/** The command runs scenario files and a plugin as release 1.0.0 knew them, and gives what that release gave. */
class FirstReleaseTest {
    private static final Path RELEASE =
            Path.of("src/test/resources/release-1.0.0").toAbsolutePath();
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final List<String> SAME_TEXT = List.of(
            "scenario",
            "frequency_hz",
            "source_height_m",
            "x_m",
            "y_m",
            "range_m",
            "height_m",
            "component",
            "solver",
            "region",
            "moment");
    // An approximation states an error of several per cent, within which it could drift unseen.
    private static final double MOST_RELATIVE_CHANGE = 1e-3;
    private static final double FIRST_SECTION_M = 8000;

    @TempDir
    Path folder;

    @Test
    void givesTheSameColumnsAndFields() throws Exception {
        List<CSVRecord> expected = rows(RELEASE.resolve("expected.csv"));
        List<CSVRecord> actual = rows(run(buildPlugin()));
        List<String> columns = expected.get(0).getParser().getHeaderNames();
        assertEquals(columns, actual.get(0).getParser().getHeaderNames().subList(0, columns.size()));
        assertEquals(expected.size(), actual.size());
        for (int row = 0; row < expected.size(); row++) {
            assertSameRow(expected.get(row), actual.get(row));
        }
    }

    private static void assertSameRow(CSVRecord old, CSVRecord now) {
        String where = old.get("scenario") + ", row " + old.getRecordNumber();
        assertEquals(
                SAME_TEXT.stream().map(old::get).toList(),
                SAME_TEXT.stream().map(now::get).toList());
        // Short of a path's first change, the exact field stands where that release had an approximation.
        boolean isExactStart = old.get("solver").equals("path") && number(old, "range_m") <= FIRST_SECTION_M;
        double mostChange = isExactStart ? number(old, "error") : MOST_RELATIVE_CHANGE;
        double allowed = Math.min(mostChange, number(old, "error") + number(now, "error"));
        for (String field : List.of("e", "h")) {
            double length = 0;
            double difference = 0;
            for (String part : List.of("x_re", "x_im", "y_re", "y_im", "z_re", "z_im")) {
                if (!old.get(field + part).isEmpty()) {
                    length = Math.hypot(length, number(old, field + part));
                    difference = Math.hypot(difference, number(now, field + part) - number(old, field + part));
                }
            }
            assertEquals(0, difference, allowed * length, where);
        }
        for (String decibels : List.of("field_dbuv_m", "loss_db")) {
            assertEquals(number(old, decibels), number(now, decibels), 20 * Math.log10(1 + mostChange), where);
        }
    }

    /** Gives the plugins folder. */
    private Path buildPlugin() throws IOException {
        Path sources = RELEASE.resolve("plugin");
        Path classes = folder.resolve("classes");
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        try (Stream<Path> files = Files.list(sources.resolve("com/example/old"))) {
            tool("javac", Stream.concat(Stream.of("-proc:none", "-cp", CLASS_PATH, "-d", classes), files));
        }
        tool(
                "jar",
                Stream.of(
                        "-cfm",
                        plugins.resolve("old.jar"),
                        sources.resolve("manifest.txt"),
                        "-C",
                        classes,
                        ".",
                        "-C",
                        sources,
                        "OSGI-INF"));
        return plugins;
    }

    private static void tool(String name, Stream<Object> arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        int status = ToolProvider.findFirst(name)
                .orElseThrow()
                .run(out, out, arguments.map(Object::toString).toArray(String[]::new));
        assertEquals(0, status, said::toString);
    }

    /** Gives the file of results. */
    private Path run(Path plugins) throws IOException, InterruptedException {
        Path results = folder.resolve("results.csv");
        Process command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        CLASS_PATH,
                        Main.class.getName(),
                        "run",
                        "layers.yaml",
                        "path.json",
                        "plugin.yaml",
                        "--plugins",
                        plugins.toString())
                .directory(RELEASE.toFile())
                .redirectOutput(results.toFile())
                .start();
        String messages = new String(command.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, command.waitFor(), messages);
        return results;
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (Reader text = Files.newBufferedReader(file)) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
        }
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
