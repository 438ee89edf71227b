package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.Composer;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.output.ResultFiles;

/** A Java program gets the very files that the command writes. */
class ResultFilesTest {
    private static final String YAML = """
            name: snow
            frequency: [1 MHz, 3 MHz]
            cover: [{thickness: 2 m, model: dry-snow, density: 300}]
            ground: land
            source: {height: 1 m}
            receivers: {range: [100 m, 200 m], height: 3 m}
            """;
    private static final Scenario SCENARIO = Scenario.builder()
            .name("snow")
            .frequenciesHz(Axis.of(1e6, 3e6))
            .site(Site.on(MediumSpec.named("land"))
                    .withCover(2, MediumSpec.named("dry-snow").with("density", 300)))
            .source(Source.at(1))
            .receivers(Receivers.polar(Axis.of(100, 200), Axis.of(3)))
            .build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "NPZ"})
    void bothMethodsWriteWhatTheCommandDoes(String format) throws IOException {
        Path command = folder.resolve("command." + format);
        Path kept = folder.resolve("kept." + format);
        Path streamed = folder.resolve("streamed." + format);
        Composer composer = Cli.composer();

        Cli.fed(YAML).run("run", "-", "-o", command);
        ResultFiles.write(kept, List.of(composer.compute(SCENARIO)));
        List<Summary> summaries = ResultFiles.runAndWrite(streamed, composer, List.of(SCENARIO), RunOptions.defaults());

        assertEquals(4, summaries.get(0).points());
        assertArrayEquals(Files.readAllBytes(command), Files.readAllBytes(kept));
        assertArrayEquals(Files.readAllBytes(command), Files.readAllBytes(streamed));
    }

    @Test
    void aFailureLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "precious");
        RunOptions cancelled = RunOptions.defaults().cancelledWhen(() -> true);

        assertThrows(
                CancellationException.class,
                () -> ResultFiles.runAndWrite(file, Cli.composer(), List.of(SCENARIO), cancelled));
        assertThrows(IllegalArgumentException.class, () -> ResultFiles.write(folder.resolve("out.xlsx"), List.of()));

        assertEquals("precious", Files.readString(file));
        assertEquals(List.of("out.csv"), Cli.filesIn(folder));
    }
}
