package org.slabwave.cli.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.runtime.Slabwave;

/**
 * Feeds statements to Felix Gogo. Gogo's own shell is not started: it reads a profile from the working directory, and has
 * a command that listens on a port.
 */
final class Shell {
    private final Streams streams;
    private final ShellCommands commands;
    private final Session session;
    private final Slabwave host;
    private final boolean interactive;
    private volatile boolean atPrompt;

    Shell(Session session, Slabwave host, ShellCommands.Handler commandLine) {
        this.session = session;
        this.host = host;
        streams = session.streams();
        commands = new ShellCommands(session, host, commandLine);
        interactive = streams.inIsTerminal();
    }

    /** Returns the worst status of any command from a pipe, so that a script's failure is seen. */
    int run() throws IOException {
        ThreadIOImpl redirection = new ThreadIOImpl();
        redirection.start();
        CommandProcessorImpl processor = new CommandProcessorImpl(redirection);
        try {
            commands.addTo(processor);
            if (interactive) {
                streams.err()
                        .println("Slabwave " + Session.version() + ". Type help for the commands, and exit to leave.");
                Interrupts.handleWith(this::interrupt);
            }
            readAndExecute(processor.createSession(InputStream.nullInputStream(), streams.out(), streams.err()));
        } finally {
            processor.stop();
            redirection.stop();
        }
        return interactive ? ExitStatus.DONE : commands.worstStatus();
    }

    private void readAndExecute(CommandSession gogo) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(streams.in(), StandardCharsets.UTF_8));
        StringBuilder statement = new StringBuilder();
        warnOfNewFaults();
        while (!commands.hasEnded()) {
            String line = ask(statement.isEmpty() ? "slabwave> " : "> ", lines);
            if (line == null) {
                break;
            }
            statement.append(line.replaceFirst("^\uFEFF", "")).append('\n');
            if (isWhole(statement)) {
                execute(gogo, statement.toString());
                statement.setLength(0);
            }
        }
        if (!statement.isEmpty()) {
            commands.fail(
                    "the input ends within a statement: " + statement.toString().strip());
        }
    }

    private @Nullable String ask(String prompt, BufferedReader lines) throws IOException {
        if (interactive) {
            streams.err().print(prompt);
            streams.err().flush();
        }
        atPrompt = true;
        String line = lines.readLine();
        atPrompt = false;
        if (interactive && line == null) {
            streams.err().println();
        }
        return line;
    }

    @SuppressWarnings("SystemExitOutsideMain") // A second Ctrl-C is the way out of a plugin that ignores the first.
    private void interrupt() {
        if (!atPrompt && session.cancelled().get()) {
            System.exit(ExitStatus.INTERRUPTED);
        }
        session.cancel();
        streams.err().print(System.lineSeparator() + (atPrompt ? "slabwave> " : ""));
        streams.err().flush();
    }

    private static boolean isWhole(CharSequence statement) {
        try {
            new Parser(statement).program();
            return true;
        } catch (SyntaxError error) {
            return !(error instanceof EOFError);
        }
    }

    private void execute(CommandSession gogo, String statement) {
        warnOfNewFaults();
        session.cancelled().set(false);
        try {
            Object result = gogo.execute(statement);
            if (result != null && !(result instanceof Boolean)) {
                streams.print(gogo.format(result, Converter.INSPECT)
                        .toString()
                        .lines()
                        .toList());
            }
        } catch (CommandNotFoundException unknown) {
            commands.fail("unknown command '" + unknown.getCommand() + "'. Type help for the list.");
        } catch (Exception failure) {
            commands.fail(statement.strip() + ": " + Objects.requireNonNullElse(failure.getMessage(), failure));
        }
    }

    private void warnOfNewFaults() {
        session.host().newFaults(host).forEach(streams::warn);
    }
}
