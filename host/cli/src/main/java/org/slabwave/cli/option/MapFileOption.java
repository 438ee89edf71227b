package org.slabwave.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slabwave.cli.session.ServiceCatalogue;
import org.slabwave.cli.session.Session;
import org.slabwave.coverage.internal.job.MapInput;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.scenario.ScenarioReader;
import picocli.CommandLine.Parameters;

/** The scenario of the commands that work on a map. */
public final class MapFileOption {
    @Parameters(paramLabel = "FILE", description = "A scenario with the key 'area', or - for standard input.")
    Path file = ScenarioOptions.STANDARD_STREAM;

    public MapContents read(Session session, HostOptions host) {
        host.start(session);
        ScenarioReader reader = new ScenarioReader(
                () -> new ServiceCatalogue(host.awaitAndWarn(session).composer()).installed());
        return file.equals(ScenarioOptions.STANDARD_STREAM)
                ? reader.readMap(session.streams().in(), "stdin", Path.of(""))
                : reader.readMap(file);
    }

    /** The files that no output may replace. */
    public List<Path> inputs(MapInput input, List<Path> rasters) {
        return Stream.of(
                        List.of(file),
                        input.file().namedFiles(),
                        input.table().stream().toList(),
                        rasters)
                .flatMap(List::stream)
                .toList();
    }
}
