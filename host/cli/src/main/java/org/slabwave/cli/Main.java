package org.slabwave.cli;

import java.time.Duration;
import java.util.List;
import java.util.function.ToIntFunction;
import org.slabwave.cli.session.PluginHost;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.session.Subcommand;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.output.internal.file.AtomicFile;

/** The {@code slabwave} process. */
public final class Main {
    private static final Duration PATIENCE_AT_THE_END = Duration.ofSeconds(10);
    private static final Duration PATIENCE_ON_A_SIGNAL = Duration.ofSeconds(2);

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        launch(List.of(arguments), session -> Commands.execute(session, List.of(arguments)));
    }

    /** Runs this command in place of the usual one that the first argument names, and exits with its status. */
    public static void runInstead(Subcommand command, List<String> arguments) {
        launch(arguments, session -> Commands.execute(session, command, arguments));
    }

    private static void launch(List<String> arguments, ToIntFunction<Session> command) {
        // Whatever a plugin prints must stay out of the results.
        System.setOut(System.err);
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        // The commands tell users what went wrong, and the log would say it again.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "off");
        PluginHost host = new PluginHost();
        host.openEarlyFor(arguments);
        // Picocli would otherwise load Groovy's, JDBC's and java.time's types, in case an option had one.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        Streams streams = Streams.ofProcess();
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> streams.tell("the thread " + thread.getName() + " failed: " + failure));
        Session session = new Session(streams, host);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(session, host, PATIENCE_ON_A_SIGNAL)));
        int status = command.applyAsInt(session);
        stop(session, host, PATIENCE_AT_THE_END);
        System.exit(status);
    }

    /** Leaves no file behind. A plugin that will not stop must not keep the process alive. */
    private static void stop(Session session, PluginHost host, Duration patience) {
        session.cancel();
        AtomicFile.abandonAll();
        Thread closer = new Thread(host::close);
        closer.start();
        try {
            closer.join(patience.toMillis());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
