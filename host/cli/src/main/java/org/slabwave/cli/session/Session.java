package org.slabwave.cli.session;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.status.Failures;
import org.slabwave.cli.terminal.Streams;

/**
 * What a command runs in: the process, or one line of the shell.
 *
 * @param solver the solver that the shell has chosen for its runs, if any
 */
public record Session(Streams streams, PluginHost host, Optional<String> solver, AtomicBoolean cancelled) {
    public Session(Streams streams, PluginHost host) {
        this(streams, host, Optional.empty(), new AtomicBoolean());
    }

    public void cancel() {
        cancelled.set(true);
    }

    /** Runs a command, and turns whatever goes wrong into one line and a status. */
    public int execute(Subcommand command) {
        try {
            return command.run(this);
        } catch (IOException | RuntimeException | Error failure) {
            CommandException outcome =
                    cancelled.get() ? new CommandException(ExitStatus.INTERRUPTED, "") : Failures.explain(failure);
            String message = String.valueOf(outcome.getMessage());
            if (!message.isEmpty()) {
                streams.tell(message);
            }
            return outcome.status();
        }
    }

    /** The version of the program. */
    public static String version() {
        return Objects.requireNonNullElse(Session.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
