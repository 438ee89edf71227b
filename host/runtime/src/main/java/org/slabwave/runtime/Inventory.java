package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.hosting.HostedComposer;

/** The host's bundles. Jobs see each change atomically, together with its warnings. Thread-safe. */
final class Inventory {
    private final BundleContext context;
    private final HostedComposer composer;
    private final Entries entries;
    private final Installer installer;
    private final Notices notices;
    private boolean closed;

    Inventory(EmbeddedFelix felix, HostedComposer composer, Set<String> builtInNames) {
        context = felix.context();
        this.composer = composer;
        entries = new Entries(felix.folder());
        installer = new Installer(entries, new BundleSwapper(context, composer));
        notices = new Notices(entries, composer, builtInNames);
    }

    /** Installs the jars found at start-up. Of several versions, the newest is used. It never throws. */
    synchronized void load(List<Jar> jars) {
        change(() -> update(jars, List.of(), true));
    }

    /** Installs a watched folder's new and changed jars, and removes the deleted ones. */
    synchronized void followFolder(List<Jar> arrived, List<Jar> gone) {
        if (!closed) {
            change(() -> {
                Map<String, Notices.InService> before = notices.inService();
                update(arrived, gone, false);
                notices.folderChanged(before);
            });
        }
    }

    synchronized BundleInfo install(Path file) {
        requireOpen();
        Entry entry = entries.add(Jar.at(Jar.Source.INSTALL_CALL, file));
        change(() -> {
            installer.attempt(entry, false);
            // It may depend on a jar that was refused because this one was missing.
            installer.retryWaiting(false);
            if (entry.bundle == null) {
                entries.remove(entry);
                throw new PluginException(entry.info(composer));
            }
            notices.installedByUser(entry.name);
        });
        return entry.info(composer);
    }

    synchronized BundleInfo remove(String name) {
        requireOpen();
        Entry entry = BundleNames.find(name, entries.all(), composer);
        BundleInfo info = entry.info(composer);
        change(() -> {
            installer.withdraw(entry);
            for (Entry each : entries.all()) {
                if (each.isSuperseded() && each.name.equals(entry.name)) {
                    entries.remove(each);
                }
            }
            notices.removedByUser(entry.name);
        });
        return info;
    }

    synchronized List<BundleInfo> list() {
        requireOpen();
        List<Entry> all = entries.all();
        Collection<BundleInfo> retiring = installer.uninstallIdle();
        List<BundleInfo> infos = new ArrayList<>();
        all.forEach(entry -> infos.add(entry.info(composer)));
        infos.addAll(retiring);
        for (Bundle bundle : context.getBundles()) {
            List<ServiceInfo> services = composer.servicesOf(bundle);
            if (!services.isEmpty() && all.stream().noneMatch(entry -> bundle.equals(entry.bundle))) {
                infos.add(Entry.describe(bundle, services));
            }
        }
        return List.copyOf(infos);
    }

    synchronized void uninstallIdle() {
        if (!closed) {
            installer.uninstallIdle();
        }
    }

    synchronized void close() {
        closed = true;
    }

    private void change(Runnable steps) {
        composer.pause();
        try {
            steps.run();
        } finally {
            notices.publish();
            composer.resume();
            installer.uninstallIdle();
        }
    }

    private void update(List<Jar> arrived, List<Jar> gone, boolean newestVersionWins) {
        List<Entry> offered = new ArrayList<>();
        Map<Entry, Entry> predecessors = new LinkedHashMap<>();
        for (Jar jar : arrived) {
            List<Entry> earlier = fromFile(jar);
            Entry entry = entries.add(jar);
            offered.add(entry);
            installer.attempt(entry, newestVersionWins);
            for (Entry old : earlier) {
                if (old.bundle == null) {
                    forget(old);
                } else {
                    predecessors.put(old, entry);
                }
            }
        }
        installer.retryWaiting(newestVersionWins);
        // A broken file must not remove the bundle that was installed from its previous version.
        for (Map.Entry<Entry, Entry> succession : predecessors.entrySet()) {
            if (succession.getValue().bundle != null) {
                forget(succession.getKey());
            }
        }
        for (Jar jar : gone) {
            fromFile(jar).forEach(this::forget);
        }
        if (!gone.isEmpty() || !predecessors.isEmpty()) {
            installer.retryWaiting(newestVersionWins);
        }
        for (Entry entry : offered) {
            entry.logIfRefused();
        }
    }

    private List<Entry> fromFile(Jar file) {
        List<Entry> found = new ArrayList<>();
        for (Entry entry : entries.all()) {
            if (entry.isFrom(file)) {
                found.add(entry);
            }
        }
        return found;
    }

    /** Drops a jar whose file has gone. One that it superseded takes its place, as it would after a restart. */
    private void forget(Entry entry) {
        List<Entry> all = entries.all();
        for (int index = all.size() - 1; index >= 0 && entry.bundle != null; index--) {
            Entry other = all.get(index);
            if (other.isSuperseded() && other.name.equals(entry.name) && !other.isFrom(entry.jar)) {
                installer.attempt(other, false);
            }
        }
        installer.withdraw(entry);
        entries.remove(entry);
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the host is closed");
        }
    }
}
