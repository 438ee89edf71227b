package org.slabwave.runtime;

import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Starts and stops a framework on a thread of this host's own. The caller's interrupts then cannot leave that half done, and
 * the threads that Felix makes are daemons in a group where they can be found and waited for.
 */
final class FrameworkThreads {
    private static final long TIMEOUT_MS = 2000;

    private final ThreadGroup group = new ThreadGroup("slabwave");

    /** Runs the work and waits for it, whatever interrupts come. */
    <T> T call(Supplier<T> work) {
        return call(work, () -> {});
    }

    /** The same, with something for the calling thread to do before it waits. */
    <T> T call(Supplier<T> work, Runnable meanwhile) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(group, task, "slabwave-framework");
        thread.setDaemon(true);
        // Otherwise the whole class path is searched for an XML parser, once for each component.
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        thread.start();
        meanwhile.run();
        boolean interrupted = false;
        while (thread.isAlive()) {
            interrupted |= join(thread);
        }
        try {
            return task.get();
        } catch (ExecutionException | InterruptedException failed) {
            throw failed.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(failed.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Felix tells its threads to end, but does not wait for them. Its event thread is shared by all frameworks. */
    @SuppressWarnings("removal")
    void awaitEnd() {
        call(() -> {
            // Until Java 19 a parent keeps its groups for ever, unless they are daemons whose last thread has ended.
            group.setDaemon(true);
            Thread[] threads = new Thread[2 * group.activeCount() + 1];
            for (Thread thread : Arrays.copyOf(threads, group.enumerate(threads))) {
                if (thread.getName().startsWith("SCR")
                        || (thread.getName().startsWith("Felix")
                                && !thread.getName().equals("FelixDispatchQueue"))) {
                    join(thread);
                }
            }
            return this;
        });
    }

    /** Whether the wait was interrupted. */
    private static boolean join(Thread thread) {
        try {
            thread.join(TIMEOUT_MS);
            return false;
        } catch (InterruptedException interrupt) {
            return true;
        }
    }
}
