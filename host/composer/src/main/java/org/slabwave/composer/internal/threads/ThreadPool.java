package org.slabwave.composer.internal.threads;

import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Daemon threads that start on demand, end when idle, and have all ended when {@link #close} returns. */
public final class ThreadPool implements Executor, AutoCloseable {
    private static final long CLOSE_TIMEOUT_MS = 10_000;

    private final String name;
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final ExecutorService executor = Executors.newCachedThreadPool(this::newThread);

    public ThreadPool(String name) {
        this.name = name;
    }

    @Override
    public void execute(Runnable task) {
        executor.execute(task);
    }

    // Before Java 24 a new thread retains its creator's class loaders, and the creator may be a plugin.
    @SuppressWarnings("removal")
    private Thread newThread(Runnable work) {
        Thread thread =
                AccessController.doPrivileged((PrivilegedAction<Thread>) () -> new Thread(null, work, name, 0, false));
        thread.setDaemon(true);
        thread.setContextClassLoader(ThreadPool.class.getClassLoader());
        threads.removeIf(each -> each.getState() == Thread.State.TERMINATED);
        threads.add(thread);
        return thread;
    }

    /** Interrupts the threads and waits for them, though not for ever, since a plugin may ignore cancellation. */
    @Override
    public void close() {
        executor.shutdownNow();
        boolean interrupted = Thread.interrupted();
        long deadlineNs = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(CLOSE_TIMEOUT_MS);
        for (Thread thread : threads) {
            try {
                if (!thread.equals(Thread.currentThread())) {
                    TimeUnit.NANOSECONDS.timedJoin(thread, deadlineNs - System.nanoTime());
                }
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public boolean isClosed() {
        return executor.isShutdown();
    }
}
