package org.slabwave.composer.internal.threads;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Waiting for other threads, and passing on their failure or cancellation. */
public final class Concurrency {
    private Concurrency() {}

    /** Waits on a monitor that the caller holds. An interrupt stays set, and ends the wait only through the action. */
    static void await(Object monitor, BooleanSupplier condition, Runnable onInterrupt) {
        boolean interrupted = false;
        while (!condition.getAsBoolean()) {
            try {
                monitor.wait();
            } catch (InterruptedException interrupt) {
                interrupted = true;
                onInterrupt.run();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public static CancellationException cancellation() {
        return new CancellationException("the job was cancelled");
    }

    /** Throws what another thread caught, if anything. */
    public static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
