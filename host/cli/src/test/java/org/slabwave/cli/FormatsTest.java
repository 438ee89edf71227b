package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.slabwave.cli.Cli.assertHas;
import static org.slabwave.cli.Cli.number;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Every format holds what the CSV holds. */
class FormatsTest {
    private static final String SMALL = """
            name: "Skog \\"å\\" 🌲 </script>"
            frequency: [1 MHz, 3 MHz]
            cover: [{thickness: 2 m, model: dry-snow, density: 300}]
            ground: [{thickness: 1 m, medium: land}, sea-water]
            source: {height: 1 m, type: magnetic, direction: x, moment: 2}
            receivers: {points: [[0, 0, 1], [30, 40, 3]]}
            """;
    // More rows than an array's buffer holds, so that a column of zeros leaves a hole.
    private static final String LARGE = """
            ---
            name: long
            frequency: 1 MHz
            ground: land
            source: {height: 1 m}
            receivers: {range: {from: 1 km, to: 2 km, points: 33000}, height: 2 m}
            """;
    private static final Set<String> TEXTS = Set.of("scenario", "component", "solver", "region", "note");

    @TempDir
    Path folder;

    @Test
    void npzHoldsEveryColumn() throws IOException {
        Path file = folder.resolve("out.NPZ");
        List<CSVRecord> rows =
                Cli.fed(SMALL + LARGE).run("run", "-", "-o", "-", "-o", file).rows();
        Map<String, byte[]> arrays = arraysIn(file);
        assertEquals(33_004, rows.size());
        for (String column : rows.get(0).getParser().getHeaderNames()) {
            if (TEXTS.contains(column)) {
                assertEquals(rows.stream().map(row -> row.get(column)).toList(), expand(arrays, column));
            } else {
                double[] values = new double[rows.size()];
                content(arrays.get(column), "<f8", values.length)
                        .asDoubleBuffer()
                        .get(values);
                assertArrayEquals(
                        rows.stream().mapToDouble(row -> number(row, column)).toArray(), values, column);
            }
        }
        assertEquals(4, content(arrays.get("scenario_rows"), "<i8", 2).getLong());
    }

    /** Reads by the local headers, which checks each CRC, and by the central directory. */
    private static Map<String, byte[]> arraysIn(Path file) throws IOException {
        Map<String, byte[]> arrays = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(file));
                ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] bytes = in.readAllBytes();
                assertArrayEquals(
                        bytes, zip.getInputStream(zip.getEntry(entry.getName())).readAllBytes());
                arrays.put(entry.getName().replace(".npy", ""), bytes);
            }
        }
        return arrays;
    }

    private static ByteBuffer content(byte[] array, String type, int length) {
        int start = 10 + array[8];
        assertEquals(0, start % 64);
        assertHas(
                new String(array, 1, start, StandardCharsets.ISO_8859_1),
                "NUMPY",
                "'descr': '" + type,
                "'shape': (" + length + ",)");
        return ByteBuffer.wrap(array, start, array.length - start).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static List<String> expand(Map<String, byte[]> arrays, String column) {
        int runs = (arrays.get(column + "_rows").length - 128) / Long.BYTES;
        ByteBuffer lengths = content(arrays.get(column + "_rows"), "<i8", runs);
        ByteBuffer texts = content(arrays.get(column), "<U", runs);
        byte[] text = new byte[texts.remaining() / runs];
        List<String> rows = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            texts.get(text);
            rows.addAll(Collections.nCopies(
                    (int) lengths.getLong(), new String(text, Charset.forName("UTF-32LE")).replace("\0", "")));
        }
        return rows;
    }

    @Test
    void jsonHoldsTheRowsUnitsAndVersions() throws IOException {
        Path file = folder.resolve("out.json");
        List<CSVRecord> rows =
                Cli.fed(SMALL).run("run", "-", "-o", "-", "-o", file).rows();
        // JSON is YAML, and this parser shares no code with the writer.
        Object json = new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
        assertEquals(1, at(json, "format_version"));
        assertEquals("V/m", at(json, "units", "ez_re"));
        Object scenario = at(json, "scenarios", 0);
        assertEquals("1.1.0", at(scenario, "bundles", "org.slabwave.solver-exact"));
        assertEquals(2, at(scenario, "declined_points"));
        assertEquals(-10.0, at(scenario, "scenario", "cover", 0, "medium", "temperature"));
        for (int n = 0; n < rows.size(); n++) {
            for (Map.Entry<String, String> cell : rows.get(n).toMap().entrySet()) {
                Object expected = TEXTS.contains(cell.getKey())
                        ? cell.getValue()
                        : cell.getValue().isEmpty() ? null : Double.valueOf(cell.getValue());
                assertEquals(expected, at(scenario, "results", n, cell.getKey()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "threshold: 54 dBµV/m",
                "threshold: 40 nA/m",
                "threshold: {power: -110 dBm, gain: 2 dBi}",
                "threshold: {bandwidth: 3 kHz, snr: 10 dB, noise: quiet-rural}",
                "threshold: {bandwidth: 3 kHz, snr: -5 dB, noise: 45 dB}"
            })
    void theResolvedScenarioRunsAgainToTheSameResult(String threshold) throws IOException {
        Path file = folder.resolve("out.json");
        Cli.Outcome first = Cli.fed(SMALL + threshold).run("run", "-", "-o", "-", "-o", file);
        String json = Files.readString(file);
        String resolved = json.substring(json.indexOf("\"scenario\":{") + 11, json.indexOf(",\"results\":"));
        assertEquals(first, Cli.fed(resolved).run("run", "-"));
    }

    @Test
    void theResolvedScenarioHoldsTheRefractivityProfile() throws IOException {
        Path file = folder.resolve("out.json");
        String duct = "earth: {modified-refractivity: [[0, 330], [20 m, 300]]}\nsolver: lateral\n";
        Cli.fed(SMALL + duct).run("run", "-", "-o", file);

        assertHas(Files.readString(file), "\"earth\":{\"modified-refractivity\":[[0.0,330.0],[20.0,300.0]]}");
    }

    @Test
    void aReportShowsTheResolvedInputAsText() throws IOException {
        Path file = folder.resolve("out.html");
        assertEquals(0, Cli.fed(SMALL).run("run", "-", "-o", file).status());
        String html = Files.readString(file);
        assertHas(html, "temperature", "org.slabwave.solver-exact", "Skog");
        assertFalse(html.contains("🌲 </script>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "compare", "explain"})
    void plotWritesAPicture(String command) throws IOException {
        Path file = folder.resolve("out.png");
        Cli.Outcome drawn = Cli.fed(LARGE.replace("33000", "5")).run(command, "-", "--plot", file);
        assumeFalse(drawn.err().contains("no fonts"), "this Java has no fonts");
        assertEquals(0, drawn.status(), drawn.err());
        assertTrue(ImageIO.read(file.toFile()).getWidth() > 500);
    }

    private static Object at(Object root, Object... path) {
        Object value = root;
        for (Object step : path) {
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }
}
