package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.composer.Composer;
import org.slabwave.input.InputException;
import org.slabwave.input.ScenarioFile;
import org.slabwave.runtime.Slabwave;

/** Loading scenarios from Java, against the services of a real host. */
class ScenarioFileTest {
    private static final String TEXT = """
            frequency: 500
            ground: Wet Ground
            source: {height: 1 m}
            receivers: {points: masts.csv}
            """;

    private static Slabwave host;
    private static Composer composer;

    @TempDir
    Path folder;

    @BeforeAll
    static void open() {
        host = Slabwave.open();
        composer = host.composer();
    }

    @AfterAll
    static void close() {
        host.close();
    }

    @Test
    void aFileAndItsTextGiveTheScenarioWithItsWarnings() throws IOException {
        Path masts = Files.writeString(folder.resolve("masts.csv"), "range (km),height\n2,1");
        Path path = Files.writeString(folder.resolve("s.yaml"), TEXT);
        for (ScenarioFile file :
                List.of(ScenarioFile.read(path, composer), ScenarioFile.parse(TEXT, folder, composer))) {
            assertEquals(
                    Site.on(MediumSpec.named("wet-ground")), file.scenario().site());
            assertEquals(2000, file.scenario().receivers().maxRangeM());
            assertEquals(List.of(masts), file.namedFiles());
            assertTrue(file.warnings().get(0).contains(":1: frequency: 500 has no unit"));
        }
    }

    @Test
    void aNameThatIsNotInServiceIsRefusedWithItsPlace() {
        String text = TEXT.replace("points: masts.csv", "range: 1, height: 1") + "solver: exakt";
        InputException refusal = assertThrows(InputException.class, () -> ScenarioFile.parse(text, composer));
        assertEquals("scenario:5: solver: unknown solver 'exakt'; did you mean 'exact'?", refusal.getMessage());
        assertEquals(5, refusal.line());
        assertEquals("solver", refusal.key());
    }

    @Test
    void oneOfSeveralScenariosIsNeverTakenForTheFile() {
        String text = TEXT.replace("points: masts.csv", "range: 1, height: 1");
        ScenarioFile file = ScenarioFile.parse(text + "---\n" + text, composer);
        assertEquals(
                List.of("scenario", "scenario-2"),
                file.scenarios().stream().map(Scenario::name).toList());
        assertThrows(IllegalStateException.class, file::scenario);
    }
}
