package org.slabwave.cli.job;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.json.JsonTree;
import org.slabwave.output.internal.json.ResolvedScenario;
import org.slabwave.output.internal.rows.ResultWriter;
import org.slabwave.pictures.RunPictures;
import org.slabwave.pictures.reduction.PlottedValue;

/** Collects a run's results once, and draws them in each picture and report. */
public final class PictureWriter implements ResultWriter {
    private final ScenarioOptions.Input input;
    private final Optional<OutputFile> plot;
    private final List<OutputFile> reports;
    private final RunPictures pictures;

    public PictureWriter(
            ScenarioOptions.Input input, PlottedValue plotted, Optional<OutputFile> plot, List<OutputFile> reports) {
        this.input = input;
        this.plot = plot;
        this.reports = reports;
        pictures = new RunPictures(input.composer().services(), plotted);
        input.warnings().forEach(pictures::warn);
    }

    @Override
    public void write(ProblemInfo problem, FieldBlock block) {
        if (block.firstIndex() == 0) {
            pictures.started(problem);
        }
        pictures.block(block);
    }

    /** Adds a scenario's real antenna to the reports, if there are any. */
    public void addAntenna(Scenario scenario, RunOptions options) {
        if (!reports.isEmpty() && scenario.source().antenna().isPresent()) {
            input.composer().solveAntenna(scenario, options.withProgress(fraction -> {}), pictures::addAntenna);
        }
    }

    @Override
    public void end(Summary summary) {
        pictures.finished(summary);
    }

    @Override
    public void finish() {
        plot.ifPresent(png -> png.write(pictures::writePng));
        for (OutputFile report : reports) {
            ResolvedScenario resolved = new ResolvedScenario(input.composer().services());
            report.write(out -> pictures.writeHtml(
                    out, JsonTree.beginningOf(input.scenarios().stream().map(resolved::of))));
        }
    }
}
