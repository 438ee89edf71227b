package org.slabwave.composer.internal.job;

import org.jspecify.annotations.Nullable;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.internal.threads.Concurrency;
import org.slabwave.composer.internal.threads.ThreadPool;

/** A job's cancellation and progress, which all its threads share. */
final class JobControl {
    private static final double LEAST_PROGRESS_STEP = 1e-3;

    private final RunOptions options;
    private final ThreadPool pool;
    private final Thread caller = Thread.currentThread();
    private volatile boolean cancelled;
    // What the caller's own code threw. It passes through a solver, which must not get the blame.
    private volatile @Nullable Throwable callersFailure;
    private double done;
    private double reported;

    JobControl(RunOptions options, ThreadPool pool) {
        if (pool.isClosed()) {
            throw new IllegalStateException("the host is closed");
        }
        this.options = options;
        this.pool = pool;
    }

    void cancel() {
        cancelled = true;
    }

    void checkCancelled() {
        Concurrency.rethrow(callersFailure);
        if (cancelled || caller.isInterrupted() || pool.isClosed() || isCancelledByCaller()) {
            cancelled = true;
            throw Concurrency.cancellation();
        }
    }

    private boolean isCancelledByCaller() {
        try {
            return options.cancellation().getAsBoolean();
        } catch (RuntimeException | Error thrown) {
            callersFailure = thrown;
            throw thrown;
        }
    }

    /** Adds to the fraction done. */
    synchronized void advance(double fraction) {
        done += fraction;
        if (done >= reported + LEAST_PROGRESS_STEP && done <= 1 - LEAST_PROGRESS_STEP) {
            reported = done;
            try {
                options.progress().accept(done);
            } catch (RuntimeException | Error thrown) {
                callersFailure = thrown;
                throw thrown;
            }
        }
    }

    void finish() {
        Concurrency.rethrow(callersFailure);
        options.progress().accept(1);
    }
}
