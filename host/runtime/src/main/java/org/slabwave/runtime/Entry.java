package org.slabwave.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.runtime.BundleInfo.State;

/** What became of one jar. */
final class Entry {
    private record Info(
            String name,
            String version,
            String origin,
            State state,
            List<ServiceInfo> services,
            String reason,
            String remedy)
            implements BundleInfo {}

    final Jar jar;
    String name;

    @Nullable
    Version version;

    /** Present while it is in service or retiring. */
    @Nullable
    Bundle bundle;

    /** Why it was refused or, if there is a bundle, why that is only a library. */
    @Nullable
    Fault fault;

    Entry(Jar jar) {
        this.jar = jar;
        name = jar.name();
    }

    /** A bundle that was installed behind the host's back. */
    static BundleInfo describe(Bundle bundle, List<ServiceInfo> services) {
        return new Info(
                String.valueOf(bundle.getSymbolicName()),
                bundle.getVersion().toString(),
                bundle.getLocation(),
                State.ACTIVE,
                services,
                "",
                "");
    }

    boolean isSuperseded() {
        return bundle == null && fault == null;
    }

    boolean isWaiting() {
        return bundle == null && fault != null && fault.awaitsAnother;
    }

    void logIfRefused() {
        if (bundle == null && fault != null) {
            Log.LOGGER.warn("{} ({}) gives no service: {}. {}", name, jar.origin(), fault.reason, fault.remedy);
        }
    }

    boolean isFrom(Jar folderJar) {
        return jar.source() == Jar.Source.FOLDER && jar.origin().equals(folderJar.origin());
    }

    BundleInfo info(Registry registry) {
        List<ServiceInfo> services = bundle == null ? List.of() : registry.servicesOf(bundle.getBundleId());
        if (!services.isEmpty()) {
            return info(State.ACTIVE, services, "", "");
        }
        if (fault != null) {
            return info(bundle == null ? State.FAULTY : State.LIBRARY, services, fault.reason, fault.remedy);
        }
        return bundle == null
                ? info(State.SUPERSEDED, services, "another jar with this symbolic name is in service", "")
                : info(State.FAULTY, services, "it was stopped, or its services have gone", "Install it again.");
    }

    BundleInfo retiring() {
        return info(
                State.RETIRING,
                List.of(),
                "it was replaced or removed, and jobs that began with it are still running",
                "");
    }

    private BundleInfo info(State state, List<ServiceInfo> services, String reason, String remedy) {
        return new Info(name, version == null ? "" : version.toString(), jar.origin(), state, services, reason, remedy);
    }
}
