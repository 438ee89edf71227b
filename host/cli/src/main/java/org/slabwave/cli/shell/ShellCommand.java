package org.slabwave.cli.shell;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.slabwave.cli.option.HostOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "shell",
        description = "Keep a host running, and swap plugins between runs.",
        footer = {"", "Reads Felix Gogo commands from the terminal or a pipe. Type help for the list."})
public final class ShellCommand implements Subcommand {
    @Mixin
    HostOptions host = new HostOptions();

    private final ToIntBiFunction<Session, List<String>> commandLine;

    /** Takes what runs a command line, and gives its status. */
    public ShellCommand(ToIntBiFunction<Session, List<String>> commandLine) {
        this.commandLine = commandLine;
    }

    @Override
    public int run(Session session) throws IOException {
        return new Shell(session, session.host().await(host.folders, true), commandLine::applyAsInt).run();
    }
}
