package org.slabwave.coverage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.coverage.internal.job.MapInput;
import org.slabwave.coverage.internal.job.PathExport;
import org.slabwave.input.InputException;
import org.slabwave.input.ScenarioFile;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.input.internal.text.Place;

/** What the rasters become, seen in the path due north from 44.5 N, 71.5 W. Its samples are 92.6 m apart, one a pixel. */
class MapLandTest extends MapJobFixture {
    private static final String HEAD = """
            frequency: 5 MHz
            ground: medium-dry-ground
            source: {latitude: 44.5, longitude: -71.5, height: 2}
            receivers: {height: 2}
            """;

    /** A tile whose rows from the source northwards have these values. The ends continue. */
    private void rows(String subfolder, int... values) throws IOException {
        tile(
                subfolder,
                44,
                -72,
                (latitude, longitude) ->
                        values[(int) Math.max(0, Math.min(values.length - 1, Math.round((latitude - 44.5) * 1200)))]);
    }

    private PathExport path(String area, int pixels) {
        MapContents file = new ScenarioReader(() -> InstalledServices.of(host.composer()))
                .readMap(
                        new ByteArrayInputStream(
                                (HEAD + "area: {radius: 1 km, " + area + "}").getBytes(StandardCharsets.UTF_8)),
                        "map",
                        folder);
        return PathExport.of(
                MapInput.of(file, file.scenario(), Optional.empty()),
                44.5 + pixels / 1200.0,
                -71.5,
                Place.option("to"));
    }

    /** The elevation to a metre, and the rest of the row, at each sample. */
    private static List<String> samples(PathExport path) {
        return path.lines().stream()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> line.split(",", 3))
                .filter(cells -> Math.abs(Math.IEEEremainder(Double.parseDouble(cells[0]), 92.6)) < 1)
                .map(cells -> Math.round(Double.parseDouble(cells[1])) + (cells.length > 2 ? "," + cells[2] : ""))
                .toList();
    }

    private String refusal(String area, int pixels) {
        return assertThrows(InputException.class, () -> path(area, pixels)).getMessage();
    }

    @Test
    void aMissingTileIsNamedUnlessItIsDeclaredSea() throws IOException {
        rows("dem", 100);
        assertSays(refusal("elevation: dem", 610), "area.elevation", "N45W072");
        String wide = HEAD + "area: {radius: 45 km, resolution: 5 km, elevation: dem}";
        assertSays(assertThrows(InputException.class, () -> run(wide)).getMessage(), "N44W071");
        PathExport path = path("elevation: {file: dem, missing: sea}", 610);
        assertSays(path.lines().get(path.lines().size() - 1), ",0,sea-water,");
        assertSays(path.warnings(), "are taken as sea");
    }

    @Test
    void aSmallVoidIsBridgedAndAWideOneRefused() throws IOException {
        rows("dem", 100, 100, 100, VOID, VOID, 130, 130, VOID, VOID, VOID, VOID, VOID, 130);
        PathExport path = path("elevation: dem", 6);
        assertEquals(List.of("100", "100", "100", "110", "120", "130", "130"), samples(path));
        assertSays(path.warnings(), "voids", "44.50250 N, 71.50000 W");
        assertSays(refusal("elevation: dem", 13), "N44W072.hgt", "300 m wide");

        PathExport flooded = path("elevation: {file: dem, missing: sea}", 13);
        assertEquals(
                List.of("110,,,0", "0,sea-water,,0"),
                List.of(samples(flooded).get(3), samples(flooded).get(9)));
        assertSays(flooded.warnings(), "has a shore 130 m high");
        rows("cover", 30, 30, 30, 30, 30, 30, 30, 80, 80, 80, 80, 80, 30);
        assertEquals(
                "130,fresh-water,,0",
                samples(path("elevation: dem, land-cover: {file: cover, legend: worldcover}", 13))
                        .get(9));
    }

    @Test
    void waterIsLevelAndTheSeaBedIsNotItsSurface() throws IOException {
        rows("dem", 60, 52, 50, 49, 55, 5, -8, -30, -70);
        rows("cover", 30, 80, 80, 80, 30, 30, 80, 80, 80);
        PathExport path = path("elevation: dem, land-cover: {file: cover, legend: worldcover}", 8);
        String lake = "50,fresh-water,,0";
        String sea = "0,sea-water,,0";
        assertEquals(List.of("60,,,0", lake, lake, lake, "55,,,0", "5,,,0", sea, sea, sea), samples(path));
        assertSays(path.warnings(), "sea bed");
    }

    @Test
    void theCanopyGivesTheHeightAndCodesTheMedium() throws IOException {
        rows("dem", 100);
        rows("trees", 0, 120, 200, 80, 50, VOID);
        rows("cover", 71, 41, 42, 11, 90, 43);
        String rasters = "canopy-height: {file: trees, scale: 0.1, medium: thin-forest}, land-cover: {file: cover,"
                + " legend: nlcd, codes: {42: {cover: dense-forest}, 90: {cover: none, ground: wet-ground}}}";
        assertEquals(
                List.of(
                        "100,,,0",
                        "88,,thin-forest,12",
                        "80,,dense-forest,20",
                        "100,fresh-water,,0",
                        "100,wet-ground,,0",
                        "85,,thin-forest,15"),
                samples(path("elevation: {file: dem, includes-trees: true}, " + rasters, 5)));
        assertSays(refusal("elevation: dem, canopy-height: trees", 5), "120 m high", "scale: 0.1");
        assertSays(
                refusal("elevation: dem, land-cover: {file: cover, legend: worldcover}", 5), "code 71", "worldcover");
    }

    @Test
    void mediaWithNoNameGetCodesThatAScenarioReads() throws IOException {
        rows("dem", 100);
        rows("trees", 0, 12);
        PathExport path = path(
                "elevation: dem, canopy-height: {file: trees, medium: {permittivity: 1.2, conductivity: 0.2 mS/m}}", 3);
        Files.write(folder.resolve("path.csv"), path.lines());
        String text = "frequency: 5 MHz\nground: land\nsource: {height: 2}\nreceivers: {range: 200, height: 2}\n"
                + "terrain: {file: path.csv, " + path.lines().get(2).substring(2) + "}";
        Scenario scenario = ScenarioFile.parse(text, folder, host.composer()).scenario();
        assertEquals(46.3, scenario.path().get(0).lengthM(), 1e-9);
        assertEquals(
                Site.on(MediumSpec.named("land")).withCover(12, MediumSpec.isotropic(1.2, 2e-4)),
                scenario.path().get(1).site());
    }
}
