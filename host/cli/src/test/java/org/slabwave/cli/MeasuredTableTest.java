package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.cli.Cli.assertHas;
import static org.slabwave.cli.Cli.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.input.MeasurementFile;
import org.slabwave.measurements.Measurements;

/** {@code compare --measured}, and the tables that it reads. */
class MeasuredTableTest {
    private static final String FREE_SPACE = "frequency: 300 MHz\nground: air\nsource: {height: 5 m, power: 1 kW}\n";

    @TempDir
    Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("measured.csv"), text.replace('|', '\n'));
    }

    private static double friisDb(double frequencyHz, double rangeM) {
        return 20 * Math.log10(4 * Math.PI * rangeM * frequencyHz / 299_792_458);
    }

    @Test
    void residualsAreMeasuredLessPredictedInTheTablesOrder() throws IOException {
        Path table = table("f (MHz);tx height;distance (km);azimuth;rx height (m);path loss (dB)"
                + "|100;7;1;90;7;" + (friisDb(1e8, 1000) + 1)
                + "|200;5;2;0;5;" + (friisDb(2e8, 2000) + 6)
                + "|100;7;3;0;7;" + (friisDb(1e8, 3000) - 1));
        Path plot = folder.resolve("plot.png");
        Cli.Outcome run = Cli.fed("ground: air").run("compare", "-", "--measured", table, "--plot", plot);
        assertEquals(0, run.status(), run.err());
        List<CSVRecord> rows = run.rows();
        double[] expectedDb = {1, 6, -1};
        for (int row = 0; row < 3; row++) {
            assertEquals(1, number(rows.get(row), "residual_db") / expectedDb[row], 1e-4);
        }
        assertEquals(1000, number(rows.get(0), "y_m"));
        assertHas(run.err(), "3 points: mean 2.00 dB, deviation 2.94 dB, RMS 3.56 dB");
        assertTrue(ImageIO.read(plot.toFile()).getHeight() > 1000);
    }

    /** A nominal kilowatt gives 300 mV/m at 1 km over perfect ground, and half of that in free space. */
    @ParameterizedTest
    @CsvSource({"field (mV/m), 150, z", "field_dbuv_m, 103.52, z", "Field (dBµA/m), 52.0, h-total"})
    void aFieldIsComparedWithTheScenariosComponent(String heading, String value, String component) throws IOException {
        Cli.Outcome run = Cli.fed(FREE_SPACE + "receivers: {height: 5 m, component: " + component + "}")
                .run("compare", "-", "--measured", table("range," + heading + "|1000," + value));
        CSVRecord row = run.rows().get(0);
        assertEquals(1, number(row, "measured_db") / number(row, "predicted_db"), 2e-4);
    }

    /** Broadside to a dipole the loss is Friis's, and along its axis there is no far field. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "azimuth: 90, height: 5",
                "range: [1, 2], azimuth: 90, height: 5",
                "y: [10, 20], height: 5",
                "points: [[0, 10, 5], [0, 20, 5]]"
            })
    void aTableOfRangesTakesTheScenariosAzimuthAndHeight(String receivers) throws IOException {
        Cli.Outcome run = Cli.fed(FREE_SPACE.replace("power", "direction: x, power") + "receivers: {" + receivers + "}")
                .run("compare", "-", "--measured", table("range,loss|1000,80"));
        assertEquals(1, number(run.rows().get(0), "predicted_db") / friisDb(3e8, 1000), 1e-5);
        assertFalse(run.err().contains("warning"), run.err());
    }

    @Test
    void anAssumedAzimuthOrPowerIsToldOf() throws IOException {
        Cli.Outcome run = Cli.fed(
                        FREE_SPACE.replace(", power: 1 kW", "") + "receivers: {range: 1, azimuth: [45, 90], height: 5}")
                .run("compare", "-", "--measured", table("range,field|1000,80"));
        assertHas(run.err(), "so 0° is assumed", "so 1 kW is assumed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tx antenna height (m),Rx antenna height (m),Measured path loss (dB)", "h_tx,h_rx,Lb (dB)"})
    void usualHeadingsAreKnown(String headings) throws IOException {
        Measurements measured = MeasurementFile.read(table("range," + headings + "|1000,7,2,80"))
                .measurements();
        assertEquals(
                List.of(7.0, 2.0, 80.0), List.of(measured.sourceHeightM(0), measured.heightM(0), measured.valueDb(0)));
    }

    @Test
    void theResultsOfRunAreATableWithNoResidual() throws IOException {
        Path results = folder.resolve("results.csv");
        Path json = folder.resolve("residuals.json");
        Cli.plain().run("run", Cli.FOREST, "-o", results);
        Cli.Outcome run = Cli.plain().run("compare", Cli.FOREST, "--measured", results, "-o", json);
        assertHas(run.err(), "400 points: mean 0.00 dB, deviation 0.00 dB", "'loss' is not used");
        assertHas(Files.readString(json), "\"predicted_points\":400", "\"quantity\":\"basic-loss\"");
        assertEquals(
                Measurements.Kind.BASIC_LOSS,
                MeasurementFile.read(results).measurements().kind());
    }

    @Test
    void pointsWithNoValueOrNoPredictionAreToldOf() throws IOException {
        Cli.Outcome run = Cli.fed(FREE_SPACE)
                .toTerminal()
                .run("compare", "-", "--measured", table("range,height,loss|0,5,10|100,5,n/a|1000,5,82"));
        assertEquals(1, run.status());
        assertHas(run.out(), "over 1 point: mean 0.01 dB", "[1]");
        assertHas(run.err(), "measured.csv:3: loss: left out 1 row", "left out 1 of 2 points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            range,height|100,2               # {}                          # found no measured values
            range,loss|100,60                # {}                          # 'height' is missing
            range,height,loss (dBm)|100,2,60 # {}                          # 'dBm' is a unit of power
            range,height,field (dBuA/m)|9,2,6 # {}                         # the measurements are of H
            range,height,loss|100,2,60       # {frequency: [1 MHz, 2 MHz]} # more than one frequency
            range,height,loss|9,2,6|900,2,60 # {terrain: [[0, 0], [500, 9]]} # measured.csv:3: a receiver at 900 m
            """)
    void badInputIsOneLine(String table, String keys, String message) throws IOException {
        String more = keys.substring(1, keys.length() - 1);
        String scenario =
                "ground: land\nsource: {height: 1 m}\n" + (more.contains("frequency") ? "" : "frequency: 1 MHz\n");
        Cli.Outcome run = Cli.fed(scenario + more).run("compare", "-", "--measured", table(table));
        assertEquals(2, run.status(), run.err());
        assertEquals("", run.out());
        assertHas(run.err(), message);
    }
}
