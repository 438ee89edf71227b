package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Result;
import org.slabwave.composer.Summary;

/** Uses what the stand-alone examples have just built and printed. */
class ExamplesIT {
    private static final Path BUILT = Path.of("target/examples");

    @Test
    void thePluginsServeFromAFolder(@TempDir Path folder) throws IOException {
        for (String jar : List.of("plugin/target/damp-sand-1.0.0.jar", "solver-plugin/target/metal-ground-1.0.0.jar")) {
            Files.copy(BUILT.resolve(jar), folder.resolve(Path.of(jar).getFileName()));
        }
        Scenario.Builder scenario =
                Scenario.builder().frequencyHz(10e6).source(Source.at(2)).receivers(Receivers.point(100, 0, 7));
        try (Slabwave host = Slabwave.builder().pluginFolder(folder).open()) {
            Composer composer = host.composer();
            Summary onSand = composer.compute(scenario.site(Site.on(MediumSpec.named("damp-sand")))
                            .build())
                    .summary();
            assertTrue(onSand.isComplete());
            assertEquals("1.0.0", onSand.bundleVersions().get("damp-sand"));

            scenario.site(Site.on(MediumSpec.named("perfect-conductor"))).region("over-metal");
            Result integrated = composer.compute(scenario.solver("exact").build());
            Complex images =
                    composer.compute(scenario.solver("images").build()).fields().get(0, FieldComponent.EZ);
            assertEquals("over-metal", integrated.problems().get(0).region());
            assertEquals(
                    0,
                    integrated
                            .fields()
                            .get(0, FieldComponent.EZ)
                            .divide(images)
                            .subtract(1)
                            .abs(),
                    1e-6);
        }
    }

    @Test
    void theEmbeddingProgramsPrintTheirFields() throws IOException {
        Hosts.assertMentions(
                Files.readString(BUILT.resolve("embed/build.log"), StandardCharsets.ISO_8859_1),
                "Ez = (",
                "org.slabwave.solver-exact=",
                "10 MHz: ",
                "beyond the forest ",
                "], complete true",
                "on clay (",
                "own echo (",
                "exact is within 1 dB from 100.0 m");
        assertEquals(
                3, Files.readAllLines(BUILT.resolve("embed/target/coast.csv")).size());
    }
}
