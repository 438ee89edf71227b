package org.slabwave.cli.job;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.cli.file.OutputFile;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Summary;
import org.slabwave.output.internal.rows.ResultWriter;

/** Passes results to several writers. */
public final class MultiWriter implements ResultWriter {
    private final List<Target> targets = new ArrayList<>();

    private record Target(ResultWriter writer, @Nullable OutputFile destination) {}

    @FunctionalInterface
    private interface Call {
        void on(ResultWriter writer) throws IOException;
    }

    /** Makes a writer. */
    @FunctionalInterface
    public interface Factory {
        ResultWriter create() throws IOException;
    }

    public void add(ResultWriter writer) {
        targets.add(new Target(writer, null));
    }

    /** Adds a writer whose failures are that file's. */
    public void add(OutputFile destination, Factory writer) {
        destination.guard(() -> targets.add(new Target(writer.create(), destination)));
    }

    private void each(Call call) throws IOException {
        for (Target target : targets) {
            if (target.destination == null) {
                call.on(target.writer);
            } else {
                target.destination.guard(() -> call.on(target.writer));
            }
        }
    }

    @Override
    public void begin(Scenario scenario) throws IOException {
        each(writer -> writer.begin(scenario));
    }

    @Override
    public void write(ProblemInfo problem, FieldBlock block) throws IOException {
        each(writer -> writer.write(problem, block));
    }

    @Override
    public void end(Summary summary) throws IOException {
        each(writer -> writer.end(summary));
    }

    @Override
    public void finish() throws IOException {
        each(ResultWriter::finish);
    }

    @Override
    public void close() throws IOException {
        each(ResultWriter::close);
    }
}
