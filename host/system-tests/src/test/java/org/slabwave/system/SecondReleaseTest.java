package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.slabwave.system.StoredFiles.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands and kinds of file that came with release 1.1.0 work as they did in it, and give what it gave. */
class SecondReleaseTest {
    private static final Path RELEASE = Path.of("src/test/resources/release-1.1.0");
    private static final Path EXPECTED = RELEASE.resolve("expected");
    private static final int TILE_SIDE = 1201;

    @TempDir
    static Path folder;

    @BeforeAll
    static void runTheCommands() throws Exception {
        try (Stream<Path> files = Files.list(RELEASE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.write(folder.resolve("N44W073.hgt"), new byte[TILE_SIDE * TILE_SIDE * Short.BYTES]);
        StoredFiles.assertSucceeds(StoredFiles.command(folder, "shell")
                .redirectInput(folder.resolve("commands.txt").toFile()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "reach", "antenna", "pattern", "currents", "residuals", "fit", "map", "profile"})
    void aTableKeepsItsColumns(String name) throws IOException {
        StoredFiles.assertColumnsOnlyAppended(EXPECTED.resolve(name + ".csv"), folder.resolve(name + ".csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.json", "residuals.json", "fit.json", "map.geojson"})
    void jsonKeepsItsKeys(String name) throws IOException {
        StoredFiles.assertKeysOnlyAdded(EXPECTED.resolve(name), folder.resolve(name));
    }

    /** The tolerances leave room for a finer mesh or search, and none for an input that is read otherwise. */
    @ParameterizedTest
    @CsvSource({
        "run.csv, basic_loss_db margin_db, 1e-3",
        "reach.csv, threshold_dbuv_m reach_m last_reach_m, 1e-3",
        "antenna.csv, resistance_ohm swr efficiency power_w, 1e-2",
        "residuals.csv, frequency_hz range_m measured_db predicted_db, 1e-5",
        "fit.csv, value, 1e-2",
        "map.csv, sites cells mapped_km2 covered_km2, 2e-2"
    })
    void theSameInputGivesTheSameAnswer(String name, String columns, double tolerance) throws IOException {
        List<CSVRecord> expected = StoredFiles.rows(EXPECTED.resolve(name));
        List<CSVRecord> actual = StoredFiles.rows(folder.resolve(name));
        assertEquals(expected.size(), actual.size());
        for (int row = 0; row < expected.size(); row++) {
            for (String column : columns.split(" ", -1)) {
                double old = number(expected.get(row), column);
                assertEquals(old, number(actual.get(row), column), tolerance * Math.abs(old), column + ", row " + row);
            }
        }
    }
}
