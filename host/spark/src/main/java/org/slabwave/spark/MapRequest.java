package org.slabwave.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.coverage.internal.job.MapInput;
import org.slabwave.coverage.internal.job.MapPlan;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.runtime.BundleInfo;
import org.slabwave.runtime.Slabwave;

/**
 * What an executor needs to make the driver's plan again, as text and bytes.
 *
 * @param folder where the files that the scenario names are found, on every machine
 * @param sites the path of the table of sites; empty if there is none
 * @param digest that of the driver's plan
 */
record MapRequest(
        String text,
        String folder,
        String sites,
        String solver,
        String region,
        double tolerance,
        List<byte[]> pluginJars,
        String digest)
        implements Serializable {

    static MapRequest of(MapPlan plan) {
        MapInput input = plan.input();
        return new MapRequest(
                input.file().text(),
                input.file().folder().toAbsolutePath().toString(),
                input.table().map(table -> table.toAbsolutePath().toString()).orElse(""),
                input.scenario().solver().orElse("auto"),
                input.scenario().region().orElse("auto"),
                input.scenario().tolerance(),
                plan.host().bundles().stream()
                        .filter(jar ->
                                jar.state() == BundleInfo.State.ACTIVE || jar.state() == BundleInfo.State.LIBRARY)
                        .filter(jar -> !jar.origin().equals("built-in"))
                        .map(MapRequest::bytes)
                        .toList(),
                plan.digest());
    }

    private static byte[] bytes(BundleInfo jar) {
        try {
            return Files.readAllBytes(Path.of(jar.origin()));
        } catch (IOException unreadable) {
            throw new CommandException(ExitStatus.INCOMPLETE, "cannot read " + jar.origin() + " to send it to Spark");
        }
    }

    /** Starts a host with the plugins, which it unpacks in this folder. */
    Slabwave openHost(Path plugins) throws IOException {
        for (int n = 0; n < pluginJars.size(); n++) {
            Files.write(plugins.resolve(String.format(Locale.ROOT, "%04d.jar", n)), pluginJars.get(n));
        }
        return Slabwave.builder().pluginFolder(plugins).open();
    }

    MapPlan plan(Slabwave host) {
        MapContents file = new ScenarioReader(() -> InstalledServices.of(host.composer()))
                .readMap(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "scenario", Path.of(folder));
        Scenario scenario = file.scenario().toBuilder()
                .solver(solver)
                .region(region)
                .tolerance(tolerance)
                .build();
        return new MapPlan(
                MapInput.of(file, scenario, sites.isEmpty() ? Optional.empty() : Optional.of(Path.of(sites))), host);
    }
}
