package org.slabwave.cli.session;

import java.io.IOException;

/** A command, whose fields picocli has filled. */
@FunctionalInterface
public interface Subcommand {
    /** Returns the exit status. An {@link IOException} means that standard output failed. */
    int run(Session session) throws IOException;
}
