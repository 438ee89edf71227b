package org.slabwave.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;

/** What the tests of a running host share. */
final class Hosts {
    /** Two problems, so that a job asks for its solver twice. */
    static final Scenario PROBE = Scenario.builder()
            .frequenciesHz(Axis.of(1, 2))
            .site(Site.on(MediumSpec.air()))
            .source(Source.at(1))
            .receivers(Receivers.polar(Axis.of(1, 2, 3), Axis.of(0)))
            .solver("version")
            .build();

    private Hosts() {}

    /** With no built-in bundle, which opens faster. */
    static Slabwave.Builder bare() {
        Slabwave.Builder builder = Slabwave.builder();
        BuiltIns.bundles().keySet().forEach(builder::without);
        return builder;
    }

    /** The version that a job runs on, which must be the one that it records, at every point. */
    static int version(Slabwave host) {
        Result result = host.composer().compute(PROBE, RunOptions.defaults().withThreads(2));
        int version = (int) result.fields(0).re(0, FieldComponent.EZ);
        for (int index = 0; index < 6; index++) {
            assertEquals(version, result.fields(index / 3).re(index % 3, FieldComponent.EZ));
        }
        assertEquals(
                List.of(version + ".0.0"),
                List.copyOf(result.summary().bundleVersions().values()));
        return version;
    }

    static List<BundleInfo> inState(Slabwave host, BundleInfo.State state) {
        return host.bundles().stream().filter(bundle -> bundle.state() == state).toList();
    }

    static void eventually(String what, BooleanSupplier condition) throws InterruptedException {
        for (int tries = 0; !condition.getAsBoolean(); tries++) {
            assertTrue(tries < 1000, () -> "never happened: " + what);
            Thread.sleep(30);
        }
    }

    static void assertMentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }
}
