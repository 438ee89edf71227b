package org.slabwave.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.option.HostOptions;
import org.slabwave.cli.option.MapFileOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.coverage.internal.job.MapInput;
import org.slabwave.coverage.internal.job.PathExport;
import org.slabwave.input.internal.area.Coordinate;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.input.internal.text.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "profile",
        description = "Write the path from a map's source to one place, as a terrain table.",
        footer = {"", "The table is CSV, which a scenario reads with 'terrain: path.csv'."})
public final class ProfileCommand implements Subcommand {
    private static final Place TO = Place.option("--to");

    @Mixin
    MapFileOption file = new MapFileOption();

    @Option(
            names = "--to",
            paramLabel = "LAT,LON",
            required = true,
            description = "The far end, such as 44.43,-72.55 or '44 25.8 N, 72 33 W'.")
    String to = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write a .csv file. Default: standard output.")
    Path output = ScenarioOptions.STANDARD_STREAM;

    @Mixin
    HostOptions host = new HostOptions();

    @Override
    public int run(Session session) throws IOException {
        String[] parts = to.split(to.contains(";") ? ";" : ",", -1);
        if (parts.length != 2) {
            throw TO.refuse("expected a latitude, a comma and a longitude, such as 44.43,-72.55");
        }
        double latitudeDeg = Coordinate.LATITUDE.parse(parts[0], TO);
        double longitudeDeg = Coordinate.LONGITUDE.parse(parts[1], TO);
        MapContents contents = file.read(session, host);
        MapInput input = MapInput.of(contents, contents.scenario(), Optional.empty());
        PathExport path = PathExport.of(input, latitudeDeg, longitudeDeg, TO);
        input.warnings().forEach(session.streams()::warn);
        path.warnings().forEach(session.streams()::warn);
        if (ScenarioOptions.isStandardOutput(output)) {
            session.streams().print(path.lines());
            return ExitStatus.DONE;
        }
        OutputFiles.format("--output", output, "csv");
        try (OutputFiles files = new OutputFiles(file.inputs(input, path.rasters()))) {
            byte[] text = (String.join("\n", path.lines()) + "\n").getBytes(StandardCharsets.UTF_8);
            files.open(output).write(out -> out.write(text));
            files.commit();
        }
        return ExitStatus.DONE;
    }
}
