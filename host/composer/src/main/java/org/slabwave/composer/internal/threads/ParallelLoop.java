package org.slabwave.composer.internal.threads;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs a task for each number below a count, in any order, on the calling thread and any that the budget can spare. */
public final class ParallelLoop {
    private final int count;
    private final IntConsumer task;
    private final Runnable checkCancelled;
    private final AtomicLong next = new AtomicLong();
    private int helping;
    private @Nullable Throwable thrown;

    public ParallelLoop(int count, IntConsumer task, Runnable checkCancelled) {
        this.count = count;
        this.task = task;
        this.checkCancelled = checkCancelled;
    }

    public void run(ThreadBudget threads, Runnable onInterrupt) {
        int helpers = 0;
        while (helpers < count - 1 && threads.tryStart(this::help)) {
            helpers++;
        }
        work();
        synchronized (this) {
            Concurrency.await(this, () -> helping == 0, onInterrupt);
            Concurrency.rethrow(thrown);
        }
    }

    private void help() {
        synchronized (this) {
            helping++;
        }
        work();
        synchronized (this) {
            helping--;
            notifyAll();
        }
    }

    private void work() {
        try {
            for (long number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
                checkCancelled.run();
                task.accept((int) number);
            }
        } catch (Throwable failure) {
            next.set(count);
            synchronized (this) {
                thrown = thrown == null ? failure : thrown;
            }
        }
    }
}
