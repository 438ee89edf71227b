package org.slabwave.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A command's standard streams. Results go to {@code out}, whose failures throw; all else goes to {@code err}.
 *
 * @param terminals the digits of those that are terminals: 0 for input, 1 for output and 2 for errors
 */
public record Streams(InputStream in, OutputStream out, PrintStream err, String terminals) {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]+");

    /** This process's streams. The launcher says which are terminals; without it, Java knows only of all or none. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    public static Streams ofProcess() {
        String terminals = System.getProperty("slabwave.terminals");
        if (terminals == null) {
            terminals = System.console() == null ? "" : "012";
        }
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset("stderr"));
        return new Streams(System.in, new StandardOutput(), err, terminals);
    }

    // A Windows console has its own code page.
    private static Charset charset(String stream) {
        String name = System.getProperty("sun." + stream + ".encoding", System.getProperty(stream + ".encoding", ""));
        return name.matches("(?i)(cp|ms|ibm)\\d+") && Charset.isSupported(name)
                ? Charset.forName(name)
                : StandardCharsets.UTF_8;
    }

    public boolean inIsTerminal() {
        return terminals.contains("0");
    }

    public boolean outIsTerminal() {
        return terminals.contains("1");
    }

    public boolean errIsTerminal() {
        return terminals.contains("2");
    }

    /** Writes lines of results. */
    public void print(List<String> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(plain(line)).append(System.lineSeparator()));
        out.write(text.toString().getBytes(outIsTerminal() ? charset("stdout") : StandardCharsets.UTF_8));
        out.flush();
    }

    /** Tells the user something, in one line. */
    public void tell(String message) {
        err.println("slabwave: " + plain(message));
    }

    public void warn(String message) {
        tell("warning: " + message);
    }

    /** The text without the characters that break a line or command a terminal. */
    public static String plain(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }
}
