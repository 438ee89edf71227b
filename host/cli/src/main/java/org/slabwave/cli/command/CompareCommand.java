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
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.ShowOption;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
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

@Command(name = "compare", description = "Run every solver that accepts a scenario, side by side.")
public final class CompareCommand implements Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Also write every point to a .csv file.")
    @Nullable
    Path output;

    @Mixin
    StrictOption strict = new StrictOption();

    @Mixin
    PlotOption plotOption = new PlotOption();

    @Mixin
    ShowOption show = new ShowOption();

    private boolean hasValueWithNoGoodDigit;

    @Override
    public int run(Session session) throws IOException {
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
