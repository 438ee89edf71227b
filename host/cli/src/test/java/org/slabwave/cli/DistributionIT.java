package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout into a read-only folder with spaces in its path, and run through a link. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class DistributionIT {
    @TempDir
    static Path folder;

    private static Path home;
    private static Path work;
    private static Path endless;
    private static Path temporary;

    @BeforeAll
    static void unpack() throws Exception {
        Path unpacked = Files.createDirectory(folder.resolve("my programs"));
        work = Files.createDirectory(folder.resolve("my work"));
        temporary = Files.createDirectory(folder.resolve("tmp"));
        String jar = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
        assertEquals(
                0,
                new ProcessBuilder(jar, "xf", System.getProperty("distribution"))
                        .directory(unpacked.toFile())
                        .start()
                        .waitFor());
        home = unpacked.resolve(Cli.filesIn(unpacked).get(0));
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.toList()) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r-xr-xr-x"));
            }
        }
        Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/slabwave")));
        endless = Files.writeString(folder.resolve("endless.yaml"), EndingsTest.ENDLESS);
        assertEquals(
                home.getFileName().toString().replace('-', ' '),
                text(start("--version").getInputStream()).strip());
    }

    private static Process start(String... arguments) throws IOException {
        return startAfter(":", arguments);
    }

    private static Process startAfter(String shellCommand, String... arguments) throws IOException {
        Stream<String> shell = Stream.of(
                "sh",
                "-c",
                shellCommand + "; exec \"$0\" \"$@\"",
                folder.resolve("link").toString());
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(shell, Stream.of(arguments)).toList());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH", System.getenv("PATH"),
                        "HOME", folder.toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "JAVA_OPTS", "-Xmx256m -Djava.io.tmpdir=" + temporary));
        return builder.directory(work.toFile()).start();
    }

    private static String text(InputStream in) throws IOException {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void holdsWhatAUserNeeds() {
        for (String name : List.of(
                "bin/slabwave.cmd",
                "LICENSE",
                "NOTICE",
                "docs/command-line.md",
                "share/slabwave-completion.bash",
                "share/scenario.schema.json")) {
            assertTrue(Files.isRegularFile(home.resolve(name)), name);
        }
    }

    @Test
    void itsManualLinksOnlyToWhatItHolds() throws IOException {
        assertEquals(List.of(), MarkdownLinks.broken(home));
        Cli.assertHas(Files.readString(home.resolve("README.md")), "bin/slabwave run examples/forest.yaml");
    }

    @Test
    void runsTheExampleSilently() throws Exception {
        Process run = start("run", home.resolve("examples/forest.yaml").toString());
        assertEquals(400, Cli.csv(text(run.getInputStream())).size());
        assertEquals("", text(run.getErrorStream()));
        assertEquals(0, run.waitFor());
        assertEquals(List.of(), Cli.filesIn(temporary));
    }

    @Test
    void aFileThatCannotGrowIsOneLineAndIsNotLeft() throws Exception {
        Process run = startAfter("ulimit -f 8000", "run", endless.toString(), "--output", "out.json");
        assertEquals(
                "slabwave: cannot write out.json: File too large",
                text(run.getErrorStream()).strip());
        assertEquals(1, run.waitFor());
        assertEquals(List.of(), Cli.filesIn(work));
    }

    @Test
    void aBrokenPluginIsOneWarning() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.writeString(plugins.resolve("broken.jar"), "not a jar");
        Process media = start("media", "land", "--plugins", plugins.toString());
        assertEquals(1, text(media.getErrorStream()).lines().count());
        assertEquals(0, media.waitFor());
    }

    @Test
    void aSignalLeavesNoFileBehind() throws Exception {
        Process run = start("run", endless.toString(), "--output", "out.csv", "--output", "-");
        // The pipe then fills, so the run cannot end by itself.
        assertEquals('s', run.getInputStream().read());
        assertEquals(1, Cli.filesIn(work).size());
        run.toHandle().destroy();
        assertEquals(143, run.waitFor());
        assertEquals(List.of(), Cli.filesIn(work));
        assertEquals(List.of(), Cli.filesIn(temporary));
    }
}
