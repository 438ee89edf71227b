package org.slabwave.cli.job;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slabwave.cli.file.OptionalOutput;
import org.slabwave.cli.file.OutputFiles;
import org.slabwave.cli.option.ScenarioOptions;
import org.slabwave.cli.session.Session;
import org.slabwave.cli.status.CommandException;
import org.slabwave.cli.terminal.Progress;
import org.slabwave.cli.terminal.Streams;
import org.slabwave.composer.JobException;
import org.slabwave.composer.RunOptions;
import org.slabwave.measurements.Residuals;
import org.slabwave.output.internal.rows.Levels;

/** What comparing with measurements and fitting to them share: both compute everything first, and then write. */
public final class MeasuredJob {
    private final Session session;
    private final ScenarioOptions options;
    private final Streams streams;

    public MeasuredJob(Session session, ScenarioOptions options, OutputFiles files) {
        this.session = session;
        this.options = options;
        Streams own = session.streams();
        streams = files.isEmpty()
                ? own
                : new Streams(own.in(), new OptionalOutput(own.out()), own.err(), own.terminals());
    }

    /** Does the work under a progress line. What it refuses as an illegal argument is bad input. */
    public <T> T compute(Function<RunOptions, T> work) {
        try (Progress progress = new Progress(streams)) {
            return work.apply(RunOptions.defaults()
                    .withThreads(options.threads)
                    .cancelledWhen(session.cancelled()::get)
                    .withProgress(progress::set));
        } catch (IllegalArgumentException refused) {
            throw CommandException.badInput(String.valueOf(refused.getMessage()));
        } catch (JobException failed) {
            if (options.trace) {
                streams.err().print(failed.refusal().stackTrace());
            }
            throw failed;
        }
    }

    public OutputStream standardOutput() {
        return streams.out();
    }

    public void print(List<String> lines) throws IOException {
        streams.print(lines);
    }

    public void tell(Residuals residuals, String message) {
        streams.tell(residuals.scenario().name() + ": " + message);
    }

    public void warn(Residuals residuals, List<String> warnings) {
        warnings.forEach(warning -> tell(residuals, "warning: " + warning));
        if (options.trace) {
            residuals.summaries().stream()
                    .flatMap(summary -> summary.refusals().stream())
                    .forEach(refusal -> streams.err().print(refusal.stackTrace()));
        }
    }

    public static boolean hasValueWithNoGoodDigit(Residuals residuals) {
        return IntStream.range(0, residuals.measurements().size())
                .anyMatch(point -> Levels.hasNoGoodDigit(residuals.error(point)));
    }
}
