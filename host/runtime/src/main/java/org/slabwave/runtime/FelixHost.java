package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.osgi.framework.BundleContext;
import org.slabwave.composer.Composer;
import org.slabwave.composer.internal.DefaultComposer;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.composer.internal.registry.ServiceWatcher;
import org.slabwave.composer.internal.threads.ThreadPool;

/** Joins a framework, an inventory of bundles and a composer. */
final class FelixHost implements Slabwave {
    private final FrameworkThreads threads;
    private final EmbeddedFelix felix;
    private final ServiceWatcher watcher;
    private final DefaultComposer composer;
    private final Inventory inventory;
    private final PluginFolders folders;
    private final ThreadPool background = new ThreadPool("slabwave-bundles");
    private boolean closed;

    private FelixHost(HostBuilder settings, FrameworkThreads threads, EmbeddedFelix felix) {
        this.threads = threads;
        this.felix = felix;
        Registry registry = new Registry();
        watcher = new ServiceWatcher(felix.context(), registry);
        composer = new DefaultComposer(registry);
        inventory = new Inventory(felix, registry, watcher, settings.builtIns.keySet());
        folders = new PluginFolders(List.copyOf(settings.folders), inventory);
        List<Jar> jars = settings.wantedBuiltIns();
        jars.addAll(folders.scan());
        registry.pause();
        inventory.update(jars, List.of(), true);
        registry.resume();
        felix.context().registerService(Composer.class, composer, null);
        registry.onDrained(this::uninstallIdleSoon);
        if (settings.watching) {
            background.execute(folders::watch);
        }
    }

    static Slabwave open(HostBuilder settings) {
        FrameworkThreads threads = new FrameworkThreads();
        return threads.call(() -> start(settings, threads), EmbeddedFelix::loadXmlParser);
    }

    private static Slabwave start(HostBuilder settings, FrameworkThreads threads) {
        EmbeddedFelix felix = EmbeddedFelix.start(settings.properties);
        try {
            return new FelixHost(settings, threads, felix);
        } catch (RuntimeException | Error failed) {
            felix.close();
            throw failed;
        }
    }

    // Not on the thread of the job that has just ended, which should not wait for a bundle to stop.
    private void uninstallIdleSoon() {
        try {
            background.execute(inventory::uninstallIdle);
        } catch (RejectedExecutionException closing) {
            Log.LOGGER.debug("the host closed before its last job ended");
        }
    }

    @Override
    public Composer composer() {
        return composer;
    }

    @Override
    public List<BundleInfo> bundles() {
        return inventory.list();
    }

    @Override
    public BundleInfo install(Path jar) {
        return inventory.install(jar);
    }

    @Override
    public BundleInfo remove(String name) {
        return inventory.remove(name);
    }

    @Override
    public BundleContext context() {
        return felix.context();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        folders.stop();
        inventory.close();
        composer.close();
        background.close();
        threads.call(() -> {
            watcher.close();
            felix.close();
            return this;
        });
        threads.awaitEnd();
    }
}
