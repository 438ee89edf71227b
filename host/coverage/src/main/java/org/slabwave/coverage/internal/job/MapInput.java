package org.slabwave.coverage.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.input.internal.area.SitesReader;
import org.slabwave.input.internal.area.Transmitter;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.text.Warnings;

/**
 * All that a map is made from, short of the rasters' contents.
 *
 * @param scenario that of the file, with any other solver, region or tolerance that was asked for
 */
public record MapInput(
        MapContents file, Scenario scenario, Optional<Path> table, List<Transmitter> sites, List<String> warnings) {
    /** Takes the sites from a table if there is one, and otherwise the scenario's own source. */
    public static MapInput of(MapContents file, Scenario scenario, Optional<Path> table) {
        if (table.isEmpty()) {
            Transmitter site = file.transmitter()
                    .orElseThrow(() -> file.source()
                            .refuse("a map's source needs 'latitude' and 'longitude', or a table of sites (--sites)"));
            return new MapInput(file, scenario, table, List.of(site), file.warnings());
        }
        Warnings warnings = new Warnings();
        if (file.transmitter().isPresent()) {
            warnings.add(file.source(), "its latitude and longitude are not used, since the table gives the sites");
        }
        List<Transmitter> sites = SitesReader.read(table.get(), scenario.source(), file.bearingDeg(), warnings);
        return new MapInput(
                file,
                scenario,
                table,
                sites,
                Stream.concat(file.warnings().stream(), warnings.lines().stream())
                        .toList());
    }

    /** A digest of what all the sites share. */
    String digest() throws IOException {
        Digest digest = new Digest()
                .add(file.text())
                .add(scenario.solver().orElse(""))
                .add(scenario.region().orElse(""))
                .add(scenario.tolerance());
        for (Path named : file.namedFiles()) {
            digest.addFiles(named.toRealPath());
        }
        return digest.hex();
    }
}
