package org.slabwave.composer.internal.job;

import org.jspecify.annotations.Nullable;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.registry.Snapshot;
import org.slabwave.composer.internal.threads.ThreadBudget;
import org.slabwave.composer.internal.threads.ThreadPool;

/** The state of one call on the composer: its services, threads, cancellation, progress and totals. */
public final class Job {
    private final Snapshot services;
    private final JobControl control;
    private final Memo memo;
    private final ThreadBudget threads;
    private final Media media;
    private final SummaryBuilder summary;

    public Job(Snapshot services, RunOptions options, ThreadPool pool) {
        this(services, new JobControl(options, pool), new ThreadBudget(pool, options.threads()), new Memo(), null);
    }

    private Job(
            Snapshot services, JobControl control, ThreadBudget threads, Memo memo, @Nullable SummaryBuilder whole) {
        this.services = services;
        this.control = control;
        this.memo = memo;
        this.threads = threads;
        media = new Media(services);
        summary = new SummaryBuilder(services, whole);
    }

    /** A part of this job, with its own cache of media, and a summary of its own that also counts towards this one. */
    public Job newPart() {
        return new Job(services, control, threads, memo, summary);
    }

    public Snapshot services() {
        return services;
    }

    public ThreadBudget threads() {
        return threads;
    }

    /** Shared by all the parts of a job. */
    public Memo memo() {
        return memo;
    }

    public Media media() {
        return media;
    }

    public SummaryBuilder summary() {
        return summary;
    }

    public void cancel() {
        control.cancel();
    }

    public void checkCancelled() {
        control.checkCancelled();
    }

    /** Adds to the fraction done. */
    public void advance(double fraction) {
        control.advance(fraction);
    }

    public Summary finish() {
        control.finish();
        return summary.build();
    }
}
