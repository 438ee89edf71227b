package org.slabwave.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.input.internal.scenario.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented scenario to start from.")
public final class InitCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A new file, or - for standard output. Default: scenario.yaml.")
    @Nullable
    Path file;

    @Option(
            names = "--schema",
            description = "Write the JSON Schema for editors instead, by default to scenario.schema.json.")
    boolean schema;

    @Override
    public int run(Session session) throws IOException {
        Path name = file != null ? file : Path.of(schema ? "scenario.schema.json" : "scenario.yaml");
        byte[] content =
                (schema ? Templates.jsonSchema() : Templates.starterScenario()).getBytes(StandardCharsets.UTF_8);
        if (name.equals(ScenarioOptions.STANDARD_STREAM)) {
            session.streams().out().write(content);
            return ExitStatus.DONE;
        }
        if (Files.exists(name, LinkOption.NOFOLLOW_LINKS)) {
            throw CommandException.badInput(
                    name + " already exists: give another name, as in 'slabwave init mine.yaml'");
        }
        try (OutputFile destination = new OutputFile(name)) {
            destination.write(out -> out.write(content));
            destination.commit();
        }
        session.streams().tell("wrote " + name + (schema ? "" : ". Run it with: slabwave run " + name));
        return ExitStatus.DONE;
    }
}
