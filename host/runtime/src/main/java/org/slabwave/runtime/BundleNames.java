package org.slabwave.runtime;

import java.util.List;
import java.util.stream.Collectors;
import org.slabwave.composer.hosting.HostedComposer;

/** Finds the bundle that a user means. */
final class BundleNames {
    private BundleNames() {}

    static boolean matches(String typed, String symbolicName) {
        return symbolicName.equalsIgnoreCase(typed) || symbolicName.equalsIgnoreCase(BuiltIns.NAME_PREFIX + typed);
    }

    /** The bundle in service that has this name or, failing that, gives the service of this name that jobs use. */
    static Entry find(String typed, List<Entry> entries, HostedComposer composer) {
        List<Entry> inService =
                entries.stream().filter(entry -> entry.bundle != null).toList();
        List<Entry> found =
                inService.stream().filter(entry -> matches(typed, entry.name)).toList();
        if (found.isEmpty()) {
            found = inService.stream()
                    .filter(entry -> entry.info(composer).services().stream()
                            .anyMatch(service ->
                                    !service.isShadowed() && service.name().equalsIgnoreCase(typed)))
                    .toList();
        }
        if (found.size() != 1) {
            throw new IllegalArgumentException(
                    found.isEmpty()
                            ? "no bundle, or bundle's service, is named '" + typed + "'; the bundles are "
                                    + names(inService)
                            : "'" + typed + "' could mean any of " + names(found) + "; name one");
        }
        return found.get(0);
    }

    private static String names(List<Entry> entries) {
        return entries.stream().map(entry -> entry.name).collect(Collectors.joining(", "));
    }
}
