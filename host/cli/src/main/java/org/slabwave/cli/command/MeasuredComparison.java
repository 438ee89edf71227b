package org.slabwave.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.MeasuredJob;
import org.slabwave.cli.option.MeasuredInput;
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.StrictOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.text.MeasuredTables;
import org.slabwave.composer.RunOptions;
import org.slabwave.input.internal.measured.MeasuredScenario;
import org.slabwave.measurements.Residuals;
import org.slabwave.output.internal.csv.MeasuredCsv;
import org.slabwave.output.internal.json.MeasuredJson;
import org.slabwave.pictures.MeasuredPictures;

/** What {@code compare --measured} does. */
record MeasuredComparison(Session session, ScenarioOptions options, StrictOption strict) {
    int run(MeasuredInput input, Optional<Path> output, PlotOption plotOption) throws IOException {
        try (OutputFiles files = new OutputFiles(input.files())) {
            Optional<Path> name = output.filter(given -> !ScenarioOptions.isStandardOutput(given));
            boolean isJson = name.filter(given ->
                            OutputFiles.format("--output", given, "csv", "json").equals("json"))
                    .isPresent();
            Optional<OutputFile> file = name.map(files::open);
            Optional<OutputFile> plot = plotOption.open(files);
            MeasuredJob job = new MeasuredJob(session, options, files);
            List<Residuals> all = job.compute(runOptions -> compare(input, runOptions));

            boolean showsTables = output.isEmpty() && session.streams().outIsTerminal();
            if (showsTables) {
                job.print(MeasuredTables.residuals(all));
            } else if (file.isEmpty()) {
                MeasuredCsv.write(all, job.standardOutput());
            } else if (isJson) {
                file.get().write(out -> MeasuredJson.write(all, input.warnings(), out));
            } else {
                file.get().write(out -> MeasuredCsv.write(all, out));
            }
            for (Residuals residuals : all) {
                if (!showsTables) {
                    job.tell(residuals, MeasuredTables.statistics(residuals));
                }
                job.warn(residuals, residuals.warnings());
            }
            plot.ifPresent(png -> png.write(out -> MeasuredPictures.writePng(all, out)));
            files.commit();
            return strict.status(
                    all.stream().allMatch(Residuals::isComplete) ? ExitStatus.DONE : ExitStatus.INCOMPLETE,
                    all.stream().anyMatch(MeasuredJob::hasValueWithNoGoodDigit));
        }
    }

    private static List<Residuals> compare(MeasuredInput input, RunOptions runOptions) {
        List<Residuals> all = new ArrayList<>();
        for (MeasuredScenario measured : input.scenarios()) {
            int done = all.size();
            RunOptions share = runOptions.withProgress(part -> runOptions
                    .progress()
                    .accept((done + part) / input.scenarios().size()));
            all.add(measured.measurements()
                    .compare(input.composer(), input.overrides().apply(measured.scenario()), share));
        }
        return all;
    }
}
