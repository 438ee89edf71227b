package org.slabwave.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.MultiWriter;
import org.slabwave.cli.job.PictureWriter;
import org.slabwave.cli.job.ScenarioLoop;
import org.slabwave.cli.job.TableWriter;
import org.slabwave.cli.job.WarningWriter;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.output.internal.csv.CsvWriter;
import org.slabwave.output.internal.json.JsonWriter;
import org.slabwave.output.internal.json.ResolvedScenario;
import org.slabwave.output.internal.npz.NpzWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Compute the field at each receiver.",
        footer = {"", "Without --output, prints a short table on a terminal, and otherwise CSV."})
public final class RunCommand implements Subcommand {
    private static final List<Path> STANDARD_OUTPUT = List.of(ScenarioOptions.STANDARD_STREAM, Path.of("/dev/stdout"));

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write a .csv, .npz, .json or .html file, or with - CSV on standard output. Can be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--solver", paramLabel = "NAME", description = "Use this solver, or auto, whatever the files say.")
    @Nullable
    String solver;

    @Override
    public int run(Session session) throws IOException {
        ScenarioOptions.Input input =
                options.read(session, Optional.ofNullable(solver).or(session::solver));
        try (OutputFiles destinations = new OutputFiles(input.files());
                MultiWriter writers = new MultiWriter()) {
            addFiles(input, destinations, writers);
            try (ScenarioLoop loop = new ScenarioLoop(session, options, destinations)) {
                if (outputs.isEmpty() && session.streams().outIsTerminal()) {
                    writers.add(new TableWriter(loop));
                } else if (outputs.isEmpty() || outputs.stream().anyMatch(STANDARD_OUTPUT::contains)) {
                    writers.add(new CsvWriter(loop.standardOutput(), options.threads));
                }
                writers.add(new WarningWriter(loop, input.catalogue().solversThatPromiseTolerance()));
                int status = loop.forEach(
                        input.scenarios(),
                        (scenario, runOptions) -> writers.run(input.composer(), scenario, runOptions));
                writers.finish();
                destinations.commit();
                return status;
            }
        }
    }

    private void addFiles(ScenarioOptions.Input input, OutputFiles destinations, MultiWriter writers) {
        Map<OutputFile, String> formats = new LinkedHashMap<>();
        for (Path name : outputs) {
            if (!STANDARD_OUTPUT.contains(name)) {
                String format = OutputFiles.format("--output", name, "csv", "npz", "json", "html");
                formats.put(destinations.open(name), format);
            }
        }
        Optional<OutputFile> plot = options.plot.open(destinations);
        List<OutputFile> reports = new ArrayList<>();
        formats.forEach((destination, format) -> {
            OutputStream out = destination.file().stream();
            switch (format) {
                case "html" -> reports.add(destination);
                case "npz" -> writers.add(destination, () -> new NpzWriter(destination.file(), input.scenarios()));
                case "json" ->
                    writers.add(
                            destination,
                            () -> new JsonWriter(
                                    out,
                                    input.warnings(),
                                    new ResolvedScenario(input.composer().services())));
                default -> writers.add(destination, () -> new CsvWriter(out, options.threads));
            }
        });
        if (plot.isPresent() || !reports.isEmpty()) {
            writers.add(new PictureWriter(input, plot, reports));
        }
    }
}
