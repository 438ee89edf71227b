package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.runtime.Hosts.assertMentions;
import static org.slabwave.runtime.Hosts.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;
import org.slabwave.runtime.fixture.OtherWater;

/** A result says when a plugin changed it unasked, and a refusal names the medium at fault. */
class NoticesTest {
    @TempDir
    Path folder;

    private static Scenario on(MediumSpec ground) {
        return Scenario.builder()
                .frequencyHz(10e6)
                .site(Site.on(ground))
                .source(Source.at(2))
                .receivers(Receivers.point(30, 0, 2))
                .build();
    }

    private static List<String> warnings(Slabwave host, String ground) {
        return host.composer()
                .run(on(MediumSpec.named(ground)), RunOptions.defaults(), block -> {})
                .warnings();
    }

    @Test
    void aPluginThatDisplacesWaterIsNamedInResultsOnWater() throws IOException {
        TestJar.medium(OtherWater.class, "").writeTo(folder.resolve("water.jar"));
        try (Slabwave host = Slabwave.builder().pluginFolder(folder).open()) {
            assertEquals(1, warnings(host, "water").size());
            assertMentions(
                    warnings(host, "water").get(0),
                    "medium 'water' (com.example.medium 1.0.0) displaces the one from org.slabwave.ground-models");
            assertEquals(List.of(), warnings(host, "wet-ground"));
        }
    }

    @Test
    void soIsOneThatTakesTheNameOfABuiltInBundle() throws IOException {
        Path jar = TestJar.medium(OtherWater.class, "")
                .header("Bundle-SymbolicName", "org.slabwave.ground-models")
                .writeTo(folder.resolve("water.jar"));
        try (Slabwave host = Slabwave.builder().pluginFolder(folder).open()) {
            assertEquals(
                    List.of("org.slabwave.ground-models 1.0.0 (" + jar
                            + ") displaces the built-in bundle of that name"),
                    warnings(host, "water"));
        }
    }

    @Test
    void aWatchedFoldersChangeComesWithTheFirstResultThatItAlters() throws Exception {
        Path jar = folder.resolve("solver.jar");
        TestJar.solver(1).writeTo(jar);
        try (Slabwave host = Hosts.bare().pluginFolder(folder).watch(true).open()) {
            assertEquals(
                    List.of(), host.composer().compute(Hosts.PROBE).summary().warnings());
            TestJar.solver(2).writeTo(jar);
            eventually("it is replaced", () -> {
                Result result = host.composer().compute(Hosts.PROBE);
                boolean isNew = result.fields(0).re(0, FieldComponent.EZ) == 2;
                assertEquals(isNew, !result.summary().warnings().isEmpty());
                return isNew;
            });
            assertMentions(
                    host.composer().compute(Hosts.PROBE).summary().warnings().get(0),
                    "watched plugins folder replaced com.example.version 1.0.0 with com.example.version 2.0.0 (" + jar);

            host.install(jar);
            assertEquals(
                    List.of(), host.composer().compute(Hosts.PROBE).summary().warnings());
        }
    }

    @Test
    void aMediumThatComesAndGoesIsToldOfWhereItIsNamed() throws Exception {
        Path jar = folder.resolve("water.jar");
        try (Slabwave host = Slabwave.builder().pluginFolder(folder).watch(true).open()) {
            TestJar.medium(OtherWater.class, "").writeTo(jar);
            eventually(
                    "it is added", () -> warnings(host, "water").toString().contains("added com.example.medium 1.0.0"));
            Files.delete(jar);
            eventually(
                    "it is removed",
                    () -> warnings(host, "water").toString().contains("removed com.example.medium 1.0.0"));
            assertEquals(1, warnings(host, "water").size());
            assertEquals(List.of(), warnings(host, "wet-ground"));
        }
    }

    @Test
    void aMediumThatNoRegionTakesIsNamedFirstAndAlone() {
        MediumSpec active = MediumSpec.of("maser", frequencyHz -> MediumConstants.isotropic(new Complex(4, 0.1)));
        MediumSpec plasma = MediumSpec.of("plasma", frequencyHz -> MediumConstants.isotropic(new Complex(-3, -0.1)));
        Site wet = Site.on(MediumSpec.named("wet-ground"));
        Scenario.Builder onPath = on(active).toBuilder()
                .receivers(Receivers.point(3000, 0, 2))
                .path(List.of(Section.of(1000, wet), Section.of(2000, Site.on(active))));
        Scenario.Builder inMetal =
                on(MediumSpec.named("perfect-conductor")).toBuilder().source(Source.at(-1));
        try (Slabwave host = Slabwave.open()) {
            Map.of(
                            on(active), "the medium 'maser' is active: it has gain",
                            on(active).toBuilder()
                                            .site(wet.withCover(5, active))
                                            .solver("lateral")
                                            .build(),
                                    "the medium 'maser' is active",
                            onPath.build(), "the medium 'maser' is active",
                            on(plasma), "the medium 'plasma' has a real permittivity of zero or less",
                            inMetal.build(), "the source lies inside a perfect conductor")
                    .forEach((scenario, cause) -> {
                        String message = assertThrows(
                                        JobException.class,
                                        () -> host.composer().compute(scenario))
                                .getMessage();
                        assertTrue(message.startsWith(cause) && !message.contains("["), message);
                    });
        }
    }
}
