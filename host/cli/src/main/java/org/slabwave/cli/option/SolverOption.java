package org.slabwave.cli.option;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.cli.session.Session;
import picocli.CommandLine.Option;

/** The option of the commands that use one solver. */
public final class SolverOption {
    @Option(names = "--solver", paramLabel = "NAME", description = "Use this solver, or auto, whatever the files say.")
    @Nullable
    String name;

    public boolean isGiven() {
        return name != null;
    }

    /** The one named here or, failing that, in the shell. */
    public Optional<String> chosen(Session session) {
        return Optional.ofNullable(name).or(session::solver);
    }
}
