package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.slabwave.cli.Cli.assertHas;
import static org.slabwave.cli.Cli.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.cli.session.PluginHost;

class OtherCommandsTest {
    private static final String SLAB = """
            frequency: 3 MHz
            cover: [{thickness: 10 m, medium: average-forest}]
            ground: land
            source: {height: 5 m}
            receivers: {range: [3 km, 10 km], height: 2 m}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run", "reach", "compare", "explain", "media", "plugins", "shell", "init", "completion"})
    void everyCommandHasHelpAndCompletion(String command) {
        Cli.Outcome help = Cli.plain().run(command, "--help");
        assertEquals(0, help.status());
        assertHas(help.out(), "Usage: slabwave " + command);
        assertEquals(help, Cli.plain().run("help", command));
        assertHas(Cli.plain().run("--help").out(), "  " + command + " ");
        assertHas(Cli.plain().run("completion").out(), "_picocli_slabwave_" + command);
    }

    @Test
    void aMissingOrMisspeltCommandIsBadInput() {
        assertEquals(
                new Cli.Outcome(2, "", Cli.plain().run("--help").out()),
                Cli.plain().run());
        Cli.Outcome misspelt = Cli.plain().run("explian");
        assertEquals(2, misspelt.status());
        assertHas(misspelt.err(), "unknown command 'explian'. Did you mean 'explain'?");
    }

    @Test
    void initWritesAScenarioThatRunsAndOverwritesNothing() throws IOException {
        Path file = folder.resolve("mine.yaml");
        assertEquals(0, Cli.plain().run("init", file).status());
        Cli.Outcome run = Cli.plain().run("run", file);
        assertEquals(0, run.status());
        assertEquals("mine", run.rows().get(0).get("scenario"));
        Files.writeString(file, "precious");
        assertEquals(2, Cli.plain().run("init", file).status());
        assertEquals("precious", Files.readString(file));
        assertHas(Cli.plain().run("init", "--schema", "-").out(), "\"$schema\"");
    }

    @Test
    void mediaListsParametersUnitsRangesAndSources() {
        assertHas(Cli.plain().run("media").out(), "sea-water: ", "dry-snow: ", "kg/m3", "10 to 916.7", "  source: ");
    }

    @Test
    void mediaPrintsConstants() {
        // σ/(ωε0) = 5/(2π × 1e7 × 8.8542e-12) = 8987.6.
        assertHas(Cli.plain().run("media", "Sea-Water", "--frequency", "10MHz").out(), "10 MHz", "70 - 8987.6i");
        Cli.Outcome tooLight = Cli.plain().run("media", "dry-snow", "density=5", "-f", "10MHz");
        assertEquals(0, tooLight.status());
        assertHas(tooLight.err(), "warning: ", "density");
        assertHas(Cli.plain().run("media", "see-water").err(), "did you mean 'sea-water'");
        assertEquals(2, Cli.plain().run("media", "dry-snow", "-f", "10MHz").status());
    }

    @Test
    void pluginsListsServicesAndSaysWhatIsWrongWithAJar() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        try (PluginHost host = new PluginHost()) {
            String listing =
                    Cli.plain().on(host).run("plugins", "--plugins", folder).out();
            assertHas(
                    listing, "org.slabwave.solver-exact 1.1.0", "rank 100", "broken.jar", "  why: ", "  what to do: ");
            Cli.Outcome run = Cli.fed(SLAB).on(host).run("run", "-", "--plugins", folder);
            assertEquals(0, run.status());
            assertHas(run.err(), "warning: ", "broken.jar) is not in use");
        }
    }

    @Test
    void aPluginsFolderMustExist() {
        try (PluginHost host = new PluginHost()) {
            assertEquals(
                    2,
                    Cli.plain()
                            .on(host)
                            .run("plugins", "--plugins", folder.resolve("absent"))
                            .status());
        }
    }

    @Test
    void compareAgreesWithSeparateRuns() throws IOException {
        Path file = folder.resolve("points.csv");
        Cli.Outcome compared = Cli.fed(SLAB).run("compare", "-", "--output", file);
        assertEquals(0, compared.status(), compared.err());
        assertHas(compared.out(), "exact dB(µV/m)", "lateral dB", "from 3 km outwards");
        CSVRecord exact = Cli.fed(SLAB).run("run", "-").rows().get(0);
        CSVRecord lateral =
                Cli.fed(SLAB).run("run", "-", "--solver", "lateral").rows().get(0);
        CSVRecord row = Cli.csv(Files.readString(file)).stream()
                .filter(each -> each.get("solver").equals("lateral"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                number(lateral, "field_dbuv_m") - number(exact, "field_dbuv_m"), number(row, "difference_db"), 1e-9);
        assertEquals("", lateral.get("hz_re"), "what a solver does not compute is empty");
    }

    @Test
    void explainGivesTheChoicesAndTheSolversTables() {
        Cli.Outcome explained = Cli.fed(SLAB).run("explain", "-");
        assertEquals(0, explained.status(), explained.err());
        assertHas(explained.out(), "chosen", "declined", "passed over", "\nlateral: ", "numerical distance");
        assertHas(explained.out(), "wave through the ground (%)");
    }
}
