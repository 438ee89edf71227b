package org.slabwave.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.ScenarioLoop;
import org.slabwave.cli.job.WarningWriter;
import org.slabwave.cli.option.MeasuredInput;
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.ShowOption;
import org.slabwave.cli.option.SolverOption;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.terminal.Writing;
import org.slabwave.cli.text.ComparisonTable;
import org.slabwave.composer.ComparedBlock;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.ComparisonListener;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.csv.ComparisonCsv;
import org.slabwave.output.internal.rows.PointWarnings;
import org.slabwave.pictures.ComparisonPictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Run every solver that accepts a scenario side by side, or compare it with measurements.",
        footer = {
            "",
            "With --measured, gives the residual at each point, measured less predicted, and their mean and deviation: a short table on a terminal, and otherwise CSV. The table's places stand in for the receivers. Its columns are range, height, and loss (referred to free space) or field, with frequency and source height where they vary."
        })
public final class CompareCommand implements Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write every point to a .csv file or, with --measured, to a .json file.")
    @Nullable
    Path output;

    @Option(
            names = "--measured",
            paramLabel = "TABLE",
            description = "Compare with the losses or fields in this table.")
    @Nullable
    Path measured;

    @Mixin
    SolverOption solver = new SolverOption();

    @Mixin
    StrictOption strict = new StrictOption();

    @Mixin
    PlotOption plotOption = new PlotOption();

    @Mixin
    ShowOption show = new ShowOption();

    private boolean hasValueWithNoGoodDigit;

    @Override
    public int run(Session session) throws IOException {
        if (measured == null) {
            return compareSolvers(session);
        }
        if (show.isGiven()) {
            throw CommandException.badInput("--show: with --measured, the picture shows what the table holds");
        }
        MeasuredInput input = options.readMeasured(session, measured, solver.chosen(session));
        return new MeasuredComparison(session, options, strict).run(input, Optional.ofNullable(output), plotOption);
    }

    private int compareSolvers(Session session) throws IOException {
        if (solver.isGiven()) {
            throw CommandException.badInput("--solver: compare runs every solver, unless it is given --measured");
        }
        ScenarioOptions.Input input = options.read(session, Optional.empty());
        try (OutputFiles destinations = new OutputFiles(input.files())) {
            List<ComparisonCsv> writers = new ArrayList<>();
            if (output != null) {
                OutputFiles.format("--output", output, "csv");
                writers.add(new ComparisonCsv(destinations.open(output).guardedStream()));
            }
            Optional<OutputFile> plot = plotOption.open(destinations);
            ComparisonPictures pictures = new ComparisonPictures(show.chosen(input.scenarios()));
            ComparisonListener drawing = plot.isPresent() ? pictures : comparison -> {};
            try (ScenarioLoop loop = new ScenarioLoop(session, options, destinations)) {
                int status = loop.forEach(input.scenarios(), (scenario, runOptions) -> {
                    PointWarnings pointWarnings =
                            new PointWarnings(input.catalogue().solversThatPromiseTolerance(), WarningWriter.ADVICE);
                    Summary summary = input.composer()
                            .compare(scenario, runOptions, new Listener(loop, pointWarnings, writers, drawing));
                    summary.warnings().forEach(pictures::warn);
                    loop.tell(scenario, pointWarnings.messages(summary));
                    hasValueWithNoGoodDigit |= pointWarnings.hasValueWithNoGoodDigit();
                    return summary;
                });
                plot.ifPresent(png -> png.write(pictures::writePng));
                destinations.commit();
                return strict.status(status, hasValueWithNoGoodDigit);
            }
        }
    }

    private static final class Listener implements ComparisonListener {
        private final ScenarioLoop loop;
        private final PointWarnings pointWarnings;
        private final List<ComparisonCsv> writers;
        private final ComparisonListener drawing;
        private @Nullable Current current;

        private record Current(ProblemInfo problem, List<ServiceInfo> solvers, ComparisonTable table) {}

        Listener(
                ScenarioLoop loop,
                PointWarnings pointWarnings,
                List<ComparisonCsv> writers,
                ComparisonListener drawing) {
            this.loop = loop;
            this.pointWarnings = pointWarnings;
            this.writers = writers;
            this.drawing = drawing;
        }

        @Override
        public void started(ProblemInfo problem, List<ServiceInfo> solvers) {
            current = new Current(problem, solvers, new ComparisonTable(problem, solvers));
            drawing.started(problem, solvers);
        }

        @Override
        public void block(ComparedBlock block) {
            Current now = Objects.requireNonNull(current);
            now.table.add(block);
            pointWarnings.add(now.problem, block.fields(0));
            writers.forEach(writer -> Writing.unchecked(() -> writer.write(now.problem, now.solvers, block)));
            drawing.block(block);
        }

        @Override
        public void finished(Comparison comparison) {
            Writing.unchecked(
                    () -> loop.print(Objects.requireNonNull(current).table.lines(comparison)));
            drawing.finished(comparison);
        }
    }
}
