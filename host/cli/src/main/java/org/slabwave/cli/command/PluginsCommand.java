package org.slabwave.cli.command;

import java.io.IOException;
import org.slabwave.cli.option.HostOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.text.BundleText;
import org.slabwave.runtime.BundleInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "plugins", description = "List bundles and services, and why a jar gives none.")
public final class PluginsCommand implements Subcommand {
    @Mixin
    HostOptions host = new HostOptions();

    @Override
    public int run(Session session) throws IOException {
        for (BundleInfo bundle : host.await(session).bundles()) {
            session.streams().print(BundleText.lines(bundle));
        }
        return ExitStatus.DONE;
    }
}
