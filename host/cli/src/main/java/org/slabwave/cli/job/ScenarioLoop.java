package org.slabwave.cli.job;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.cli.file.OptionalOutput;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.status.ExitStatus;
import org.slabwave.cli.terminal.Progress;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.rows.ResultWriter;

/** Takes scenarios in turn, with one progress line for all, and tells the user what went wrong in each. */
public final class ScenarioLoop implements AutoCloseable {
    private static final int MOST_MESSAGES = 20;

    private final Session session;
    private final Streams streams;
    private final ScenarioOptions options;
    private final Progress progress;
    private boolean printedBefore;

    /** What a command does with one scenario. */
    @FunctionalInterface
    public interface Step {
        Summary take(Scenario scenario, RunOptions options) throws IOException;
    }

    public ScenarioLoop(Session session, ScenarioOptions options, OutputFiles files) {
        this.session = session;
        Streams own = session.streams();
        streams = files.isEmpty()
                ? own
                : new Streams(own.in(), new OptionalOutput(own.out()), own.err(), own.terminals());
        this.options = options;
        progress = new Progress(streams);
    }

    /** Returns the exit status. */
    public int forEach(List<Scenario> scenarios, Step step) throws IOException {
        double allRows = scenarios.stream().mapToDouble(ResultWriter::rowCount).sum();
        RunOptions shared = RunOptions.defaults().withThreads(options.threads).cancelledWhen(session.cancelled()::get);
        double done = 0;
        boolean complete = true;
        for (Scenario scenario : scenarios) {
            double before = done;
            double share = ResultWriter.rowCount(scenario) / allRows;
            Summary summary = step.take(scenario, shared.withProgress(part -> progress.set(before + share * part)));
            report(scenario, summary);
            complete &= summary.isCompleteApartFromSource();
            done += share;
        }
        return complete ? ExitStatus.DONE : ExitStatus.INCOMPLETE;
    }

    private void report(Scenario scenario, Summary summary) throws IOException {
        tell(
                scenario,
                summary.warnings().stream()
                        .map(warning -> "warning: " + warning)
                        .toList());
        tell(scenario, RefusalText.lines(scenario, summary.refusals()));
        if (options.trace) {
            progress.hideDuring(
                    () -> summary.refusals().forEach(refusal -> streams.err().print(refusal.stackTrace())));
        }
    }

    /** Tells the user these things about a scenario, or the first of very many. */
    public void tell(Scenario scenario, List<String> messages) throws IOException {
        if (messages.isEmpty()) {
            return;
        }
        progress.hideDuring(() -> {
            messages.stream().limit(MOST_MESSAGES).forEach(message -> streams.tell(scenario.name() + ": " + message));
            if (messages.size() > MOST_MESSAGES) {
                streams.tell(scenario.name() + ": and " + (messages.size() - MOST_MESSAGES) + " more like these");
            }
        });
    }

    /** Prints a passage of results, with a blank line after any before it. */
    public void print(List<String> lines) throws IOException {
        List<String> spaced =
                printedBefore ? Stream.concat(Stream.of(""), lines.stream()).toList() : lines;
        printedBefore = true;
        progress.hideDuring(() -> streams.print(spaced));
    }

    /** Standard output, for bytes. On a terminal they would run into the progress line, so they replace it. */
    public OutputStream standardOutput() {
        if (streams.outIsTerminal()) {
            progress.close();
        }
        return streams.out();
    }

    /** Shows no more progress. */
    @Override
    public void close() {
        progress.close();
    }
}
