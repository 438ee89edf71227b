package org.slabwave.runtime;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;

/** Puts into words why a bundle does not resolve. */
final class Requirements {
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern LEAST_VERSION = Pattern.compile("(?<!\\(!)\\(version>?=([0-9.]+)\\)");

    private Requirements() {}

    static Optional<Fault> unmet(Bundle bundle, Bundle system) {
        Map<String, String> missingPackages = new LinkedHashMap<>();
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (!isNeededToResolve(requirement) || hasProvider(requirement, system)) {
                continue;
            }
            String filter = requirement.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
            if (!requirement.getNamespace().equals(PackageNamespace.PACKAGE_NAMESPACE)) {
                return Optional.of(missingCapability(requirement.getNamespace(), filter));
            }
            String name = find(PACKAGE, filter);
            String least = find(LEAST_VERSION, filter);
            Optional<Version> hosted = hostedVersion(system, name);
            if (name.startsWith(BuiltIns.NAME_PREFIX) && hosted.isPresent()) {
                return Optional.of(otherApi(name, Version.parseVersion(least), hosted.get()));
            }
            missingPackages.put(
                    name,
                    name
                            + (least.isEmpty() ? "" : " " + least)
                            + hosted.map(version -> " (the host has " + version + ")")
                                    .orElse(""));
        }
        return missingPackages.isEmpty()
                ? Optional.empty()
                : Optional.of(new Fault(
                        "it imports " + String.join(", ", missingPackages.values()) + ", which no bundle here exports",
                        "Install a bundle that does, or pack that library into the plugin with bnd's -conditionalpackage."
                                + " Bundles that import each other must be in a plugins folder together.",
                        true,
                        List.copyOf(missingPackages.keySet())));
    }

    private static boolean hasProvider(BundleRequirement requirement, Bundle system) {
        if (!requirement.getNamespace().equals(HostNamespace.HOST_NAMESPACE)) {
            return !system.adapt(FrameworkWiring.class)
                    .findProviders(requirement)
                    .isEmpty();
        }
        // The framework leaves out hosts that have resolved.
        return Stream.of(system.getBundleContext().getBundles())
                .flatMap(bundle ->
                        bundle
                                .adapt(BundleRevision.class)
                                .getDeclaredCapabilities(HostNamespace.HOST_NAMESPACE)
                                .stream())
                .anyMatch(requirement::matches);
    }

    private static boolean isNeededToResolve(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }

    private static Fault missingCapability(String namespace, String filter) {
        if (namespace.equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            return new Fault(
                    "it needs Java " + find(LEAST_VERSION, filter) + ", and this is Java "
                            + Runtime.version().feature(),
                    "Run on that Java, or build the plugin with maven.compiler.release 17.");
        }
        if (namespace.equals(HostNamespace.HOST_NAMESPACE)) {
            return new Fault(
                    "it is a fragment for another version of its host: it needs " + filter,
                    "Install that version, or correct its Fragment-Host.",
                    true);
        }
        return new Fault(
                "it requires " + namespace + " " + filter + ", which no bundle here provides",
                "Install a bundle that does.",
                true);
    }

    private static Fault otherApi(String name, Version wanted, Version hosted) {
        String versions = ": it needs " + name + " " + wanted + ", and this host has " + hosted;
        return wanted.compareTo(hosted) > 0
                ? new Fault(
                        "it was built for a newer API" + versions,
                        "Upgrade Slabwave, or build the plugin against this version.")
                : new Fault(
                        "it was built for an older API" + versions,
                        "Build the plugin against this version of Slabwave.");
    }

    private static Optional<Version> hostedVersion(Bundle system, String packageName) {
        return system.adapt(BundleRevision.class).getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .map(BundleCapability::getAttributes)
                .filter(export -> packageName.equals(export.get(PackageNamespace.PACKAGE_NAMESPACE)))
                .map(export ->
                        (Version) Objects.requireNonNull(export.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)))
                .max(Comparator.naturalOrder());
    }

    private static String find(Pattern pattern, String filter) {
        Matcher matcher = pattern.matcher(filter);
        return matcher.find() ? matcher.group(1) : "";
    }
}
