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
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.composer.Registration;

class RunCommandTest {
    private static final String WHIP = """
            frequency: 1 MHz
            ground: perfect-conductor
            source: {height: 0 m}
            receivers: {range: [0 m, 10 km], height: 0 m}
            """;

    @TempDir
    Path folder;

    @Test
    void writesTheColumnsThatProgramsRelyOn() throws IOException {
        Cli.Outcome run = Cli.plain().run("run", Cli.FOREST);
        assertEquals(new Cli.Outcome(0, run.out(), ""), run);
        assertTrue(run.out()
                .startsWith("scenario,frequency_hz,source_height_m,x_m,y_m,range_m,height_m,component,field_dbuv_m,"
                        + "loss_db,error,solver,region,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,hx_re,hx_im,hy_re,hy_im,"
                        + "hz_re,hz_im,moment,note,field_dbua_m,basic_loss_db,margin_db\r\n"));
        assertEquals(400, run.rows().size());
    }

    @Test
    void givesTheTextbookFieldAndLoss() throws IOException {
        CSVRecord far = Cli.fed(WHIP).run("run", "-").rows().get(1);
        // 1 kW over perfect ground gives 300 mV/m at 1 km, and the loss is that of free space, 20 log10(4πd/λ).
        assertEquals(20 * Math.log10(30_000), number(far, "field_dbuv_m"), 0.01);
        assertEquals(20 * Math.log10(4 * Math.PI * 10_000 / 299.792458), number(far, "loss_db"), 0.001);
        assertEquals(0.03, Math.hypot(number(far, "ez_re"), number(far, "ez_im")), 3e-5);
        assertEquals(0.03 / 376.73, Math.hypot(number(far, "hy_re"), number(far, "hy_im")), 1e-7);
        assertEquals(
                List.of("stdin", "z", "exact", "0"),
                Stream.of("scenario", "component", "solver", "ey_re")
                        .map(far::get)
                        .toList());
    }

    @Test
    void aPointOnTheSourceKeepsAnEmptyRowAndIsNamed() throws IOException {
        Cli.Outcome run = Cli.fed(WHIP).run("run", "-");
        CSVRecord row = run.rows().get(0);
        assertEquals(0, run.status());
        assertEquals("", row.get("field_dbuv_m") + row.get("loss_db") + row.get("error") + row.get("ez_re"));
        assertHas(row.get("note"), "source");
        assertHas(run.err(), "stdin: no field at range 0 m, height 0 m: " + row.get("note"));
    }

    @ParameterizedTest
    @CsvSource({"0 m, flat", "0 m, '{refractivity: 301}'", "12 m, '{refractivity: 301}'"})
    void aMapWithTheMastInOneCellSucceeds(String height, String earth) throws IOException {
        String axis = "{from: -30 km, to: 30 km, points: 5}";
        Cli.Outcome run = Cli.fed("{frequency: 700 kHz, ground: wet-ground, earth: " + earth + ", source: {height: "
                        + height + "}, receivers: {x: " + axis + ", y: " + axis + ", height: " + height + "}}")
                .run("run", "-");
        assertEquals(0, run.status(), run.err());
        assertEquals(
                24,
                run.rows().stream()
                        .filter(row -> number(row, "field_dbuv_m") > 0)
                        .count());
        assertHas(run.rows().get(12).get("note"), "lies on the source");
    }

    @Test
    void aDisplacedMediumIsToldOfOnStandardErrorAndInTheResult() throws IOException {
        Path file = folder.resolve("out.json");
        Registration own = Cli.composer().register("water", frequencyHz -> MediumConstants.PERFECT_CONDUCTOR);
        try (own) {
            Cli.Outcome run =
                    Cli.fed(WHIP.replace("perfect-conductor", "water")).run("run", "-", "-o", file);
            String notice = "medium 'water' displaces the one from org.slabwave.ground-models";
            assertHas(run.err(), "warning: " + notice);
            assertHas(Files.readString(file), "\"warnings\":[\"" + notice);
        }
    }

    @Test
    void aRunWhoseOnlyReceiverIsTheSourceFails() {
        Cli.Outcome run = Cli.fed(WHIP.replace("[0 m, 10 km]", "0 m")).run("run", "-");
        assertEquals(1, run.status());
        assertHas(run.err(), "lies on the source");
    }

    @Test
    void aFieldThatIsZeroBySymmetryHasNoDecibels() throws IOException {
        Cli.Outcome run =
                Cli.fed(WHIP.replace("[0 m, 10 km]", "1 km, component: y")).run("run", "-");
        CSVRecord row = run.rows().get(0);
        assertEquals(0, run.status());
        assertEquals(
                List.of("0", "", ""),
                Stream.of("ey_re", "field_dbuv_m", "loss_db").map(row::get).toList());
    }

