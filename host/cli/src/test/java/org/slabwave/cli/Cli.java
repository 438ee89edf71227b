package org.slabwave.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.slabwave.cli.session.PluginHost;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.composer.Composer;

/** Runs commands in this JVM, on a host that the tests share unless they bring their own. */
final class Cli {
    static final String FOREST = "../../examples/forest.yaml";
    private static final PluginHost SHARED = sharedHost();

    private PluginHost host = SHARED;
    private String stdin = "";
    private String terminals = "";
    private OutputStream stdout = new ByteArrayOutputStream();
    private Consumer<Session> beforeRunning = session -> {};

    record Outcome(int status, String out, String err) {
        List<CSVRecord> rows() throws IOException {
            return csv(out);
        }
    }

    private static PluginHost sharedHost() {
        PluginHost host = new PluginHost();
        // A folder with no jars, so that the developer's own plugins play no part.
        host.newFaults(host.await(List.of(Path.of("src")), false));
        Runtime.getRuntime().addShutdownHook(new Thread(host::close));
        return host;
    }

    static Composer composer() {
        return SHARED.await(List.of(), false).composer();
    }

    static Cli fed(String stdin) {
        Cli cli = new Cli();
        cli.stdin = stdin;
        return cli;
    }

    static Cli plain() {
        return fed("");
    }

    Cli on(PluginHost own) {
        host = own;
        return this;
    }

    Cli toTerminal() {
        terminals = "1";
        return this;
    }

    Cli to(OutputStream out) {
        stdout = out;
        return this;
    }

    Cli seeing(Consumer<Session> session) {
        beforeRunning = session;
        return this;
    }

    Outcome run(Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                new ByteArrayInputStream(stdin.getBytes(StandardCharsets.UTF_8)),
                stdout,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                terminals);
        Session session = new Session(streams, host);
        beforeRunning.accept(session);
        int status = Commands.execute(
                session, Stream.of(arguments).map(Object::toString).toList());
        String out = stdout instanceof ByteArrayOutputStream bytes ? bytes.toString(StandardCharsets.UTF_8) : "";
        return new Outcome(status, out, err.toString(StandardCharsets.UTF_8));
    }

    /** Parses with Commons CSV, which shares no code with the writer. */
    static List<CSVRecord> csv(String text) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text))
                .getRecords();
    }

    static double number(CSVRecord row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }

    static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
        }
    }
}
