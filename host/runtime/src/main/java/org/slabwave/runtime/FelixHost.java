package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import org.osgi.framework.BundleContext;
import org.slabwave.composer.Composer;
import org.slabwave.composer.hosting.HostedComposer;

/** Joins a framework, an inventory of bundles and a composer. */
final class FelixHost implements Slabwave {
    private final EmbeddedFelix felix;
    private final HostedComposer hosted;
    private final Inventory inventory;
    private final BackgroundThread background;
    private boolean closed;

    private FelixHost(HostBuilder settings, EmbeddedFelix felix) {
        this.felix = felix;
        hosted = new HostedComposer(felix.context());
        inventory = new Inventory(felix, hosted, Set.copyOf(settings.builtIns.keySet()));
        // Plugins come last, so that they find at the start what they would find if installed later.
        inventory.load(settings.wantedBuiltIns());
        felix.context().registerService(Composer.class, hosted.composer(), null);
        PluginFolders folders = new PluginFolders(List.copyOf(settings.folders), inventory);
        inventory.load(folders.scan());
        background = new BackgroundThread();
        hosted.onRelease(this::uninstallIdleSoon);
        if (settings.watching) {
            folders.watch(background.executor());
        }
    }

    static Slabwave open(HostBuilder settings) {
        return FrameworkThreads.callOutside(() -> start(settings), EmbeddedFelix::loadXmlParser);
    }

    private static Slabwave start(HostBuilder settings) {
        EmbeddedFelix felix = EmbeddedFelix.start(settings.properties, QuietFelixLoader.isNeeded());
        try {
            return new FelixHost(settings, felix);
        } catch (RuntimeException | Error failed) {
            felix.close();
            throw failed;
        }
    }

    // Not on the thread of the job that has just ended, which should not wait for a bundle to stop.
    private void uninstallIdleSoon() {
        try {
            background.executor().execute(inventory::uninstallIdle);
        } catch (RejectedExecutionException closing) {
            Log.LOGGER.debug("the host closed before its last job ended");
        }
    }

    @Override
    public Composer composer() {
        return hosted.composer();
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
        inventory.close();
        hosted.close();
        FrameworkThreads.callOutside(
                () -> {
                    background.close();
                    felix.close();
                    return this;
                },
                () -> {});
    }
}
