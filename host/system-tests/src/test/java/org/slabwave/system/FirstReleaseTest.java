package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.slabwave.system.StoredFiles.CLASS_PATH;
import static org.slabwave.system.StoredFiles.number;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Result;
import org.slabwave.input.ScenarioFile;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/** The command runs scenario files and a plugin as release 1.0.0 knew them, and gives what that release gave. */
class FirstReleaseTest {
    private static final Path RELEASE =
            Path.of("src/test/resources/release-1.0.0").toAbsolutePath();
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
    static Path folder;

    @BeforeAll
    static void runTheScenarios() throws Exception {
        ProcessBuilder command = StoredFiles.command(
                RELEASE, "run", "layers.yaml", "path.json", "plugin.yaml", "--plugins=" + buildPlugin());
        Stream.of("csv", "json", "npz").forEach(format -> command.command().add("--output=" + results(format)));
        StoredFiles.assertSucceeds(command);
    }

    private static Path results(String format) {
        return folder.resolve("results." + format);
    }

    @Test
    void jsonKeepsItsKeys() throws IOException {
        StoredFiles.assertKeysOnlyAdded(RELEASE.resolve("expected.json"), results("json"));
    }

    @Test
    void npzKeepsItsArrays() throws IOException {
        try (ZipFile arrays = new ZipFile(results("npz").toFile())) {
            for (String name : Files.readAllLines(RELEASE.resolve("npz-entries.txt"))) {
                assertNotNull(arrays.getEntry(name), name);
            }
        }
    }

    @Test
    void theScenariosInAStoredResultMeanWhatTheirFilesMean() throws IOException {
        List<Scenario> written = Stream.of("layers.yaml", "path.json")
                .flatMap(name -> ScenarioFile.read(RELEASE.resolve(name), Host.composer()).scenarios().stream())
                .toList();
        List<?> stored =
                (List<?>) StoredFiles.json(RELEASE.resolve("expected.json")).get("scenarios");
        assertEquals(written.size(), stored.size());
        for (int index = 0; index < stored.size(); index++) {
            String text = new Dump(DumpSettings.builder().build())
                    .dumpToString(((Map<?, ?>) stored.get(index)).get("scenario"));
            Scenario recorded = ScenarioFile.parse(text, Host.composer()).scenario();
            assertArrayEquals(fieldsDb(written.get(index)), fieldsDb(recorded), 1e-6, text);
        }
    }

    private static double[] fieldsDb(Scenario scenario) {
        Result result = Host.composer().compute(scenario);
        return IntStream.range(0, result.problems().size())
                .mapToObj(problem -> scenario.quantity().fieldsDb(result.fields(problem)))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    @Test
    void givesTheSameColumnsAndFields() throws IOException {
        StoredFiles.assertColumnsOnlyAppended(RELEASE.resolve("expected.csv"), results("csv"));
        List<CSVRecord> expected = StoredFiles.rows(RELEASE.resolve("expected.csv"));
        List<CSVRecord> actual = StoredFiles.rows(results("csv"));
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
    private static Path buildPlugin() throws IOException {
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
}
