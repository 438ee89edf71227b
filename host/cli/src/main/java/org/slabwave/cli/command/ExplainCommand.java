package org.slabwave.cli.command;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.job.ScenarioLoop;
import org.slabwave.cli.option.PlotOption;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.option.SolverOption;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.terminal.Writing;
import org.slabwave.cli.text.ExplanationText;
import org.slabwave.composer.Explanation;
import org.slabwave.pictures.ExplanationPictures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "explain", description = "Say what is chosen and why, and which waves make the field.")
public final class ExplainCommand implements Subcommand {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    SolverOption solver = new SolverOption();

    @Mixin
    PlotOption plotOption = new PlotOption();

    @Override
    public int run(Session session) throws IOException {
        ScenarioOptions.Input input = options.read(session, solver.chosen(session));
        try (OutputFiles destinations = new OutputFiles(input.files())) {
            Optional<OutputFile> plot = plotOption.open(destinations);
            ExplanationPictures pictures = new ExplanationPictures();
            try (ScenarioLoop loop = new ScenarioLoop(session, options, destinations)) {
                Consumer<Explanation> print = each -> Writing.unchecked(() -> loop.print(ExplanationText.lines(each)));
                Consumer<Explanation> listener = plot.isPresent() ? print.andThen(pictures) : print;
                int status = loop.forEach(
                        input.scenarios(),
                        (scenario, runOptions) -> input.composer().explain(scenario, runOptions, listener));
                plot.ifPresent(png -> png.write(pictures::writePng));
                destinations.commit();
                return status;
            }
        }
    }
}
