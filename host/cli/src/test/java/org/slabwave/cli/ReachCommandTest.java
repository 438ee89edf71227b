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
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachCommandTest {
    // 1 kW over perfect ground gives 300 mV/m at 1 km, which falls as 1/d.
    private static final String WHIP = """
            name: whip
            frequency: 1 MHz
            ground: perfect-conductor
            threshold: 10 mV/m
            source: {height: 0 m}
            receivers: {range: [1 km, 50 km], azimuth: [0, 90], height: 0 m}
            """;

    @TempDir
    Path folder;

    @Test
    void givesTheTextbookReachOnEachRadial() throws IOException {
        Cli.Outcome reach = Cli.fed(WHIP).run("reach", "-");

        assertEquals(new Cli.Outcome(0, reach.out(), ""), reach);
        assertEquals(
                List.of("0", "90"),
                reach.rows().stream().map(row -> row.get("azimuth_deg")).toList());
        for (CSVRecord row : reach.rows()) {
            assertEquals(30_000, number(row, "reach_m"), 30);
            assertEquals(row.get("reach_m"), row.get("last_reach_m"));
            assertTrue(number(row, "reach_low_m") <= number(row, "reach_m"));
            assertTrue(number(row, "reach_high_m") >= number(row, "reach_m"));
            assertEquals(80, number(row, "threshold_dbuv_m"), 1e-9);
            assertEquals("found", row.get("outcome"));
        }
    }

    @ParameterizedTest
    @CsvSource({"1 mV/m,beyond-last-range,beyond the last range", "1 V/m,nowhere,nowhere"})
    void beyondAndNowhereAreAnswers(String threshold, String outcome, String words) throws IOException {
        String scenario = WHIP.replace("10 mV/m", threshold);
        Cli.Outcome reach = Cli.fed(scenario).run("reach", "-");

        assertEquals(0, reach.status());
        assertEquals("", reach.rows().get(0).get("reach_m"));
        assertEquals(outcome, reach.rows().get(0).get("outcome"));
        assertHas(Cli.fed(scenario).toTerminal().run("reach", "-").out(), words);
    }

    @Test
    void aTerminalGetsATable() {
        String table = Cli.fed(WHIP).toTerminal().run("reach", "-").out();

        assertHas(table, "searched from 1 km to 50 km", "threshold 10 mV/m", "90°");
        assertTrue(table.matches("(?s).* (30|30\\.0\\d|29\\.9\\d) km .*"), table);
        assertFalse(table.contains("last reach"));
    }

    @Test
    void aFileAndTheShellGetTheSameRows() throws IOException {
        Path scenario = Files.writeString(folder.resolve("whip.yaml"), WHIP);
        Path output = folder.resolve("reach.csv");
        String piped = Cli.plain().run("reach", scenario).out();

        assertEquals(new Cli.Outcome(0, "", ""), Cli.plain().run("reach", scenario, "-o", output));
        assertEquals(piped, Files.readString(output));
        assertEquals(piped, Cli.fed("reach " + scenario + "\n").run("shell").out());
    }

    @Test
    void aDeclinedScenarioKeepsItsRowsAndSaysWhatToDo() throws IOException {
        Cli.Outcome reach = Cli.fed(WHIP).run("reach", "-", "--solver", "spherical");

        assertEquals(1, reach.status());
        assertEquals("unknown", reach.rows().get(1).get("outcome"));
        assertHas(reach.err(), "use --solver auto");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            threshold: 10 mV/m                      | ''                 | Add a line such as
            range: [1 km, 50 km], azimuth: [0, 90] | 'x: [1, 2], y: 0'  | a span of ranges
            """)
    void whatCannotBeSearchedIsRefusedBeforeAnyComputing(String part, String replacement, String advice) {
        Cli.Outcome reach = Cli.fed(
                        WHIP + "---\n" + WHIP.replace("whip", "second").replace(part, replacement))
                .run("reach", "-");

        assertEquals(new Cli.Outcome(2, "", reach.err()), reach);
        assertHas(reach.err(), "second: ", advice);
    }
}
