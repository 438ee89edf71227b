package org.slabwave.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.ScenarioLoop;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.SolverOption;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.terminal.Writing;
import org.slabwave.cli.text.ReachTable;
import org.slabwave.composer.Composer;
import org.slabwave.composer.Reach;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.csv.ReachCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reach",
        description = "Find how far the field stays above the scenario's threshold.",
        footer = {
            "",
            "Searches from the receivers' nearest range to their farthest, for each frequency, pair of heights and azimuth. The scenario needs a line such as 'threshold: 0.5 mV/m'.",
            "",
            "Without --output, prints a short table on a terminal, and otherwise CSV."
        })
public final class ReachCommand implements Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write a .csv file, or with - CSV on standard output.")
    @Nullable
    Path output;

    @Mixin
    SolverOption solver = new SolverOption();

    @Mixin
    StrictOption strict = new StrictOption();

    private boolean hasGaps;

    @Override
    public int run(Session session) throws IOException {
        ScenarioOptions.Input input = options.read(session, solver.chosen(session));
        input.scenarios().forEach(ReachCommand::requireSearchable);
        try (OutputFiles files = new OutputFiles(input.files())) {
            Optional<OutputFile> file = openFile(files);
            try (ScenarioLoop loop = new ScenarioLoop(session, options, files)) {
                int status;
                if (file.isPresent()) {
                    status = writeCsv(input, loop, file.get().guardedStream());
                } else if (output == null && session.streams().outIsTerminal()) {
                    status = printTables(input, loop);
                } else {
                    status = writeCsv(input, loop, loop.standardOutput());
                }
                files.commit();
                return strict.status(status, hasGaps);
            }
        }
    }

    private static void requireSearchable(Scenario scenario) {
        ScenarioOptions.requireThreshold("reach", scenario);
        Receivers receivers = scenario.receivers();
        if (receivers.form() != Receivers.Form.POLAR) {
            throw CommandException.badInput(
                    scenario.name() + ": reach searches along radials. In place of x and y, or points, give the"
                            + " receivers a span of ranges and any azimuths, as in 'range: [100 m, 50 km], azimuth: [0, 90]'");
        }
    }

    private Optional<OutputFile> openFile(OutputFiles files) {
        if (output == null || ScenarioOptions.isStandardOutput(output)) {
            return Optional.empty();
        }
        OutputFiles.format("--output", output, "csv");
        return Optional.of(files.open(output));
    }

    private int printTables(ScenarioOptions.Input input, ScenarioLoop loop) throws IOException {
        return loop.forEach(input.scenarios(), (scenario, runOptions) -> {
            ReachTable table = new ReachTable(scenario);
            Summary summary = search(input.composer(), scenario, runOptions, table::add);
            loop.print(table.lines());
            return summary;
        });
    }

    private int writeCsv(ScenarioOptions.Input input, ScenarioLoop loop, OutputStream out) throws IOException {
        ReachCsv csv = new ReachCsv(out);
        return loop.forEach(
                input.scenarios(),
                (scenario, runOptions) -> search(
                        input.composer(),
                        scenario,
                        runOptions,
                        reach -> Writing.unchecked(() -> csv.write(scenario, reach))));
    }

    private Summary search(Composer composer, Scenario scenario, RunOptions runOptions, Consumer<Reach> listener) {
        return composer.reach(scenario, runOptions, listener.andThen(reach -> hasGaps |= reach.hasGaps()));
    }
}
