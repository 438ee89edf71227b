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
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.cli.session.Session;

/** The tables are made by {@code run} from known values, which the fit must find. */
class FitCommandTest {
    private static final String EXAMPLE = "../../examples/fit-forest";
    private static final String PLACES =
            "frequency: 10 MHz\nreceivers: {range: [100, 300, 1000], height: [1 m, 30 m]}\nsource: {height: 2 m}\n";

    @TempDir
    Path folder;

    private Path measure(String scenario, double offsetDb) throws IOException {
        StringBuilder table = new StringBuilder("range,height,loss\n");
        for (CSVRecord row : Cli.fed(scenario).run("run", "-").rows()) {
            table.append(row.get("range_m") + "," + row.get("height_m") + ",")
                    .append(number(row, "basic_loss_db") + offsetDb)
                    .append('\n');
        }
        return Files.writeString(folder.resolve("measured.csv"), table);
    }

    private static Cli.Outcome fit(Cli cli, Object scenario, Object table, Object... more) {
        return cli.run(Stream.concat(Stream.of("fit", scenario, "--measured", table), Stream.of(more))
                .toArray());
    }

    private static void assertFinds(double truth, CSVRecord row) {
        assertEquals(1, number(row, "value") / truth, 1e-3, row::toString);
        assertTrue(number(row, "low") <= truth && truth <= number(row, "high"), row::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            cover[0].conductivity          # 2e-4   # S/m # [{thickness: 9, medium: average-forest}] # [{thickness: 9, permittivity: 1.1, conductivity: 2e-4}]
            Cover.Thickness=5..30m         # 12     # m   # {thickness: 30 ft, model: thin-forest}   # {thickness: 12, model: thin-forest}
            cover[0].conductivity.vertical # 3e-4   # S/m # {thickness: 9, model: average-forest}    # {thickness: 9, permittivity: 1.1, conductivity: {horizontal: 1e-4, vertical: 3e-4}}
            cover[0].temperature           # 278.15 # K   # {thickness: 0.01, model: water, salinity: 9} # {thickness: 0.01, model: water, salinity: 9, temperature: 5}
            cover[0].salinity              # 0.02   # ''  # {thickness: 0.01, model: water, salinity: 9} # {thickness: 0.01, model: water, salinity: 20}
            """)
    void findsAnyNumberInSi(String key, double truth, String unit, String start, String cover) throws IOException {
        String rest = PLACES + "ground: land\ncover: ";
        Cli.Outcome run = fit(Cli.fed(rest + start), "-", measure(rest + cover, 0), "--starts", 3, "--vary", key);
        assertEquals(0, run.status(), run.err());
        assertFinds(truth, run.rows().get(0));
        assertEquals(unit, run.rows().get(0).get("unit"));
    }

    @Test
    void theFittedScenarioRunsFromAnotherFolderAndAnAliasVariesWithItsAnchor() throws IOException {
        Files.writeString(
                folder.resolve("soil #1.csv"), "frequency,permittivity,conductivity\n1 MHz,9,0.01\n1 GHz,9,0.01\n");
        String text = PLACES + "ground: {model: table, file: 'FILE'}\n"
                + "cover: [&half {thickness: THICK, medium: dense-forest}, *half]\n";
        Path table = measure(
                text.replace("FILE", folder.resolve("soil #1.csv").toString()).replace("THICK", "7"), 3);
        Path scenario = Files.writeString(
                folder.resolve("start.yaml"),
                text.replace("FILE", "soil #1.csv").replace("THICK", "6"));
        Path fitted = Files.createDirectory(folder.resolve("out")).resolve("fitted.yaml");
        Cli.Outcome run = fit(
                Cli.plain(),
                scenario,
                table,
                "--vary",
                "cover[1].thickness=4..10",
                "--offset",
                "--starts",
                2,
                "--solver",
                "exact",
                "-o",
                fitted);
        assertFinds(7, run.rows().get(0));
        assertFinds(3, run.rows().get(1));
        assertHas(Files.readString(fitted), "../soil #1.csv", "solver: exact", "#   offset");
        assertEquals(6, Cli.plain().run("run", fitted).rows().size());
        assertHas(Cli.plain().run("compare", fitted, "--measured", table).err(), "mean 3.00 dB, deviation 0.00 dB");
    }

    /** The example's forest, of 1.15 and 0.18 mS/m, is matched by one of about 1.53 and 0.04 mS/m. */
    @Test
    void theExampleIsAmbiguous() throws IOException {
        Path json = folder.resolve("fit.json");
        Path plot = folder.resolve("fit.png");
        Cli.Outcome run = fit(
                Cli.plain(),
                EXAMPLE + ".yaml",
                EXAMPLE + ".csv",
                "--vary",
                "cover[0].conductivity",
                "cover[0].permittivity",
                "-o",
                json,
                "--plot",
                plot);
        assertEquals(0, run.status(), run.err());
        List<CSVRecord> rows = run.rows();
        assertEquals(
                List.of("parameter", "value", "low", "high"),
                rows.get(0).getParser().getHeaderNames().subList(0, 4));
        assertTrue(number(rows.get(0), "low") < 4.8e-5 && number(rows.get(0), "high") > 1.8e-4);
        assertTrue(number(rows.get(1), "low") < 1.15 && number(rows.get(1), "high") > 1.53);
        assertHas(run.err(), "ambiguous: a rival solution", "permittivity = 1.53");
        assertHas(Files.readString(json), "\"ambiguous\":true");
        assertTrue(ImageIO.read(plot.toFile()).getWidth() > 2000);
    }

    @Test
    void saysWhatTheMeasurementsCannotTell() throws IOException {
        String scenario = PLACES.replace("height: 2 m", "height: 2 m, power: 5 W") + "ground: ";
        Path table = measure(scenario + "land", 0);
        Files.writeString(table, Files.readString(table) + "0,2,10\n");
        Cli.Outcome run = fit(
                Cli.fed(scenario + "wet-ground").toTerminal(),
                "-",
                table,
                "--starts",
                1,
                "--vary",
                "source.power",
                "ground.permittivity=25..");
        assertEquals(1, run.status());
        assertHas(run.out(), "It is ambiguous", "at the lower bound");
        assertHas(
                run.err(),
                "do not fix source.power",
                "the lower bound, 25. If the truth may lie beyond",
                "left out 1 of 7 points");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            cover[0].conductivty                     # did you mean 'conductivity'?
            cover[1].thickness                       # 'cover' has only 1
            cover[0]                                 # add one of its keys: thickness, medium
            cover[0]..x                              # expected a key such as
            name                                     # 'fit-forest' is not a quantity
            frequency                                # the table of measurements gives this
            ground.permittivity=20..10               # must be below the upper
            ground.conductivity=1..2m                # 'm' is a unit of length
            cover[0].thickness=-1..2                 # must be above 0
            ground.permittivity=20                   # expected bounds
            cover.thickness cover[0].thickness       # is the same number as
            cover.thickness --starts 0               # starts must be 1 to
            cover.thickness -o fitted.txt            # must end in
            cover.thickness -o ../../examples/fit-forest.csv # is an input
            """)
    void badInputIsOneLine(String arguments, String message) {
        Cli.Outcome run = fit(
                Cli.plain(), EXAMPLE + ".yaml", EXAMPLE + ".csv", (Object[]) ("--vary " + arguments).split(" ", -1));
        assertEquals(2, run.status(), run.err());
        assertEquals(1, run.err().lines().count());
        assertHas(run.err(), message);
    }

    /** The table has no noise, so only the approximation's own error can make the interval hold the truth. */
    @Test
    void anApproximateSolverWidensTheInterval() throws IOException {
        String scenario = "frequency: 25 MHz\nground: land\nsource: {height: 5 m}\n"
                + "receivers: {range: [1000, 2000, 3000, 4000], height: 5 m}\ncover: {medium: dense-forest, thickness: ";
        Cli.Outcome run = fit(
                Cli.fed(scenario + "12}"),
                "-",
                measure(scenario + "15}", 0),
                "--solver",
                "lateral",
                "--vary",
                "cover.thickness=10..20");
        CSVRecord row = run.rows().get(0);
        assertTrue(number(row, "low") < 14.99 && number(row, "high") > 15.01, row::toString);
        assertHas(run.err(), "the solver estimates its own error at");
    }

    @Test
    void aCoversThicknessStaysWithinAFactorOfThreeOfItsStart() throws IOException {
        String scenario = PLACES + "ground: land\ncover: {medium: air, thickness: 18}";
        Cli.Outcome run = fit(Cli.fed(scenario), "-", measure(scenario, 1), "--starts", 1, "--vary", "cover.thickness");
        assertHas(run.err(), "both bounds, 6 to 54 m");
    }

    @Test
    void aScenarioThatIsDeclinedIsNotFitted() {
        Cli.Outcome run = fit(Cli.plain(), EXAMPLE + ".yaml", EXAMPLE + ".csv", "--offset", "--region", "half-space");
        assertEquals(1, run.status());
        assertEquals("", run.out());
        assertHas(run.err(), "half-space");
    }

    @Test
    void ctrlCLeavesNoFile() {
        Path fitted = folder.resolve("fitted.yaml");
        Cli.Outcome run =
                fit(Cli.plain().seeing(Session::cancel), EXAMPLE + ".yaml", EXAMPLE + ".csv", "--offset", "-o", fitted);
        assertEquals(new Cli.Outcome(130, "", ""), run);
        assertFalse(Files.exists(fitted));
    }
}
