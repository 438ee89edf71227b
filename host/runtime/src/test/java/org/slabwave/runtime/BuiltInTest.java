package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.runtime.Hosts.assertMentions;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.wiring.BundleWiring;
import org.slabwave.api.antenna.AntennaShape;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.composer.JobException;
import org.slabwave.composer.RunOptions;
import org.slabwave.runtime.fixture.ForestClient;

class BuiltInTest {
    private static final Scenario FOREST = ForestClient.forest();

    @Test
    void withoutTheAnisotropicBundleOnlyTheForestIsRefusedWhileAnotherHostRunsIt() {
        Scenario bare =
                FOREST.toBuilder().site(Site.on(MediumSpec.isotropic(15, 0.01))).build();
        try (Slabwave whole = Slabwave.open()) {
            try (Slabwave partial =
                    Slabwave.builder().without("models-anisotropic").open()) {
                assertTrue(partial.composer().compute(bare).summary().isComplete());
                assertMentions(
                        assertThrows(
                                        JobException.class,
                                        () -> partial.composer().compute(FOREST))
                                .getMessage(),
                        "'uniaxial'",
                        "org.slabwave.models-anisotropic");
            }
            assertEquals(
                    Set.of(
                            "org.slabwave.models-anisotropic",
                            "org.slabwave.models-isotropic",
                            "org.slabwave.solver-exact"),
                    whole.composer().compute(FOREST).summary().bundleVersions().keySet());
        }
    }

    @Test
    void noBuiltInThatHasWorkedStaysInMemoryOnceRemoved() throws InterruptedException {
        try (Slabwave host = Slabwave.open()) {
            Map<String, WeakReference<ClassLoader>> loaders = new TreeMap<>();
            Stream.of(host.context().getBundles())
                    .filter(bundle -> bundle.getBundleId() > 0)
                    .forEach(bundle -> loaders.put(
                            bundle.getSymbolicName(),
                            new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader())));
            List<Object> kept = new ArrayList<>();
            host.composer().compare(FOREST, RunOptions.defaults(), kept::add);
            host.composer().explain(FOREST, RunOptions.defaults(), kept::add);
            Terrain hill = Terrain.of(new double[] {0, 100, 300, 2e4}, new double[] {0, 0, 30, 30});
            Source whip = Source.of(AntennaShape.whip(3, 0.5).rod(1).build()).withPower(10);
            for (double frequencyHz : new double[] {500e3, 5e6}) {
                Scenario.Builder overHill =
                        FOREST.toBuilder().frequencyHz(frequencyHz).terrain(hill);
                host.composer().compute(overHill.build());
                host.composer().solveAntenna(overHill.source(whip).build());
            }
            loaders.keySet().forEach(host::remove);
            Hosts.eventually("every class loader is collected", () -> {
                System.gc();
                return loaders.values().stream().allMatch(loader -> loader.get() == null);
            });
            assertEquals(2, kept.size());
        }
    }

    @Test
    void aBuiltInIsReplacedAndRemovedLikeAnyOther(@TempDir Path folder) throws IOException {
        try (Slabwave host = Slabwave.open()) {
            host.install(TestJar.solver(2)
                    .header("Bundle-SymbolicName", "org.slabwave.solver-exact")
                    .writeTo(folder.resolve("exact.jar")));
            assertEquals(2, Hosts.version(host));
            assertTrue(host.composer().services().stream()
                    .noneMatch(service -> service.name().equals("exact")));

            assertEquals(
                    "org.slabwave.models-anisotropic",
                    host.remove("dipole-in-slab").name());
            assertMentions(
                    assertThrows(JobException.class, () -> host.composer().compute(FOREST))
                            .getMessage(),
                    "org.slabwave.models-anisotropic");
        }
    }
}
