package org.slabwave.composer.internal.registry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;
import org.slabwave.api.Service;
import org.slabwave.composer.ServiceInfo.Role;

/** Keeps a registry in step with the services of an OSGi framework. */
public final class ServiceWatcher implements AutoCloseable {
    /** A service that was offered: either it is in the registry, or there is a fault that says why not. */
    private record Offer(long bundleId, List<Plugin<Service>> plugins, String fault) {}

    private final BundleContext context;
    private final Registry registry;
    private final List<ServiceTracker<Object, Offer>> trackers = new ArrayList<>();

    public ServiceWatcher(BundleContext context, Registry registry) {
        this.context = context;
        this.registry = registry;
        for (Role role : Role.values()) {
            ServiceTracker<Object, Offer> tracker =
                    new ServiceTracker<>(context, Plugin.typeOf(role).getName(), new Customizer(role));
            trackers.add(tracker);
            tracker.open();
        }
    }

    /** Why some of this bundle's services were left out of the registry. */
    public List<String> faultsOf(long bundleId) {
        List<String> faults = new ArrayList<>();
        for (ServiceTracker<Object, Offer> tracker : trackers) {
            for (Offer offer : tracker.getTracked().values()) {
                if (offer.bundleId() == bundleId && !offer.fault().isEmpty()) {
                    faults.add(offer.fault());
                }
            }
        }
        return faults;
    }

    @Override
    public void close() {
        registry.pause();
        trackers.forEach(ServiceTracker::close);
        registry.resume();
    }

    private final class Customizer implements ServiceTrackerCustomizer<Object, Offer> {
        private final Role role;

        Customizer(Role role) {
            this.role = role;
        }

        @Override
        public @Nullable Offer addingService(ServiceReference<Object> reference) {
            Bundle bundle = reference.getBundle();
            Object service = context.getService(reference);
            if (bundle == null || service == null) {
                return null;
            }
            Origin origin = new Origin(
                    bundle.getBundleId(),
                    String.valueOf(bundle.getSymbolicName()),
                    bundle.getVersion().toString());
            try {
                List<Plugin<Service>> plugins =
                        List.of(Plugin.of(role, Plugin.typeOf(role).cast(service), origin));
                registry.add(plugins);
                return new Offer(origin.bundleId(), plugins, "");
            } catch (Throwable thrown) {
                return new Offer(
                        origin.bundleId(),
                        List.of(),
                        service.getClass().getName() + " cannot describe itself: " + thrown);
            }
        }

        @Override
        public void modifiedService(ServiceReference<Object> reference, Offer offer) {}

        @Override
        public void removedService(ServiceReference<Object> reference, Offer offer) {
            registry.remove(offer.plugins());
            context.ungetService(reference);
        }
    }
}