    @Test
    void aDeclinedScenarioKeepsItsRowsAndTheNextStillRuns() throws IOException {
        String declined = "name: first\nregion: dipole-in-slab\n" + WHIP;
        Cli.Outcome run = Cli.fed(declined).run("run", "-", Cli.FOREST);
        assertEquals(1, run.status());
        assertEquals(402, run.rows().size());
        assertHas(run.rows().get(1).get("note"), "dipole-in-slab");
        assertHas(run.err(), "first: ", "dipole-in-slab", "use --region auto");
        assertEquals(1, run.err().lines().count());
        assertTrue(number(run.rows().get(2), "field_dbuv_m") > 0);
    }

    @Test
    void rowsGoByFrequencySourceHeightHeightAzimuthAndRange() throws IOException {
        String sweep = """
                frequency: [1 MHz, 2 MHz]
                ground: land
                source: {height: [1, 2]}
                receivers: {range: [10, 20], azimuth: [0, 90], height: [1, 2]}
                """;
        List<CSVRecord> rows = Cli.fed(sweep).run("run", "-").rows();
        assertEquals(32, rows.size());
        for (int n = 0; n < rows.size(); n++) {
            CSVRecord row = rows.get(n);
            assertEquals(1e6 * (1 + n / 16 % 2), number(row, "frequency_hz"));
            assertEquals(1 + n / 8 % 2, number(row, "source_height_m"));
            assertEquals(1 + n / 4 % 2, number(row, "height_m"));
            assertEquals(10 + 10 * (n % 2), number(row, n / 2 % 2 == 0 ? "x_m" : "y_m"));
        }
    }

    @Test
    void threadsChangeNoByte() throws IOException {
        String many = WHIP.replace("[0 m, 10 km]", "{from: 1 km, to: 2 km, points: 15000}");
        Cli.Outcome alone = Cli.fed(many).run("run", "-", "--threads", 1);
        assertEquals(15_000, alone.rows().size());
        assertTrue(alone.equals(Cli.fed(many).run("run", "-", "--threads", 3)));
    }

    @Test
    void optionsOverrideTheFile() throws IOException {
        CSVRecord row = Cli.fed("solver: lateral\n" + WHIP)
                .run("run", "-", "--solver", "EXACT", "--region", "dipole-in-stack", "--tolerance", "1e-9")
                .rows()
                .get(1);
        assertEquals("exact dipole-in-stack", row.get("solver") + " " + row.get("region"));
        assertTrue(number(row, "error") <= 1e-9);
    }

    @Test
    void aTerminalGetsAShortTable() {
        String table = Cli.plain().toTerminal().run("run", Cli.FOREST).out();
        assertHas(table, "forest: 10 MHz, vertical electric dipole of 100 W at 10 m", "10 km", "20 of 400 rows");
        assertTrue(table.lines().count() < 32 && table.lines().allMatch(line -> line.length() <= 80), table);
    }

    @Test
    void aSampledTableGivesTheWorstErrorOfAllItsRows() throws IOException {
        double worst = Cli.plain().run("run", Cli.FOREST, "--solver", "lateral").rows().stream()
                .mapToDouble(row -> Cli.number(row, "error"))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        assertHas(
                Cli.plain()
                        .toTerminal()
                        .run("run", Cli.FOREST, "--solver", "lateral")
                        .out(),
                String.format(Locale.ROOT, "The worst error of them all is %.1e", worst));
    }

    @Test
    void aNameCannotCommandATerminalOrBecomeAFormula() throws IOException {
        String scenario = "name: \"=cmd|\\\"a\\\",\\e[2J\"\n" + WHIP;
        Cli.Outcome shown = Cli.fed(scenario).toTerminal().run("run", "-");
        assertEquals(0, shown.status());
        assertFalse((shown.out() + shown.err()).contains("\u001b"));
        assertEquals(
                "'=cmd|\"a\",\u001b[2J",
                Cli.fed(scenario).run("run", "-").rows().get(0).get("scenario"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --solver exat         | did you mean 'exact'
            --region nowhere      | --region
            --tolerance 0         | --tolerance
            --tolerance NaN       | --tolerance
            --threads 0           | --threads
            --threads many        | --threads
            --outptu x.csv        | Did you mean '--output'
            --output x.xlsx       | must end in .csv
            --output absent/x.csv | there is no such folder
            absent.yaml           | absent.yaml
            -                     | stdin:1: frequncy
            """)
    void badInputGivesOneLineAndTouchesNothing(String arguments, String complaint) throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "precious");
        Cli.Outcome run = Cli.fed(WHIP.replace("frequency", "frequncy"))
                .run(Stream.concat(Stream.of("run", Cli.FOREST, "-o", output), Stream.of(arguments.split(" ", -1)))
                        .toArray());
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertHas(run.err(), complaint);
        assertEquals("precious", Files.readString(output));
        assertEquals(List.of("out.csv"), Cli.filesIn(folder));
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path points = Files.writeString(folder.resolve("points.csv"), "x,y,height\n100,0,2\n");
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"), WHIP.replace("range: [0 m, 10 km], height: 0 m", "points: points.csv"));
        Cli.Outcome run = Cli.plain().run("run", scenario, "--output", points);
        assertEquals(2, run.status());
        assertHas(run.err(), "is an input");
    }
}
