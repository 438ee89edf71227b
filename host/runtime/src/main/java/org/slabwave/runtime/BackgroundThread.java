package org.slabwave.runtime;

import java.util.Objects;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/** The daemon thread on which a host watches folders, and uninstalls bundles once their jobs have ended. */
final class BackgroundThread implements AutoCloseable {
    private static final long END_TIMEOUT_MS = 10_000;

    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, this::newThread);
    private volatile @Nullable Thread thread;

    BackgroundThread() {
        // Start it now: before Java 24 a thread retains its creator's class loaders, and a later creator may be a
        // plugin.
        executor.prestartCoreThread();
    }

    private Thread newThread(Runnable work) {
        Thread made = new Thread(null, work, "slabwave-bundles", 0, false);
        made.setDaemon(true);
        made.setContextClassLoader(BackgroundThread.class.getClassLoader());
        thread = made;
        return made;
    }

    ScheduledExecutorService executor() {
        return executor;
    }

    /** Ends the thread. The caller must not be interrupted. */
    @Override
    public void close() {
        executor.shutdownNow();
        try {
            Objects.requireNonNull(thread).join(END_TIMEOUT_MS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }
}
