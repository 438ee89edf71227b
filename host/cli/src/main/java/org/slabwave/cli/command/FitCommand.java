package org.slabwave.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.MeasuredJob;
import org.slabwave.cli.option.MeasuredInput;
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.SolverOption;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.text.MeasuredTables;
import org.slabwave.input.internal.measured.MeasuredScenario;
import org.slabwave.input.internal.measured.VariedScenario;
import org.slabwave.measurements.Fit;
import org.slabwave.measurements.FitJob;
import org.slabwave.output.internal.csv.MeasuredCsv;
import org.slabwave.output.internal.json.MeasuredJson;
import org.slabwave.pictures.MeasuredPictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Find the values of a scenario's numbers that fit measurements best, with 95%% intervals.",
        footer = {
            "",
            "For example:",
            "  slabwave fit forest.yaml --measured loss.csv -o fitted.yaml \\",
            "    --vary 'cover[0].conductivity' 'cover[0].thickness=10..30m'",
            "",
            "Takes one scenario. The table's columns are range, height, and loss (referred to free space) or field, with frequency and source height where they vary. Prints a short table on a terminal, and otherwise CSV in SI. Warnings name rival solutions, numbers that trade off, and intervals that reach a bound."
        })
public final class FitCommand implements Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--measured", required = true, paramLabel = "TABLE", description = "The measured losses or fields.")
    @Nullable
    Path table;

    @Option(
            names = "--vary",
            arity = "1..*",
            paramLabel = "KEY",
            description = "The numbers to find, such as cover[0].conductivity. KEY=LOW..HIGH sets the bounds.")
    List<String> keys = new ArrayList<>();

    @Option(names = "--offset", description = "Also find a calibration offset in dB, common to all the measurements.")
    boolean offset;

    @Option(names = "--starts", paramLabel = "N", description = "Search from this many starts. Default: 8")
    @Nullable
    Integer starts;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write the fitted scenario to a .yaml file, or the result to a .csv or .json file."
                    + " With - the result is CSV on a terminal too. Can be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Mixin
    SolverOption solver = new SolverOption();

    @Mixin
    StrictOption strict = new StrictOption();

    @Mixin
    PlotOption plotOption = new PlotOption();

    @Override
    public int run(Session session) throws IOException {
        if (keys.isEmpty() && !offset) {
            throw CommandException.badInput("say what to fit, as in '--vary cover[0].conductivity', or with --offset");
        }
        MeasuredInput input = options.readMeasured(session, Objects.requireNonNull(table), solver.chosen(session));
        if (input.scenarios().size() > 1) {
            throw CommandException.badInput(
                    "fit takes one scenario, not " + input.scenarios().size());
        }
        MeasuredScenario measured = input.scenarios().get(0);
        VariedScenario varied = new VariedScenario(measured, keys, session.streams()::warn);
        try (OutputFiles files = new OutputFiles(input.files())) {
            Map<Path, OutputFile> opened = new LinkedHashMap<>();
            outputs.stream()
                    .filter(name -> !ScenarioOptions.isStandardOutput(name))
                    .forEach(name -> {
                        format(name);
                        opened.put(name, files.open(name));
                    });
            Optional<OutputFile> plot = plotOption.open(files);
            MeasuredJob job = new MeasuredJob(session, options, files);
            Fit fit = job.compute(runOptions -> fitJob(input, measured, varied).run(input.composer(), runOptions));

            if (session.streams().outIsTerminal() && opened.size() == outputs.size()) {
                job.print(MeasuredTables.fit(fit));
            } else {
                MeasuredCsv.write(fit, job.standardOutput());
                job.tell(fit.residuals(), MeasuredTables.statistics(fit.residuals()));
            }
            job.warn(fit.residuals(), fit.warnings());
            opened.forEach((name, file) -> file.write(out -> {
                switch (format(name)) {
                    case "csv" -> MeasuredCsv.write(fit, out);
                    case "json" -> MeasuredJson.write(fit, input.warnings(), out);
                    default -> writeScenario(fit, varied, name, out);
                }
            }));
            plot.ifPresent(png -> png.write(out -> MeasuredPictures.writePng(fit, out)));
            files.commit();
            return strict.status(
                    fit.isComplete() ? ExitStatus.DONE : ExitStatus.INCOMPLETE,
                    MeasuredJob.hasValueWithNoGoodDigit(fit.residuals()));
        }
    }

    private static String format(Path name) {
        return OutputFiles.format("--output", name, "csv", "json", "yaml", "yml");
    }

    private FitJob fitJob(MeasuredInput input, MeasuredScenario measured, VariedScenario varied) {
        FitJob job = FitJob.of(
                measured.measurements(),
                varied.unknowns(),
                values -> input.overrides().apply(varied.at(values)));
        job = starts == null ? job : job.withStarts(starts);
        return offset ? job.withOffset() : job;
    }

    private static void writeScenario(Fit fit, VariedScenario varied, Path name, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder();
        MeasuredTables.comment(fit)
                .forEach(line -> text.append(("# " + line).strip()).append('\n'));
        double[] values =
                fit.estimates().stream().mapToDouble(Fit.Estimate::value).toArray();
        Path folder = Objects.requireNonNull(name.toAbsolutePath().getParent());
        text.append(varied.text(values, fit.scenario(), folder));
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
