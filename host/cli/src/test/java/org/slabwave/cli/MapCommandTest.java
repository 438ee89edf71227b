package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.cli.Cli.assertHas;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapJob;
import org.slabwave.runtime.Slabwave;

/** Runs the example, on fewer radials. */
class MapCommandTest {
    private static final Path EXAMPLE = Path.of("../../examples/valley");

    @TempDir
    static Path folder;

    private static Path valley;

    @BeforeAll
    static void makeLandscape() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process maker = new ProcessBuilder(
                        java, EXAMPLE.resolve("MakeLandscape.java").toString(), folder.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(maker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, maker.waitFor(), said);
        valley = Files.writeString(
                folder.resolve("valley.yaml"), Files.readString(EXAMPLE.resolve("valley.yaml")) + "  radials: 8\n");
    }

    @Test
    void aMapIsWrittenAndItsAreaPrinted() throws IOException {
        Path output = folder.resolve("two.tif");
        Cli.Outcome outcome = Cli.plain().run("map", valley, "-o", output, "--sites", EXAMPLE.resolve("sites.csv"));
        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(Files.size(output) > 0);
        assertFalse(Files.exists(folder.resolve("two.tif.resume")));
        CSVRecord row = outcome.rows().get(0);
        // Two circles of 3 km, 2.047 km apart: 2πr² less the lens that they share.
        assertEquals(40.31, Cli.number(row, "mapped_km2"), 0.4);
        assertTrue(Cli.number(row, "covered_km2") > 1 && Cli.number(row, "covered_km2") < 40);
    }

    @Test
    void alongARadialAMapEqualsRunOnItsProfile() throws IOException {
        CoverageMap map;
        try (Slabwave host = Slabwave.open()) {
            map = MapJob.read(valley, host).run(RunOptions.defaults()).map();
        }
        // Due south lie the lake, open land and woods.
        GeodesicData end = Geodesic.WGS84.Direct(45.5, -30.5, 180, 3000);
        Path table = folder.resolve("south.csv");
        assertEquals(
                0,
                Cli.plain()
                        .run("profile", valley, "--to", end.lat2 + "," + end.lon2, "-o", table)
                        .status());
        assertHas(Files.readString(table), "fresh-water", "average-forest", "azimuth: 270.0000");
        Cli.Outcome run = Cli.fed("""
                frequency: 27 MHz
                ground: medium-dry-ground
                earth: {refractivity: 315}
                source: {height: 2 m, power: 5 W}
                receivers: {range: {from: 92.6 m, to: 2963.2 m, points: 32}, height: 2 m}
                terrain:\s""" + table).run("run", "-");
        assertEquals(32, run.rows().size(), run.err());
        for (CSVRecord row : run.rows()) {
            int cell = map.grid().cell(Geodesic.WGS84.Direct(45.5, -30.5, 180, Cli.number(row, "range_m")).lat2, -30.5);
            assertEquals(Cli.number(row, "field_dbuv_m"), map.fieldDb(cell), 0.2, row.get("range_m"));
        }
    }

    @Test
    void badInputIsFoundBeforeTheWork() {
        assertRefused("use 'slabwave map FILE", "run", valley);
        assertRefused("a map needs the key 'area'", "map", Cli.FOREST, "-o", folder.resolve("x.tif"));
        assertRefused("must end in .tif", "map", valley, "-o", folder.resolve("x.csv"));
        assertRefused("no such folder", "map", valley, "-o", folder.resolve("absent/x.tif"));
        assertRefused("that of the source", "profile", valley, "--to", "45.5 N, 30.5 W");
    }

    private static void assertRefused(String expected, Object... arguments) {
        Cli.Outcome outcome = Cli.plain().run(arguments);
        assertEquals(2, outcome.status(), outcome.err());
        assertHas(outcome.err(), expected);
    }
}
