package org.slabwave.output.internal.rows;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;

/** Takes the results of a run's scenarios, in order. */
public interface ResultWriter extends Closeable {
    /** The blocks that follow belong to this scenario. */
    default void begin(Scenario scenario) throws IOException {}

    /** The next receivers. The block is reused after this call. */
    void write(ProblemInfo problem, FieldBlock block) throws IOException;

    /** The scenario has no more blocks. */
    default void end(Summary summary) throws IOException {}

    /** There are no more scenarios. Not called if the run stops early. */
    default void finish() throws IOException {}

    @Override
    default void close() throws IOException {}

    /** Runs a scenario, and takes its results from {@link #begin} to {@link #end}. */
    default Summary run(Composer composer, Scenario scenario, RunOptions options) throws IOException {
        begin(scenario);
        Summary summary;
        try {
            summary = composer.run(scenario, options, new WritingListener(this));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        end(summary);
        return summary;
    }

    /** The number of rows that a scenario gives, whatever is declined. */
    static long rowCount(Scenario scenario) {
        long problems = (long) scenario.frequenciesHz().size()
                * scenario.source().heightsM().size();
        return Math.multiplyExact(
                problems, scenario.hasReceivers() ? scenario.receivers().count() : 1);
    }
}
