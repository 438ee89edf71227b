package org.slabwave.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.MultiWriter;
import org.slabwave.cli.job.PictureWriter;
import org.slabwave.cli.job.ScenarioLoop;
import org.slabwave.cli.job.TableWriter;
import org.slabwave.cli.job.WarningWriter;
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.ShowOption;
import org.slabwave.cli.option.SolverOption;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.output.internal.csv.CsvWriter;
import org.slabwave.output.internal.json.JsonWriter;
import org.slabwave.output.internal.json.ResolvedScenario;
import org.slabwave.output.internal.npz.NpzWriter;
import org.slabwave.pictures.reduction.PlottedValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Compute the field at each receiver.",
        footer = {
            "",
            "Without --output, prints a short table on a terminal, and otherwise CSV.",
            "",
            "basic_loss_db is the loss referred to free space, as quoted at VHF. loss_db is ITU-R P.368's, for antennas on the ground, and is 6 dB more.",
            "",
            "A dipole's power sets its current to that which radiates this power on perfect ground. So 100 W radiates 50 W in free space, and can draw many times 100 W near real ground. A real antenna's power is what its feeds accept."
        })
public final class RunCommand implements Subcommand {

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write a .csv, .npz, .json or .html file, or with - CSV on standard output. Can be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    SolverOption solver = new SolverOption();

    @Mixin
    StrictOption strict = new StrictOption();

    @Mixin
    PlotOption plotOption = new PlotOption();

    @Mixin
    ShowOption show = new ShowOption();

    @Override
    public int run(Session session) throws IOException {
        ScenarioOptions.Input input = options.read(session, solver.chosen(session));
        try (OutputFiles destinations = new OutputFiles(input.files());
                MultiWriter writers = new MultiWriter()) {
            Optional<PictureWriter> pictures = addFiles(input, destinations, writers);
            try (ScenarioLoop loop = new ScenarioLoop(session, options, destinations)) {
                if (outputs.isEmpty() && session.streams().outIsTerminal()) {
                    writers.add(new TableWriter(loop, input.catalogue().solversChosenByNameOnly()));
                } else if (outputs.isEmpty() || outputs.stream().anyMatch(ScenarioOptions::isStandardOutput)) {
                    writers.add(new CsvWriter(loop.standardOutput(), options.threads));
                }
                WarningWriter warnings =
                        new WarningWriter(loop, input.catalogue().solversThatPromiseTolerance());
                writers.add(warnings);
                int status = loop.forEach(input.scenarios(), (scenario, runOptions) -> {
                    pictures.ifPresent(writer -> writer.addAntenna(scenario, runOptions));
                    return writers.run(input.composer(), scenario, runOptions);
                });
                writers.finish();
                destinations.commit();
                return strict.status(status, warnings.hasValueWithNoGoodDigit());
            }
        }
    }

    private Optional<PictureWriter> addFiles(
            ScenarioOptions.Input input, OutputFiles destinations, MultiWriter writers) {
        PlottedValue plotted = show.chosen(input.scenarios());
        Map<OutputFile, String> formats = new LinkedHashMap<>();
        for (Path name : outputs) {
            if (!ScenarioOptions.isStandardOutput(name)) {
                String format = OutputFiles.format("--output", name, "csv", "npz", "json", "html");
                formats.put(destinations.open(name), format);
            }
        }
        Optional<OutputFile> plot = plotOption.open(destinations);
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
        if (plot.isEmpty() && reports.isEmpty()) {
            return Optional.empty();
        }
        PictureWriter pictures = new PictureWriter(input, plotted, plot, reports);
        writers.add(pictures);
        return Optional.of(pictures);
    }
}
