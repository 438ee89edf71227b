package org.slabwave.coverage;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.internal.job.LocalSolver;
import org.slabwave.coverage.internal.job.MapInput;
import org.slabwave.coverage.internal.job.MapPlan;
import org.slabwave.coverage.internal.job.MapRun;
import org.slabwave.coverage.internal.job.ResumeFolder;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import org.slabwave.input.internal.scope.InstalledServices;
import org.slabwave.runtime.Slabwave;

/**
 * Makes the map of a scenario that has the key {@code area}, just as {@code slabwave map} does. Immutable.
 *
 * <pre>{@code
 * try (Slabwave host = Slabwave.open()) {
 *     MapResult result = MapJob.read(Path.of("valley.yaml"), host).run(RunOptions.defaults());
 *     result.warnings().forEach(System.err::println);
 *     MapFiles.write(Path.of("valley.tif"), result.map());
 * }
 * }</pre>
 *
 * <p>Bad input, a missing tile included, gives an {@link org.slabwave.input.InputException}.
 */
public final class MapJob {
    private final MapContents file;
    private final Slabwave host;
    private final Optional<Path> sites;
    private final Optional<ResumeFolder> folder;

    private MapJob(MapContents file, Slabwave host, Optional<Path> sites, Optional<ResumeFolder> folder) {
        this.file = file;
        this.host = host;
        this.sites = sites;
        this.folder = folder;
    }

    /** Reads a scenario's file. The files that it names are found beside it. The host must stay open while the job runs. */
    public static MapJob read(Path file, Slabwave host) {
        return new MapJob(reader(host).readMap(file), host, Optional.empty(), Optional.empty());
    }

    /** Reads a scenario's text. The files that it names are found in this folder. */
    public static MapJob parse(String text, Path folder, Slabwave host) {
        InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return new MapJob(reader(host).readMap(bytes, "scenario", folder), host, Optional.empty(), Optional.empty());
    }

    private static ScenarioReader reader(Slabwave host) {
        return new ScenarioReader(() -> InstalledServices.of(host.composer()));
    }

    /** This job with the transmitters of a table, in place of the scenario's one. */
    public MapJob withSites(Path table) {
        return new MapJob(file, host, Optional.of(table), folder);
    }

    /**
     * This job with a folder in which finished radials are kept, and from which a later run takes those whose input,
     * rasters and plugins are the same. The folder is made if need be, and is the caller's to delete.
     */
    public MapJob withResumeFolder(Path kept) {
        return new MapJob(file, host, sites, Optional.of(new ResumeFolder(kept)));
    }

    /**
     * Computes the map. No option changes a bit of it.
     *
     * @throws java.util.concurrent.CancellationException if it is cancelled, or the calling thread is interrupted
     * @throws IllegalStateException if it has a resume folder and the caller has registered a service of its own, since a
     *     change in that could not be seen
     */
    public MapResult run(RunOptions options) {
        if (folder.isPresent()
                && host.composer().services().stream()
                        .anyMatch(service -> service.bundle().isEmpty())) {
            throw new IllegalStateException("a map can be resumed only if every service comes from a bundle");
        }
        MapInput input = MapInput.of(file, file.scenario(), sites);
        try (MapPlan plan = new MapPlan(input, host)) {
            MapRun.Outcome outcome =
                    new MapRun(plan, options, folder).run(folder.isPresent() ? plan.digest() : "", LocalSolver::solve);
            return new MapResult(
                    outcome.map(),
                    Stream.concat(input.warnings().stream(), outcome.warnings().stream())
                            .toList(),
                    outcome.failures(),
                    outcome.reusedRadials());
        }
    }
}
