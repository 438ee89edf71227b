package org.slabwave.composer.internal.job;

import org.jspecify.annotations.Nullable;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.registry.Snapshot;
import org.slabwave.composer.internal.threads.Concurrency;
import org.slabwave.composer.internal.threads.ThreadBudget;
import org.slabwave.composer.internal.threads.ThreadPool;

/** What lasts for one call on the composer: its services, threads, cancellation, progress and totals. */
public final class Job {
    private static final double LEAST_PROGRESS_STEP = 1e-3;

    private final Snapshot services;
    private final ThreadBudget threads;
    private final Media media;
    private final SummaryBuilder summary = new SummaryBuilder();
    private final RunOptions options;
    private final ThreadPool pool;
    private final Thread caller = Thread.currentThread();
    private volatile boolean cancelled;
    // What the caller's own code threw. It passes through a solver, which must not get the blame.
    private volatile @Nullable Throwable callersFailure;
    private double done;
    private double reported;

    public Job(Snapshot services, RunOptions options, ThreadPool pool) {
        if (pool.isClosed()) {
            throw new IllegalStateException("the host is closed");
        }
        this.services = services;
        this.options = options;
        this.pool = pool;
        threads = new ThreadBudget(pool, options.threads());
        media = new Media(services);
    }

    public Snapshot services() {
        return services;
    }

    public ThreadBudget threads() {
        return threads;
    }

    public Media media() {
        return media;
    }

    public SummaryBuilder summary() {
        return summary;
    }

    public void cancel() {
        cancelled = true;
    }

    public void checkCancelled() {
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
    public synchronized void advance(double fraction) {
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

    public Summary finish() {
        Concurrency.rethrow(callersFailure);
        options.progress().accept(1);
        return summary.build();
    }
}
