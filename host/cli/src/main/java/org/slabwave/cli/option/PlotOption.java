package org.slabwave.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.pictures.canvas.Fonts;
import picocli.CommandLine.Option;

/** The option of every command that draws. */
public final class PlotOption {
    @Option(names = "--plot", paramLabel = "PNG", description = "Draw the result in a .png file.")
    @Nullable
    Path file;

    /** Starts the file, if one is wanted and can be drawn. */
    public Optional<OutputFile> open(OutputFiles destinations) {
        if (file == null) {
            return Optional.empty();
        }
        OutputFiles.format("--plot", file, "png");
        OutputFile destination = destinations.open(file);
        destination.guard(Fonts::require);
        return Optional.of(destination);
    }
}
