package org.slabwave.composer.internal.threads;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The threads that one job may use beside its caller's. A thread that distributes work also does that work, and waits
 * only for pieces that another thread has begun, so nested loops cannot deadlock.
 */
public final class ThreadBudget {
    // Each thread costs a few blocks of memory, and no machine gains from more.
    private static final int MOST_THREADS = 256;

    private final ThreadPool pool;
    private final int size;
    private final AtomicInteger spare;

    public ThreadBudget(ThreadPool pool, int threads) {
        this.pool = pool;
        size = Math.min(threads, MOST_THREADS);
        spare = new AtomicInteger(size - 1);
    }

    public int size() {
        return size;
    }

    /** Starts the helper on another thread, if the job has one to spare. */
    boolean tryStart(Runnable helper) {
        if (spare.get() == 0 || spare.getAndUpdate(count -> Math.max(0, count - 1)) == 0) {
            return false;
        }
        try {
            pool.execute(() -> {
                try {
                    helper.run();
                } finally {
                    spare.incrementAndGet();
                }
            });
            return true;
        } catch (RejectedExecutionException closed) {
            return false;
        }
    }
}
