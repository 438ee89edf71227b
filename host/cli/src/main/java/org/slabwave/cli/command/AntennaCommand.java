package org.slabwave.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.ScenarioLoop;
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.terminal.Writing;
import org.slabwave.cli.text.AntennaTable;
import org.slabwave.composer.Summary;
import org.slabwave.input.internal.quantity.Quantities;
import org.slabwave.output.internal.csv.AntennaCsv;
import org.slabwave.output.internal.csv.CurrentCsv;
import org.slabwave.output.internal.csv.PatternCsv;
import org.slabwave.output.internal.json.JsonTree;
import org.slabwave.output.internal.json.ResolvedScenario;
import org.slabwave.output.internal.rows.AntennaWriter;
import org.slabwave.output.internal.touchstone.TouchstoneWriter;
import org.slabwave.pictures.AntennaPictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "antenna",
        description = "Find a real antenna's impedance, SWR, efficiency, gain and currents.",
        footer = {
            "",
            "Takes scenarios whose source has an 'antenna', which need no receivers, and bare .nec decks.",
            "",
            "Without --output, prints a short table on a terminal, and otherwise CSV."
        })
public final class AntennaCommand implements Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "Write a .csv, Touchstone .s1p or .html file, or with - CSV on standard output. Can be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Option(names = "--pattern", paramLabel = "CSV", description = "Write the gain over the sky.")
    @Nullable
    Path pattern;

    @Option(
            names = "--step",
            paramLabel = "DEG",
            description = "The step of --pattern in elevation and azimuth. Default: 5.")
    @Nullable
    String step;

    @Option(names = "--currents", paramLabel = "CSV", description = "Write the current along each wire.")
    @Nullable
    Path currents;

    @Option(
            names = "--line",
            paramLabel = "OHM",
            description = "The line's impedance, for SWR and Touchstone. Default: 50.")
    String line = "50";

    @Mixin
    PlotOption plotOption = new PlotOption();

    private final List<AntennaWriter> writers = new ArrayList<>();
    private final List<OutputFile> reports = new ArrayList<>();

    @Override
    public int run(Session session) throws IOException {
        if (options.hasTolerance()) {
            throw CommandException.badInput(
                    "--tolerance: applies to fields; an antenna's solver refines to its own goal, and gives its error");
        }
        double lineOhm = Quantities.parse("--line", line, "Ω", Interval.POSITIVE, session.streams()::warn);
        double stepDeg = stepDeg();
        ScenarioOptions.Input input = options.readAny(session, Optional.empty());
        input.scenarios().forEach(AntennaCommand::requireAntenna);
        try (OutputFiles files = new OutputFiles(input.files())) {
            for (Path name : outputs) {
                if (!ScenarioOptions.isStandardOutput(name)) {
                    addOutput(name, input.scenarios(), lineOhm, files);
                }
            }
            if (pattern != null) {
                writers.add(new PatternCsv(openCsv("--pattern", pattern, files), stepDeg));
            }
            if (currents != null) {
                writers.add(new CurrentCsv(openCsv("--currents", currents, files)));
            }
            Optional<OutputFile> plot = plotOption.open(files);
            AntennaPictures pictures = new AntennaPictures(lineOhm);
            input.warnings().forEach(pictures::warn);
            if (plot.isPresent() || !reports.isEmpty()) {
                writers.add(pictures::add);
            }
            int status = solveAll(session, input, lineOhm, files, pictures);
            plot.ifPresent(png -> png.write(pictures::writePng));
            ResolvedScenario resolved = new ResolvedScenario(input.composer().services());
            reports.forEach(report -> report.write(out -> pictures.writeHtml(
                    out, JsonTree.beginningOf(input.scenarios().stream().map(resolved::of)))));
            files.commit();
            return status;
        }
    }

    private double stepDeg() {
        if (step != null && pattern == null) {
            throw CommandException.badInput("--step: has no effect without --pattern");
        }
        double stepDeg =
                Quantities.parse("--step", Objects.requireNonNullElse(step, "5"), "°", Interval.POSITIVE, none -> {});
        asBadInput("--step", () -> PatternCsv.stepsToZenith(stepDeg));
        return stepDeg;
    }

    private static void asBadInput(String option, Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException refused) {
            throw CommandException.badInput(option + ": " + refused.getMessage());
        }
    }

    private static void requireAntenna(Scenario scenario) {
        if (scenario.source().antenna().isEmpty()) {
            throw CommandException.badInput(
                    scenario.name()
                            + ": its source is an elementary dipole, which has no impedance. Give the source a line such as 'antenna: {type: dipole, length: 20 m}'");
        }
    }

    private void addOutput(Path name, List<Scenario> scenarios, double lineOhm, OutputFiles files) throws IOException {
        switch (OutputFiles.format("--output", name, "csv", "s1p", "html")) {
            case "html" -> reports.add(files.open(name));
            case "s1p" -> {
                asBadInput("--output " + name, () -> TouchstoneWriter.requireOnePort(scenarios));
                writers.add(new TouchstoneWriter(files.open(name).guardedStream(), lineOhm));
            }
            default -> writers.add(new AntennaCsv(files.open(name).guardedStream(), lineOhm));
        }
    }

    private static OutputStream openCsv(String option, Path name, OutputFiles files) {
        OutputFiles.format(option, name, "csv");
        return files.open(name).guardedStream();
    }

    private int solveAll(
            Session session, ScenarioOptions.Input input, double lineOhm, OutputFiles files, AntennaPictures pictures)
            throws IOException {
        boolean printsTables = outputs.isEmpty() && session.streams().outIsTerminal();
        try (ScenarioLoop loop = new ScenarioLoop(session, options, files)) {
            if (outputs.isEmpty() ? !printsTables : outputs.stream().anyMatch(ScenarioOptions::isStandardOutput)) {
                writers.add(new AntennaCsv(loop.standardOutput(), lineOhm));
            }
            int status = loop.forEach(input.scenarios(), (scenario, runOptions) -> {
                AntennaTable table = new AntennaTable(scenario, lineOhm);
                Summary summary = input.composer().solveAntenna(scenario, runOptions, result -> {
                    table.add(result);
                    writers.forEach(writer -> Writing.unchecked(() -> writer.write(result)));
                });
                if (printsTables) {
                    loop.print(table.lines());
                }
                pictures.finished(summary);
                return summary;
            });
            for (AntennaWriter writer : writers) {
                writer.finish();
            }
            return status;
        }
    }
}
