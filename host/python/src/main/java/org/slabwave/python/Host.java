package org.slabwave.python;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.slabwave.runtime.Slabwave;

/** The interpreter's one host, which opens at the first call, and the threads that run its calls. */
public final class Host implements AutoCloseable {
    private final Path pluginFolder;
    private final ExecutorService threads = Executors.newCachedThreadPool(Host::newThread);
    private final Set<Call> calls = ConcurrentHashMap.newKeySet();
    private @Nullable Slabwave opened;
    private boolean closed;

    /** A host with the plugins of this folder, if it exists. */
    public Host(String pluginFolder) {
        this.pluginFolder = Path.of(pluginFolder);
        // For a program that shuts the JVM down before the interpreter ends.
        Runtime.getRuntime().addShutdownHook(newThread(this::close));
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "slabwave-python");
        thread.setDaemon(true);
        thread.setContextClassLoader(Host.class.getClassLoader());
        return thread;
    }

    public Call newCall() {
        Call call = new Call(this);
        calls.add(call);
        return call;
    }

    void forget(Call call) {
        calls.remove(call);
    }

    void execute(Runnable work) {
        threads.execute(work);
    }

    synchronized Slabwave slabwave() {
        if (closed) {
            throw new IllegalStateException("the host is closed");
        }
        if (opened == null) {
            Slabwave.Builder builder = Slabwave.builder();
            if (pluginFolder.toFile().isDirectory()) {
                builder.pluginFolder(pluginFolder);
            }
            opened = builder.open();
        }
        return opened;
    }

    @Override
    public synchronized void close() {
        closed = true;
        // A job may be waiting for the medium of a Python thread that will never answer.
        calls.forEach(Call::close);
        if (opened != null) {
            opened.close();
        }
    }
}
