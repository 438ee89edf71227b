package org.slabwave.composer;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** How a job runs. Immutable. No option changes the computed fields. */
public final class RunOptions {
    private static final RunOptions DEFAULTS =
            new RunOptions(Runtime.getRuntime().availableProcessors(), fractionDone -> {}, () -> false);

    private final int threads;
    private final DoubleConsumer progress;
    private final BooleanSupplier cancellation;

    private RunOptions(int threads, DoubleConsumer progress, BooleanSupplier cancellation) {
        this.threads = threads;
        this.progress = Objects.requireNonNull(progress);
        this.cancellation = Objects.requireNonNull(cancellation);
    }

    /** A thread for each processor, no progress reports, and cancelling only by interrupt. */
    public static RunOptions defaults() {
        return DEFAULTS;
    }

    /** These options with at most this many threads at work, the caller's included. */
    public RunOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("threads must be 1 or more, not " + count);
        }
        return new RunOptions(count, progress, cancellation);
    }

    /**
     * These options with a listener for the fraction done, which rises to 1 in steps of a thousandth or more. It is called
     * on any of the job's threads, one call at a time, and must be quick.
     */
    public RunOptions withProgress(DoubleConsumer listener) {
        return new RunOptions(threads, listener, cancellation);
    }

    /** These options with a condition that cancels the job, such as {@code flag::get}. All its threads ask it often. */
    public RunOptions cancelledWhen(BooleanSupplier condition) {
        return new RunOptions(threads, progress, condition);
    }

    /** The most threads at work. */
    public int threads() {
        return threads;
    }

    /** The listener for the fraction done. */
    public DoubleConsumer progress() {
        return progress;
    }

    /** The condition that cancels the job. */
    public BooleanSupplier cancellation() {
        return cancellation;
    }
}
