package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.composer.internal.registry.ServiceWatcher;

/** Decides which jar is in service under each symbolic name, and remembers what became of the others. Thread-safe. */
final class Inventory {
    private final BundleContext context;
    private final Registry registry;
    private final BundleSwapper swapper;
    private final Path scratchFile;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Bundle, BundleInfo> retiring = new LinkedHashMap<>();
    private final Set<String> expected;
    private boolean closed;

    Inventory(EmbeddedFelix felix, Registry registry, ServiceWatcher watcher, Set<String> builtInNames) {
        context = felix.context();
        this.registry = registry;
        swapper = new BundleSwapper(context, registry, watcher);
        scratchFile = felix.folder().resolve("candidate.jar");
        expected = new TreeSet<>(builtInNames);
    }

    synchronized BundleInfo install(Path file) {
        requireOpen();
        Entry entry = new Entry(Jar.at(Jar.Source.INSTALL_CALL, file));
        if (!attempt(entry, false)) {
            throw new PluginException(entry.info(registry));
        }
        entries.add(entry);
        retryWaiting(false);
        finishChange();
        return entry.info(registry);
    }

    /** Takes in the jars that are new or changed, and lets go of those that have gone. None of it throws. */
    synchronized void update(List<Jar> arrived, List<Jar> gone, boolean newestVersionWins) {
        if (closed) {
            return;
        }
        List<Entry> offered = new ArrayList<>();
        for (Jar jar : arrived) {
            Entry entry = new Entry(jar);
            // A broken file must not cost the bundle that was made from its predecessor.
            boolean works = attempt(entry, newestVersionWins);
            forget(jar, works);
            entries.add(entry);
            offered.add(entry);
        }
        gone.forEach(jar -> forget(jar, true));
        retryWaiting(newestVersionWins);
        offered.forEach(Entry::logIfRefused);
        finishChange();
    }

    synchronized BundleInfo remove(String name) {
        requireOpen();
        Entry entry = BundleNames.find(name, entries, registry);
        BundleInfo info = entry.info(registry);
        retire(entry);
        entries.removeIf(each -> each.isSuperseded() && each.name.equals(entry.name));
        expected.add(entry.name);
        finishChange();
        return info;
    }

    synchronized List<BundleInfo> list() {
        requireOpen();
        uninstallIdle();
        List<BundleInfo> infos = new ArrayList<>();
        entries.forEach(entry -> infos.add(entry.info(registry)));
        infos.addAll(retiring.values());
        for (Bundle bundle : context.getBundles()) {
            List<ServiceInfo> services = registry.servicesOf(bundle.getBundleId());
            if (!services.isEmpty() && entries.stream().noneMatch(entry -> bundle.equals(entry.bundle))) {
                infos.add(Entry.describe(bundle, services));
            }
        }
        return List.copyOf(infos);
    }

    synchronized void uninstallIdle() {
        if (!closed) {
            swapper.uninstallIdle();
            retiring.keySet().removeIf(bundle -> !swapper.isRetiring(bundle));
        }
    }

    synchronized void close() {
        closed = true;
    }

    /** Whether the jar is in service or, if an older version may not win, superseded. If neither, it has a fault. */
    private boolean attempt(Entry entry, boolean newestVersionWins) {
        Entry installed = null;
        entry.fault = null;
        try {
            JarCopy copy = JarCopy.of(entry.jar, scratchFile);
            entry.name = copy.name();
            entry.version = copy.version();
            installed = inService(copy.name());
            if (newestVersionWins && installed != null && isNewerInFolder(installed, copy.version())) {
                return true;
            }
            BundleSwapper.Started started = swapper.swap(copy, installed == null ? null : installed.bundle);
            entry.bundle = started.bundle();
            entry.fault = started.noService().orElse(null);
            if (installed != null) {
                retire(installed);
                Log.LOGGER.info("{} {} replaces {}", entry.name, entry.version, installed.version);
            }
            return true;
        } catch (Fault fault) {
            Entry kept = installed != null
                    ? installed
                    : entries.stream()
                            .filter(each -> each.bundle != null && each.isFrom(entry.jar))
                            .findFirst()
                            .orElse(null);
            entry.fault = kept == null
                    ? fault
                    : new Fault(
                            fault.reason + "; " + kept.name + " " + kept.version + " stays in service",
                            fault.remedy,
                            fault.awaitsAnother);
            return false;
        }
    }

    private static boolean isNewerInFolder(Entry installed, Version version) {
        return installed.jar.source() == Jar.Source.FOLDER && version.compareTo(installed.version) < 0;
    }

    /** Drops what came from a file. A jar that it superseded takes its place, as it would after a restart. */
    private void forget(Jar file, boolean evenInService) {
        for (Entry entry : List.copyOf(entries)) {
            if (entry.isFrom(file) && (entry.bundle == null || evenInService)) {
                for (int other = entries.size() - 1; other >= 0 && entry.bundle != null; other--) {
                    Entry superseded = entries.get(other);
                    if (superseded.isSuperseded() && superseded.name.equals(entry.name) && !superseded.isFrom(file)) {
                        attempt(superseded, false);
                    }
                }
                retire(entry);
                entries.remove(entry);
            }
        }
    }

    private void retire(Entry entry) {
        Bundle bundle = entry.bundle;
        if (bundle != null) {
            swapper.retire(bundle);
            retiring.put(bundle, entry.retiring());
        }
        entry.bundle = null;
        entry.fault = null;
        if (entry.jar.source() == Jar.Source.INSTALL_CALL) {
            entries.remove(entry);
        }
    }

    /** Tries again the jars that lacked something which another bundle may since have brought. */
    private void retryWaiting(boolean newestVersionWins) {
        boolean started = true;
        while (started) {
            started = false;
            for (Entry entry : List.copyOf(entries)) {
                started |= entry.isWaiting() && attempt(entry, newestVersionWins);
            }
        }
    }

    private void finishChange() {
        uninstallIdle();
        List<String> absent = new ArrayList<>(expected);
        absent.removeIf(name -> inService(name) != null);
        registry.noteAbsences(absent.isEmpty() ? "" : "missing from this host: " + String.join(", ", absent));
    }

    private @Nullable Entry inService(String name) {
        for (Entry entry : entries) {
            if (entry.bundle != null && entry.name.equals(name)) {
                return entry;
            }
        }
        return null;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the host is closed");
        }
    }
}
