package org.slabwave.cli.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.ExitStatus;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = {"", "To use it: source <(slabwave completion)"})
public final class CompletionCommand implements Subcommand {
    private final Supplier<CommandLine> parser;

    /** Takes the parser of every command. */
    public CompletionCommand(Supplier<CommandLine> parser) {
        this.parser = parser;
    }

    @Override
    public int run(Session session) throws IOException {
        session.streams().out().write(script(parser.get()));
        return ExitStatus.DONE;
    }

    public static byte[] script(CommandLine parser) {
        return AutoComplete.bash("slabwave", parser).getBytes(StandardCharsets.UTF_8);
    }
}
