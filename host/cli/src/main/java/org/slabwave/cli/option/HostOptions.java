package org.slabwave.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slabwave.cli.session.PluginHost;
import org.slabwave.cli.session.Session;
import org.slabwave.runtime.Slabwave;
import picocli.CommandLine.Option;

/** The option of every command that needs plugins. */
public final class HostOptions {
    @Option(
            names = PluginHost.FOLDER_OPTION,
            paramLabel = "DIR",
            description = "Load the jars in this folder. Can be repeated. Default: ~/.slabwave/plugins")
    public List<Path> folders = new ArrayList<>();

    /** Has the host open while the command does other work. */
    public void start(Session session) {
        session.host().start(folders, false);
    }

    public Slabwave await(Session session) {
        return session.host().await(folders, false);
    }

    public Slabwave awaitAndWarn(Session session) {
        Slabwave host = await(session);
        session.host().newFaults(host).forEach(session.streams()::warn);
        return host;
    }
}
