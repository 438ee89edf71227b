package org.slabwave.runtime;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.ServiceInfo.Role;
import org.slabwave.composer.hosting.HostedComposer;

/**
 * What jobs tell the user about the host's bundles: those that are missing, replace a built-in, or were changed by a
 * watched folder.
 */
final class Notices {
    /** A bundle in service at one moment. */
    record InService(Entry entry, long bundleId, List<ServiceInfo> services) {}

    private record FolderChange(String text, Set<ServiceInfo> services) {
        /** A changed medium affects only the jobs that name it. A changed region or solver may affect any job. */
        boolean concerns(ServiceInfo used) {
            return services.stream()
                    .anyMatch(changed -> changed.role() == used.role()
                            && (used.role() != Role.MEDIUM || changed.name().equals(used.name())));
        }
    }

    private final Entries entries;
    private final HostedComposer composer;
    private final Set<String> builtInNames;
    private final Set<String> expected;
    private final Map<String, FolderChange> folderChanges = new TreeMap<>();

    Notices(Entries entries, HostedComposer composer, Set<String> builtInNames) {
        this.entries = entries;
        this.composer = composer;
        this.builtInNames = builtInNames;
        expected = new TreeSet<>(builtInNames);
    }

    Map<String, InService> inService() {
        Map<String, InService> byName = new TreeMap<>();
        for (Entry entry : entries.all()) {
            Bundle bundle = entry.bundle;
            if (bundle != null) {
                byName.put(entry.name, new InService(entry, bundle.getBundleId(), composer.offeredBy(bundle)));
            }
        }
        return byName;
    }

    /** Notes how the bundles differ from those that were in service before a watched folder changed. */
    void folderChanged(Map<String, InService> before) {
        Map<String, InService> after = inService();
        before.forEach((name, old) -> {
            if (!after.containsKey(name)) {
                note(name, "removed " + old.entry().label(), old.services());
            }
        });
        after.forEach((name, current) -> {
            InService old = before.get(name);
            String bundle = current.entry().label() + " (" + current.entry().jar.origin() + ")";
            if (old == null) {
                note(name, "added " + bundle, current.services());
            } else if (old.bundleId() != current.bundleId()) {
                note(
                        name,
                        "replaced " + old.entry().label() + " with " + bundle,
                        Stream.concat(old.services().stream(), current.services().stream())
                                .toList());
            }
        });
    }

    private void note(String name, String what, List<ServiceInfo> services) {
        String text = "a change in a watched plugins folder " + what + ", so results may differ from earlier ones";
        Log.LOGGER.warn(text);
        Set<ServiceInfo> concerned = new HashSet<>(services);
        FolderChange earlier = folderChanges.get(name);
        if (earlier != null) {
            concerned.addAll(earlier.services());
        }
        folderChanges.put(name, new FolderChange(text, concerned));
    }

    /** The user has installed this bundle by name, and so knows of it. */
    void installedByUser(String name) {
        folderChanges.remove(name);
    }

    void removedByUser(String name) {
        folderChanges.remove(name);
        expected.add(name);
    }

    /** Gives the composer the current notices. */
    void publish() {
        List<String> absent = new ArrayList<>();
        Map<String, Predicate<ServiceInfo>> warnings = new LinkedHashMap<>();
        for (String name : expected) {
            Entry entry = entries.inService(name);
            if (entry == null) {
                absent.add(name);
            } else if (entry.jar.source() != Jar.Source.BUILT_IN && builtInNames.contains(name)) {
                warnings.put(
                        entry.label() + " (" + entry.jar.origin() + ") displaces the built-in bundle of that name",
                        used -> used.bundle().equals(name));
            }
        }
        for (FolderChange change : folderChanges.values()) {
            warnings.put(change.text(), change::concerns);
        }
        composer.setNotices(absent.isEmpty() ? "" : "missing from this host: " + String.join(", ", absent), warnings);
    }
}
