package org.slabwave.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one framework. Felix and Declarative Services take no thread factory, and tell their threads to end
 * without waiting. So the framework is started and stopped in a thread group of its own, in which those threads are
 * created and can be joined. Plugins are started outside it, since theirs may never end.
 */
final class FrameworkThreads {
    private static final long END_TIMEOUT_MS = 2000;

    private final ThreadGroup group = new ThreadGroup("slabwave");
    private volatile @Nullable Thread eventThread;

    /** Runs work on a new daemon thread, which the caller's interrupts cannot leave half done, and waits for it. */
    static <T> T callOutside(Supplier<T> work, Runnable meanwhile) {
        return call(null, work, meanwhile);
    }

    /** The same inside the thread group, so that any threads that the work creates belong to it. */
    <T> T callInside(Supplier<T> work) {
        return call(group, work, () -> {});
    }

    private static <T> T call(@Nullable ThreadGroup group, Supplier<T> work, Runnable meanwhile) {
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

    /** To be called by a framework listener. Felix shares its event thread among frameworks, and the last one ends it. */
    void noteEventThread() {
        eventThread = Thread.currentThread();
    }

    /** Waits, from inside the group and once the framework has stopped, for the group's other threads. */
    @SuppressWarnings("removal")
    void awaitEnd() {
        // Until Java 19 a parent keeps its groups for ever, unless they are daemons whose last thread has ended.
        group.setDaemon(true);
        for (Thread thread : ownThreads()) {
            join(thread);
        }
    }

    /** The group's threads but for the event thread and the caller's. */
    List<Thread> ownThreads() {
        Thread[] threads = new Thread[2 * group.activeCount() + 1];
        List<Thread> own = new ArrayList<>(Arrays.asList(threads).subList(0, group.enumerate(threads)));
        own.remove(eventThread);
        own.remove(Thread.currentThread());
        return own;
    }

    /** Whether the wait was interrupted. */
    private static boolean join(Thread thread) {
        try {
            thread.join(END_TIMEOUT_MS);
            return false;
        } catch (InterruptedException interrupt) {
            return true;
        }
    }
}
