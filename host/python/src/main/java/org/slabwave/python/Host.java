package org.slabwave.python;

import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.slabwave.runtime.Slabwave;

/** The interpreter's one host, which opens at the first call, and the threads that run its calls. */
public final class Host implements AutoCloseable {
    private final Path pluginFolder;
    private final ExecutorService threads = Executors.newCachedThreadPool(Host::newThread);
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
        return new Call(this);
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
        if (opened != null) {
            opened.close();
        }
    }
}
