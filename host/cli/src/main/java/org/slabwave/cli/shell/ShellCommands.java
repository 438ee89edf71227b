package org.slabwave.cli.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.gogo.command.Basic;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.shell.Posix;
import org.apache.felix.gogo.shell.Procedural;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.slabwave.cli.session.ServiceCatalogue;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.runtime.BundleInfo;
import org.slabwave.runtime.Slabwave;

/** The commands of the shell, and the little state that they share. */
final class ShellCommands {
    private static final String SCOPE = "slabwave";
    private static final String AUTO = "auto";
    private static final List<String> HELP = List.of(
            "run, reach, antenna, map, profile, compare, fit, explain, media, plugins   as on the command line; each takes --help",
            "solver [NAME]   use this solver in later runs, or auto; alone, say which is in use",
            "install JAR     put a bundle in service, in place of any of the same name",
            "remove NAME     take a bundle, or the bundle behind a service, out of service",
            "exit            leave, as does Ctrl-D. Ctrl-C stops the command under way",
            "From Felix Gogo: echo, grep, each, lb, variables, ; && || | < >");

    private final Session process;
    private final Slabwave host;
    private final Handler commandLine;
    private final AtomicInteger worstStatus = new AtomicInteger(ExitStatus.DONE);
    private volatile Optional<String> solver = Optional.empty();
    private volatile boolean ended;

    @FunctionalInterface
    interface Handler {
        int run(Session session, List<String> arguments) throws IOException;
    }

    ShellCommands(Session process, Slabwave host, Handler commandLine) {
        this.commandLine = commandLine;
        this.process = process;
        this.host = host;
    }

    void addTo(CommandProcessorImpl processor) {
        for (String name :
                List.of("run", "reach", "antenna", "map", "profile", "compare", "fit", "explain", "media", "plugins")) {
            add(
                    processor,
                    name,
                    (session, arguments) -> commandLine.run(
                            session,
                            Stream.concat(Stream.of(name), arguments.stream()).toList()));
        }
        add(processor, "solver", this::solver);
        add(processor, "install", this::install);
        add(processor, "remove", this::remove);
        add(processor, "help", (session, arguments) -> print(session, HELP));
        add(processor, "exit", this::exit);
        add(processor, "quit", this::exit);
        processor.addCommand("gogo", new Posix(), "echo");
        processor.addCommand("gogo", new Posix(), "grep");
        processor.addCommand("gogo", new Procedural(), "each");
        processor.addCommand("felix", new Basic(host.context()), "lb");
    }

    private void add(CommandProcessorImpl processor, String name, Handler handler) {
        Function function = (gogo, values) -> {
            if (!ended) {
                Process command = Process.Utils.current();
                Session session = new Session(streamsOf(command), process.host(), solver, process.cancelled());
                int status = session.execute(own -> handler.run(own, words(values)));
                command.error(status);
                ended |= status == ExitStatus.PIPE_CLOSED;
                worstStatus.accumulateAndGet(status, Math::max);
            }
            return null;
        };
        processor.addCommand(SCOPE, function, name);
    }

    /** The process's own streams, unless Gogo has redirected them: its copies hide failures. */
    private Streams streamsOf(Process command) {
        Streams own = process.streams();
        return new Streams(
                command.in(),
                command.isTty(1) ? own.out() : new CheckedStream(command.out()),
                command.isTty(2) ? own.err() : command.err(),
                (command.isTty(1) && own.outIsTerminal() ? "1" : "")
                        + (command.isTty(2) && own.errIsTerminal() ? "2" : ""));
    }

    // A wildcard gives a list of paths.
    private static List<String> words(Collection<?> values) {
        return values.stream()
                .flatMap(value ->
                        value instanceof Collection<?> many ? words(many).stream() : Stream.of(String.valueOf(value)))
                .toList();
    }

    private int solver(Session session, List<String> arguments) throws IOException {
        if (arguments.isEmpty()) {
            return print(session, List.of(solver.orElse(AUTO)));
        }
        String name =
                new ServiceCatalogue(host.composer()).installed().solver("solver", only("solver NAME", arguments));
        solver = Optional.of(name).filter(named -> !named.equals(AUTO));
        return ExitStatus.DONE;
    }

    private int install(Session session, List<String> arguments) {
        BundleInfo bundle = host.install(Path.of(only("install JAR", arguments)));
        session.streams().tell("installed " + describe(bundle));
        return ExitStatus.DONE;
    }

    private int remove(Session session, List<String> arguments) {
        String name = only("remove NAME", arguments);
        try {
            session.streams().tell("removed " + describe(host.remove(name)));
        } catch (IllegalArgumentException unknown) {
            throw CommandException.badInput(String.valueOf(unknown.getMessage()));
        }
        return ExitStatus.DONE;
    }

    private static String describe(BundleInfo bundle) {
        String services = bundle.services().stream().map(ServiceInfo::name).collect(Collectors.joining(", "));
        return bundle.name() + " " + bundle.version() + (services.isEmpty() ? "" : ", with " + services);
    }

    private int exit(Session session, List<String> arguments) {
        ended = true;
        return ExitStatus.DONE;
    }

    private static int print(Session session, List<String> lines) throws IOException {
        session.streams().print(lines);
        return ExitStatus.DONE;
    }

    private static String only(String usage, List<String> arguments) {
        if (arguments.size() != 1) {
            throw CommandException.badInput("usage: " + usage);
        }
        return arguments.get(0);
    }

    void fail(String message) {
        process.streams().tell(message);
        worstStatus.accumulateAndGet(ExitStatus.BAD_INPUT, Math::max);
    }

    int worstStatus() {
        return worstStatus.get();
    }

    boolean hasEnded() {
        return ended;
    }

    /** Throws where a print stream would only take note. */
    private static final class CheckedStream extends OutputStream {
        private final PrintStream stream;

        CheckedStream(PrintStream stream) {
            this.stream = stream;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            stream.write(bytes, offset, length);
            if (stream.checkError()) {
                throw new IOException("its redirection failed");
            }
        }
    }
}
