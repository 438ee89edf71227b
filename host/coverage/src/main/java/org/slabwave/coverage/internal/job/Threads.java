package org.slabwave.coverage.internal.job;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.slabwave.composer.RunOptions;

/** Shares a loop among the threads of a job. */
final class Threads {
    private Threads() {}

    /** Runs each index once. If some throw, that of the lowest index is thrown, as it would be on one thread. */
    static void forEach(int count, RunOptions options, IntConsumer body) {
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        Map<Integer, Throwable> failures = new ConcurrentHashMap<>();
        Runnable worker = () -> {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    checkCancelled(options, caller);
                    body.accept(index);
                } catch (RuntimeException | Error failure) {
                    failures.put(index, failure);
                    next.set(count);
                }
            }
        };
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[Math.max(0, Math.min(options.threads(), count) - 1)];
        Arrays.setAll(
                helpers, n -> CompletableFuture.runAsync(worker, task -> new Thread(task, "slabwave-map").start()));
        worker.run();
        CompletableFuture.allOf(helpers).join();
        if (!failures.isEmpty()) {
            Throwable first = Objects.requireNonNull(failures.get(Collections.min(failures.keySet())));
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    static void checkCancelled(RunOptions options, Thread caller) {
        if (caller.isInterrupted() || options.cancellation().getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
