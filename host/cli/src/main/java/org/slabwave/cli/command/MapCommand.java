package org.slabwave.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.option.JobOptions;
import org.slabwave.cli.option.MapFileOption;
import org.slabwave.cli.option.SolverOption;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.ServiceCatalogue;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.terminal.Progress;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.cli.text.MapSummary;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapFiles;
import org.slabwave.coverage.internal.job.LocalSolver;
import org.slabwave.coverage.internal.job.MapInput;
import org.slabwave.coverage.internal.job.MapPlan;
import org.slabwave.coverage.internal.job.MapRun;
import org.slabwave.coverage.internal.job.ResumeFolder;
import org.slabwave.coverage.internal.job.SectorSolver;
import org.slabwave.input.internal.scenario.MapContents;
import org.slabwave.runtime.Slabwave;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "map",
        description = "Make a coverage map over rasters of elevation and forest.",
        footer = {
            "",
            "Prints the share of cells with a small error and, if the scenario has a threshold, the area covered.",
            "",
            "Finished radials are kept in the folder OUT.resume until the map is written. If a run is interrupted, give the same command again."
        })
public final class MapCommand implements Subcommand {
    @Mixin
    MapFileOption file = new MapFileOption();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "Write a .tif, .kmz, .png, .html or .geojson file. Can be repeated.")
    List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--sites",
            paramLabel = "TABLE",
            description = "Map the strongest of these transmitters: name, latitude, longitude, height, power, bearing.")
    @Nullable
    Path sites;

    @Mixin
    JobOptions options = new JobOptions();

    @Mixin
    SolverOption solver = new SolverOption();

    @Mixin
    StrictOption strict = new StrictOption();

    private final SectorSolver sectorSolver;

    /** The command that computes on this machine's threads. */
    public MapCommand() {
        this(LocalSolver::solve);
    }

    public MapCommand(SectorSolver sectorSolver) {
        this.sectorSolver = sectorSolver;
    }

    @Override
    public int run(Session session) throws IOException {
        options.checkThreads();
        MapContents contents = file.read(session, options.host);
        Slabwave host = options.host.awaitAndWarn(session);
        Scenario scenario = options.overridden(
                contents.scenario(), solver.chosen(session), new ServiceCatalogue(host.composer()).installed());
        MapInput input = MapInput.of(contents, scenario, Optional.ofNullable(sites));
        input.warnings().forEach(session.streams()::warn);
        ResumeFolder folder = new ResumeFolder(Path.of(outputs.get(0) + ".resume"));
        MapRun.Outcome outcome;
        try (MapPlan plan = new MapPlan(input, host)) {
            checkOutputs(scenario, file.inputs(input, plan.land().files()));
            try (Progress progress = new Progress(session.streams())) {
                RunOptions run = RunOptions.defaults()
                        .withThreads(options.threads)
                        .withProgress(progress::set)
                        .cancelledWhen(session.cancelled()::get);
                outcome = new MapRun(plan, run, Optional.of(folder)).run(plan.digest(), sectorSolver);
            }
        }
        report(session.streams(), scenario.name(), outcome, folder);
        outputs.forEach(output -> write(output, outcome.map()));
        delete(folder, session.streams());
        MapSummary summary = new MapSummary(outcome.map());
        summary.print(session.streams());
        return strict.status(
                outcome.failures().isEmpty() ? ExitStatus.DONE : ExitStatus.INCOMPLETE, summary.hasNoGoodDigit());
    }

    private void checkOutputs(Scenario scenario, List<Path> inputs) {
        try (OutputFiles trial = new OutputFiles(inputs)) {
            for (Path output : outputs) {
                try {
                    MapFiles.check(output, scenario.threshold().isPresent());
                } catch (IllegalArgumentException refused) {
                    throw CommandException.badInput("--output " + refused.getMessage());
                }
                trial.open(output);
            }
        }
    }

    private static void report(Streams streams, String name, MapRun.Outcome outcome, ResumeFolder folder) {
        if (outcome.reusedRadials() > 0) {
            streams.tell(
                    name + ": resumed with " + NumberText.count(outcome.reusedRadials(), "radial") + " from " + folder);
        }
        outcome.warnings().forEach(warning -> streams.tell(name + ": warning: " + warning));
        outcome.failures().forEach(failure -> streams.tell(name + ": " + failure));
    }

    private static void write(Path output, CoverageMap map) {
        try {
            MapFiles.write(output, map);
        } catch (IOException failure) {
            throw CommandException.cannotWrite(ExitStatus.INCOMPLETE, output, failure);
        }
    }

    private static void delete(ResumeFolder folder, Streams streams) {
        try {
            folder.delete();
        } catch (IOException failure) {
            streams.warn("cannot delete " + folder + ", which is not needed any more");
        }
    }
}
