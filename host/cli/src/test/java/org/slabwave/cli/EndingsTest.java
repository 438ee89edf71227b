package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.terminal.Writing;

/** Runs that end early. */
class EndingsTest {
    static final String ENDLESS = """
            frequency: 1 MHz
            ground: land
            source: {height: 1 m}
            receivers: {range: {from: 1 km, to: 2 km, points: 100000000}, height: 0 m}
            """;

    @TempDir
    Path folder;

    @Test
    void aClosedPipeStopsTheRunQuietly() {
        Cli.Outcome run = Cli.fed(ENDLESS)
                .to(stream(() -> {
                    throw new IOException("Broken pipe");
                }))
                .run("run", "-");
        assertEquals(new Cli.Outcome(141, "", ""), run);
    }

    @Test
    void aClosedPipeDoesNotCostTheFiles() throws IOException {
        Path output = folder.resolve("out.csv");
        Cli.Outcome run = Cli.plain()
                .to(stream(() -> {
                    throw new IOException("Broken pipe");
                }))
                .run("run", Cli.FOREST, "-o", "-", "-o", output);
        assertEquals(new Cli.Outcome(0, "", ""), run);
        assertEquals(400, Cli.csv(Files.readString(output)).size());
    }

    @Test
    void aFullDiskIsOneLineAndLeavesNoOtherOutput() throws IOException {
        Cli.Outcome run = Cli.fed(ENDLESS)
                .to(stream(() -> {
                    throw new IOException("No space left on device");
                }))
                .run("run", "-", "-o", folder.resolve("other.npz"), "-o", "-");
        assertEquals(1, run.status());
        assertEquals(
                "slabwave: cannot write to standard output: No space left on device",
                run.err().strip());
        assertEquals(List.of(), Cli.filesIn(folder));
    }

    @Test
    void cancellingLeavesTheOldFile() throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "precious");
        List<Session> sessions = new ArrayList<>();
        Cli.Outcome run = Cli.fed(ENDLESS)
                .seeing(sessions::add)
                .to(stream(() -> sessions.get(0).cancel()))
                .run("run", "-", "-o", "-", "-o", output);
        assertEquals(new Cli.Outcome(130, "", ""), run);
        assertEquals("precious", Files.readString(output));
        assertEquals(List.of("out.csv"), Cli.filesIn(folder));
    }

    private static OutputStream stream(Writing onWrite) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                onWrite.write();
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                onWrite.write();
            }
        };
    }
}
