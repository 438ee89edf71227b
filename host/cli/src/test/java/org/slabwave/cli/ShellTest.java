package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.cli.Cli.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.cli.session.PluginHost;

class ShellTest {
    private static final String RUN = "run " + Cli.FOREST + "\n";

    @TempDir
    Path folder;

    @Test
    void commandsPrintAsOnTheCommandLine() {
        String expected = Cli.plain().run("run", Cli.FOREST).out()
                + Cli.plain().run("plugins").out();
        assertEquals(
                new Cli.Outcome(0, expected, ""),
                Cli.fed("# a comment\n" + RUN + "\nplugins\nexit\nmedia\n").run("shell"));
    }

    @Test
    void solvesAnAntennaWhicheverFieldSolverIsChosen() throws IOException {
        Path file = Files.writeString(folder.resolve("whip.yaml"), """
                frequency: 10 MHz
                ground: perfect-conductor
                source: {antenna: {type: whip, length: 7 m}}
                """);
        Cli.Outcome expected = Cli.plain().run("antenna", file);
        assertEquals(1, expected.rows().size());
        assertEquals(expected, Cli.fed("solver lateral\nantenna " + file + "\n").run("shell"));
    }

    @Test
    void theChosenSolverHoldsUntilItIsChanged() {
        String out = Cli.fed("solver lateral\nsolver\n" + RUN + "solver auto\necho again\n" + RUN)
                .run("shell")
                .out();
        assertTrue(out.startsWith("lateral"));
        int again = out.indexOf("again");
        assertFalse(out.substring(0, again).contains(",exact,"));
        assertFalse(out.substring(again).contains(",lateral,"));
    }

    @Test
    void removesAndInstallsBundlesBetweenRuns() throws IOException {
        Path jar;
        try (Stream<Path> built = Files.list(Path.of("../../models-anisotropic/target"))) {
            jar = built.filter(file -> file.toString().matches(".*\\d\\.jar"))
                    .findFirst()
                    .orElseThrow();
        }
        try (PluginHost host = new PluginHost()) {
            Cli.Outcome shell = Cli.fed("remove uniaxial\n" + RUN + "install " + jar + "\n" + RUN)
                    .on(host)
                    .run("shell", "--plugins", folder);
            assertHas(
                    shell.err(),
                    "removed org.slabwave.models-anisotropic",
                    "'uniaxial', which is missing",
                    "installed org.slabwave.models-anisotropic");
            assertEquals(400, shell.rows().size());
            assertEquals(2, shell.status());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"telnetd start", "solver nonesuch", "remove nonesuch", "install absent.jar", "install", "run )"})
    void aFailureIsOneLineAndTheShellGoesOn(String statement) {
        Cli.Outcome shell = Cli.fed(statement + "\necho alive\n").run("shell");
        assertEquals("alive", shell.out().strip());
        assertEquals(1, shell.err().lines().count(), shell.err());
        assertNotEquals(0, shell.status());
    }

    @Test
    void hasGogosPipesVariablesAndRedirection() throws IOException {
        Path file = folder.resolve("out.csv");
        String script =
                "name = exact\nplugins | grep \"solver +$name\"\n" + RUN.strip() + " > " + file + " && echo done\nlb\n";
        Cli.Outcome shell = Cli.fed(script).run("shell");
        assertEquals("", shell.err());
        assertHas(shell.out(), "rank 100", "done", "System Bundle");
        assertFalse(shell.out().contains("rank 10 "));
        assertEquals(400, Cli.csv(Files.readString(file)).size());
    }
}
