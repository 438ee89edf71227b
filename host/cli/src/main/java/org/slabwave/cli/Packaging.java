package org.slabwave.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slabwave.cli.command.CompletionCommand;
import org.slabwave.input.internal.scenario.Templates;

/** Run by the build, to write the distribution's generated files. */
public final class Packaging {
    private Packaging() {}

    /** Writes the completion script and the JSON Schema into the folder that the argument names. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.write(folder.resolve("slabwave-completion.bash"), CompletionCommand.script(Commands.everything()));
        Files.writeString(folder.resolve("scenario.schema.json"), Templates.jsonSchema());
    }
}
