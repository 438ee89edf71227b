package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.cli.Cli.assertHas;
import static org.slabwave.cli.Cli.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.NumberText;

/** H, the basic loss and the margin, as users see them. */
class DecibelsTest {
    private static final double MU0 = 4e-7 * Math.PI;
    private static final String FREE_SPACE = """
            frequency: 150 MHz
            ground: air
            source: {height: 40 m}
            receivers: {range: 2 km, height: 40 m}
            """;
    private static final String CAVE = """
            frequency: 2 kHz
            ground: {permittivity: 6, conductivity: 10 mS/m}
            source: {type: magnetic, height: -150 m, moment: 25}
            receivers: {range: 0, height: 0, component: hz}
            """;
    private static final String BEACON = """
            frequency: 457 kHz
            cover: [{thickness: 2 m, model: dry-snow, density: 300}]
            ground: very-dry-ground
            source: {height: 1 m, type: magnetic, direction: x, moment: 0.01}
            receivers: {range: 10 m, azimuth: [0, 90], height: 1 m}
            """;

    @TempDir
    Path folder;

    private static CSVRecord firstRow(String scenario) throws IOException {
        Cli.Outcome run = Cli.fed(scenario).run("run", "-");
        assertEquals(0, run.status(), run.err());
        return run.rows().get(0);
    }

    private static double decibels(double magnitude) {
        return 20 * Math.log10(magnitude / 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z", "h-azimuthal"})
    void theBasicLossOfFreeSpaceIsFriiss(String component) throws IOException {
        CSVRecord row = firstRow(FREE_SPACE.replace("2 km", "2 km, component: " + component));

        double friisDb = 20 * Math.log10(4 * Math.PI * 2000 * 150e6 / 299_792_458);
        assertEquals(friisDb, number(row, "basic_loss_db"), 1e-4);
        assertEquals(friisDb + 20 * Math.log10(2), number(row, "loss_db"), 1e-4);
        assertEquals("", row.get("margin_db") + row.get(component.equals("z") ? "field_dbua_m" : "field_dbuv_m"));
    }

    @Test
    void aBuriedLoopGivesTheQuasiStaticFieldAboveIt() throws IOException {
        CSVRecord row = firstRow(CAVE);

        // Hz = m|Q|/(2πh³), where Q = ∫ x³ exp(−u)/(x + u) dx and u² = x² + iωμσh².
        double depthM = 150;
        Complex q = Complex.ZERO;
        for (int step = 0; step < 4000; step++) {
            double x = 0.01 * (step + 0.5);
            Complex u = new Complex(x * x, 2 * Math.PI * 2000 * MU0 * 0.01 * depthM * depthM).sqrt();
            q = q.add(u.negate().exp().divide(u.add(x)).multiply(x * x * x * 0.01));
        }
        assertEquals(decibels(25 * q.abs() / (2 * Math.PI * Math.pow(depthM, 3))), number(row, "field_dbua_m"), 0.002);
        assertEquals("hz", row.get("component"));
        assertHas(Cli.fed(CAVE).toTerminal().run("run", "-").out(), "component hz", "H dB(µA/m)");
    }

    @Test
    void aBeaconsTableShowsHWhichIsStrongestOnTheAxis() throws IOException {
        List<CSVRecord> rows = Cli.fed(BEACON).run("run", "-").rows();
        String table = Cli.fed(BEACON).toTerminal().run("run", "-").out();

        // The static dipole: m/(4πr³) broadside, and twice that on the axis. Here (kr)² is under 1%.
        double broadsideAPerM = 0.01 / (4 * Math.PI * 1000);
        assertEquals(decibels(2 * broadsideAPerM), number(rows.get(0), "field_dbua_m"), 0.2);
        assertEquals(decibels(broadsideAPerM), number(rows.get(1), "field_dbua_m"), 0.2);
        assertTrue(number(rows.get(0), "field_dbuv_m") < number(rows.get(1), "field_dbuv_m"));
        assertHas(table, "E dB(µV/m)", "total H dB(µA/m)", NumberText.fixed(number(rows.get(0), "field_dbua_m"), 2));
    }

    @Test
    void theMarginIsOverTheThreshold() throws IOException {
        CSVRecord field = firstRow("threshold: 1 mV/m\n" + FREE_SPACE);
        CSVRecord power = firstRow("threshold: -80 dBm\n" + FREE_SPACE);

        assertEquals(number(field, "field_dbuv_m") - 60, number(field, "margin_db"), 1e-9);
        // The default 1 kW radiates 500 W in free space, with a gain of 1.5.
        assertEquals(10 * Math.log10(750e3) - number(power, "basic_loss_db") + 80, number(power, "margin_db"), 1e-6);
        assertHas(
                Cli.fed("threshold: 1 mV/m\n" + FREE_SPACE)
                        .toTerminal()
                        .run("run", "-")
                        .out(),
                "threshold 1 mV/m, which is 60.00 dB(µV/m)",
                "margin dB",
                "basic loss dB",
                "referred to free space");
    }

    @Test
    void compareMeasuresH() throws IOException {
        String scenario = """
                frequency: 3 MHz
                cover: [{thickness: 10 m, medium: average-forest}]
                ground: land
                source: {height: 5 m}
                receivers: {range: 2 km, height: 2 m, component: h-azimuthal}
                """;
        Path file = folder.resolve("points.csv");
        Cli.Outcome compared = Cli.fed(scenario).run("compare", "-", "-o", file);

        assertHas(compared.out(), "component h-azimuthal", "exact dB(µA/m)");
        double exactDb = number(firstRow(scenario), "field_dbua_m");
        List<CSVRecord> rows = Cli.csv(Files.readString(file));
        assertEquals(exactDb, number(rows.get(0), "field_dbua_m"), 1e-9);
        assertTrue(
                rows.stream().skip(1).anyMatch(row -> !row.get("difference_db").isEmpty()));
        for (CSVRecord row : rows) {
            assertEquals(number(row, "field_dbua_m") - exactDb, number(row, "difference_db"), 1e-9);
            assertEquals("", row.get("field_dbuv_m"));
        }
    }

    @Test
    void aReportShowsWhatIsAskedFor() throws IOException {
        Path file = folder.resolve("out.html");
        Cli.fed(FREE_SPACE).run("run", "-", "-o", file, "--show", "basic-loss");

        assertHas(Files.readString(file), "Basic loss", ">81.99 dB<");
        Cli.Outcome margin = Cli.fed(FREE_SPACE).run("run", "-", "-o", file, "--show", "margin");
        assertEquals(2, margin.status());
        assertHas(margin.err(), "needs a threshold");
    }
}
