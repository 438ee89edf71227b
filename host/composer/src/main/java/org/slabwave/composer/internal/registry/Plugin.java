package org.slabwave.composer.internal.registry;

import java.util.Locale;
import org.slabwave.api.Service;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.ServiceInfo.Role;

/** One object in service, in one role. */
public final class Plugin<S extends Service> {
    private final S service;
    private final Description info;
    private final long bundleId;

    private Plugin(S service, Description info, long bundleId) {
        this.service = service;
        this.info = info;
        this.bundleId = bundleId;
    }

    /** Asks the service to describe itself, and does not catch what that throws. */
    public static Plugin<Service> of(Role role, Service service, Origin origin) {
        return new Plugin<>(service, Description.of(role, service, origin), origin.bundleId());
    }

    /** The interface that a service in this role implements. */
    public static Class<? extends Service> typeOf(Role role) {
        return switch (role) {
            case MEDIUM -> MediumModel.class;
            case REGION -> SourceRegion.class;
            case SOLVER -> FieldSolver.class;
            case ANTENNA -> AntennaSolver.class;
        };
    }

    public S service() {
        return service;
    }

    public ServiceInfo info() {
        return info;
    }

    public String name() {
        return info.name();
    }

    /** As messages name it: "solver 'exact' (org.slabwave.solver-exact 1.0.0)". */
    public String label() {
        String bundle = info.bundle().isEmpty() ? "" : " (" + origin() + ")";
        return info.role().name().toLowerCase(Locale.ROOT) + " '" + name() + "'" + bundle;
    }

    String origin() {
        return info.bundle().isEmpty() ? "the embedding program" : info.bundle() + " " + info.bundleVersion();
    }

    long bundleId() {
        return bundleId;
    }

    ServiceInfo shadowedInfo() {
        return info.shadowed();
    }

    <T extends Service> Plugin<T> as(Class<T> type) {
        return new Plugin<>(type.cast(service), info, bundleId);
    }
}
