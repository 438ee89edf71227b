package org.slabwave.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.hosting.HostedComposer;
import org.slabwave.runtime.BundleInfo.State;

/** The state of one jar. */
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
    final String name;

    /** Absent if the file is not a bundle, in which case it is never tried again. */
    final @Nullable JarCopy copy;

    /** Present while it is in service. */
    @Nullable
    Bundle bundle;

    /** Why it was refused or, if there is a bundle, why that is only a library. */
    @Nullable
    Fault fault;

    private Entry(Jar jar, @Nullable JarCopy copy, @Nullable Fault fault) {
        this.jar = jar;
        this.copy = copy;
        this.fault = fault;
        name = copy == null ? jar.name() : copy.name();
    }

    /** Copies the jar to this file, from which it can be installed as often as need be. */
    static Entry read(Jar jar, Path file) {
        try {
            return new Entry(jar, JarCopy.of(jar, file), null);
        } catch (Fault unusable) {
            TemporaryFolder.delete(file.toFile());
            return new Entry(jar, null, unusable);
        }
    }

    JarCopy requireCopy() {
        return Objects.requireNonNull(copy);
    }

    /** The symbolic name of the bundle that this fragment adds to; empty if it is no fragment. */
    String hostName() {
        return copy == null ? "" : copy.hostName();
    }

    /** As messages name it: "com.example.sand 1.0.0". */
    String label() {
        return copy == null ? name : name + " " + copy.version();
    }

    /** A bundle that was installed directly in the framework, not through the host. */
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

    BundleInfo info(HostedComposer composer) {
        List<ServiceInfo> services = bundle == null ? List.of() : composer.servicesOf(bundle);
        if (!services.isEmpty()) {
            return info(State.ACTIVE, services, "", "");
        }
        if (bundle != null && !hostName().isEmpty() && !StartCheck.isAttached(bundle)) {
            Fault orphaned = StartCheck.noHost(hostName());
            return info(State.FAULTY, services, orphaned.reason, orphaned.remedy);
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
        return new Info(
                name, copy == null ? "" : copy.version().toString(), jar.origin(), state, services, reason, remedy);
    }
}
