package org.slabwave.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.slabwave.runtime.BundleSwapper.Swap;

/** Puts jars in service, alone or in groups that need each other, and takes them out. The composer must be paused. */
final class Installer {
    private final Entries entries;
    private final BundleSwapper swapper;
    private final Map<Bundle, BundleInfo> retiring = new LinkedHashMap<>();

    Installer(Entries entries, BundleSwapper swapper) {
        this.entries = entries;
        this.swapper = swapper;
    }

    /** True if the jar was put in service or was superseded by a newer version. Otherwise it has a fault. */
    boolean attempt(Entry entry, boolean newestVersionWins) {
        if (entry.copy == null) {
            refuse(entry, Objects.requireNonNull(entry.fault));
            return false;
        }
        if (newestVersionWins && isOutdated(entry)) {
            entry.fault = null;
            return true;
        }
        return startTogether(List.of(entry)).isEmpty();
    }

    private boolean isOutdated(Entry entry) {
        Entry installed = entries.inService(entry.name);
        return installed != null
                && installed.jar.source() == Jar.Source.FOLDER
                && entry.requireCopy()
                                .version()
                                .compareTo(installed.requireCopy().version())
                        < 0;
    }

    /** Retries the jars whose missing requirement another jar may now provide: each alone, and then together. */
    void retryWaiting(boolean newestVersionWins) {
        boolean started = true;
        while (started) {
            started = false;
            for (Entry entry : entries.all()) {
                started |= entry.isWaiting() && attempt(entry, newestVersionWins);
            }
            started = started || startWaitingTogether(newestVersionWins);
        }
    }

    /** Leaves out those that do not work, one after another, until the rest do. */
    private boolean startWaitingTogether(boolean newestVersionWins) {
        List<Entry> candidates =
                entries.all().stream().filter(Entry::isWaiting).collect(Collectors.toCollection(ArrayList::new));
        while (candidates.size() > 1) {
            Map<String, Entry> byName = new LinkedHashMap<>();
            for (Entry entry : candidates) {
                byName.merge(entry.name, entry, (earlier, later) -> newestVersionWins ? newer(earlier, later) : later);
            }
            List<Entry> refused = startTogether(List.copyOf(byName.values()));
            if (refused.isEmpty()) {
                return true;
            }
            candidates.removeAll(refused);
        }
        return false;
    }

    private static Entry newer(Entry earlier, Entry later) {
        return earlier.requireCopy().version().compareTo(later.requireCopy().version()) > 0 ? earlier : later;
    }

    /** Starts all of these or none. Gives those that were refused, which is none if they started. */
    private List<Entry> startTogether(List<Entry> wanted) {
        Map<String, Swap> group = new LinkedHashMap<>();
        for (Entry entry : wanted) {
            group.put(entry.name, swapOf(entry));
        }
        // A fragment attaches only as its host resolves, so the host is installed afresh.
        for (Entry entry : wanted) {
            if (!entry.hostName().isEmpty() && !group.containsKey(entry.hostName())) {
                Entry host = hostOf(entry);
                if (host == null) {
                    return refuse(entry, StartCheck.noHost(entry.hostName()));
                }
                group.put(host.name, swapOf(host));
            }
        }
        Swap failed = swapper.swap(List.copyOf(group.values()));
        if (failed != null) {
            Fault fault = Objects.requireNonNull(failed.fault);
            return wanted.contains(failed.entry)
                    ? refuse(failed.entry, fault)
                    : refuseFragments(wanted, failed.entry, fault);
        }
        for (Swap swap : group.values()) {
            commit(swap);
        }
        return List.of();
    }

    private Swap swapOf(Entry entry) {
        Entry installed = entries.inService(entry.name);
        return new Swap(entry, installed == null ? null : installed.bundle);
    }

    /** The host in service or, failing that, one that may have failed because this fragment was missing. */
    private @Nullable Entry hostOf(Entry fragment) {
        Entry host = entries.inService(fragment.hostName());
        return host != null
                ? host
                : entries.latest(entry ->
                                entry.copy != null && entry.fault != null && entry.name.equals(fragment.hostName()))
                        .orElse(null);
    }

    private void commit(Swap swap) {
        Entry replaced = entries.inService(swap.entry.name);
        if (swap.entry.equals(replaced)) {
            retireBundle(swap.entry);
        } else if (replaced != null) {
            retire(replaced);
            Log.LOGGER.info("{} replaces {}", swap.entry.label(), replaced.label());
        }
        swap.entry.bundle = swap.bundle;
        swap.entry.fault = swap.fault;
    }

    private List<Entry> refuseFragments(List<Entry> wanted, Entry host, Fault fault) {
        List<Entry> fragments = wanted.stream()
                .filter(entry -> entry.hostName().equals(host.name))
                .toList();
        for (Entry fragment : fragments) {
            refuse(
                    fragment,
                    new Fault(
                            "it is a fragment of " + host.name + ", which does not work with it: " + fault.reason,
                            fault.remedy,
                            true));
        }
        return fragments;
    }

    private List<Entry> refuse(Entry entry, Fault fault) {
        Fault cause = faultyExporter(entry, fault).orElse(fault);
        Optional<Entry> kept = Optional.ofNullable(entries.inService(entry.name))
                .or(() -> entries.latest(each -> each.bundle != null && each.isFrom(entry.jar)));
        entry.fault = kept.map(old -> new Fault(
                        cause.reason + "; " + old.label() + " stays in service", cause.remedy, cause.awaitsAnother))
                .orElse(cause);
        return List.of(entry);
    }

    /** A package may be missing although its bundle is there, because that does not work. */
    private Optional<Fault> faultyExporter(Entry importer, Fault fault) {
        for (Entry entry : entries.all()) {
            boolean isFaulty = entry.bundle == null && entry.fault != null && !entry.equals(importer);
            if (isFaulty
                    && entry.copy != null
                    && !fault.missingPackages.isEmpty()
                    && fault.missingPackages.stream().allMatch(entry.copy::exports)) {
                return Optional.of(new Fault(
                        "it imports " + String.join(", ", fault.missingPackages) + " from " + entry.label()
                                + ", which does not work",
                        "See why in the list of bundles, and mend that one.",
                        true));
            }
        }
        return Optional.empty();
    }

    /** Takes a jar out of service, with none in its place. A fragment's host starts again without it. */
    void withdraw(Entry entry) {
        Entry host = entry.bundle == null ? null : entries.inService(entry.hostName());
        retire(entry);
        if (host != null) {
            retireBundle(host);
            attempt(host, false);
        }
    }

    private void retire(Entry entry) {
        retireBundle(entry);
        if (entry.jar.source() == Jar.Source.INSTALL_CALL) {
            entries.remove(entry);
        }
    }

    private void retireBundle(Entry entry) {
        Bundle bundle = entry.bundle;
        if (bundle != null) {
            swapper.retire(bundle);
            retiring.put(bundle, entry.retiring());
        }
        entry.bundle = null;
        entry.fault = null;
    }

    /** Uninstalls the retired bundles that no job uses, and gives the others. It needs no pause. */
    Collection<BundleInfo> uninstallIdle() {
        swapper.uninstallIdle();
        retiring.keySet().removeIf(bundle -> !swapper.isRetiring(bundle));
        return retiring.values();
    }
}
