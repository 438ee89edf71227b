package org.slabwave.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.composer.internal.registry.ServiceWatcher;

/**
 * Changes bundles without disturbing jobs. The new bundle starts beside the old; if it works, later jobs are switched to it in
 * one step; the old one is uninstalled when its jobs have ended. Not thread-safe.
 */
final class BundleSwapper {
    /**
     * A bundle that started and works.
     *
     * @param bundle the bundle
     * @param noService for a library, why it gives no service
     */
    record Started(Bundle bundle, Optional<Fault> noService) {}

    private final BundleContext context;
    private final Registry registry;
    private final StartCheck check;
    private final RetiringBundleFilter wiring = new RetiringBundleFilter();
    private long installs;

    BundleSwapper(BundleContext context, Registry registry, ServiceWatcher watcher) {
        this.context = context;
        this.registry = registry;
        check = new StartCheck(context, registry, watcher);
        context.registerService(ResolverHookFactory.class, wiring, null);
    }

    /** Starts the jar in place of the old bundle, if any. After a fault all is as it was. */
    Started swap(JarCopy jar, @Nullable Bundle old) throws Fault {
        Bundle bundle = install(jar);
        Bundle outgoing = bundle;
        registry.pause();
        try {
            if (old != null) {
                wiring.retiring.add(old);
            }
            Optional<Fault> noService = check.start(bundle);
            if (noService.isPresent() && old != null && registry.hasServices(old.getBundleId())) {
                throw noService.get();
            }
            outgoing = old;
            return new Started(bundle, noService);
        } finally {
            if (old != null) {
                wiring.retiring.remove(old);
            }
            if (outgoing != null) {
                retire(outgoing);
            }
            registry.resume();
            uninstallIdle();
        }
    }

    private Bundle install(JarCopy jar) throws Fault {
        try (InputStream content = Files.newInputStream(jar.file())) {
            return context.installBundle("slabwave:" + ++installs + "/" + jar.name(), content);
        } catch (BundleException | IOException refused) {
            throw new Fault(
                    "the framework refuses it: " + Fault.rootOf(refused),
                    "Check its manifest, or let bnd-maven-plugin write it.");
        }
    }

    /** Keeps the bundle from later jobs, and marks it for {@link #uninstallIdle}. */
    void retire(Bundle bundle) {
        if (bundle.getState() != Bundle.UNINSTALLED) {
            wiring.retiring.add(bundle);
        }
        registry.withdraw(bundle.getBundleId());
    }

    boolean isRetiring(Bundle bundle) {
        return wiring.retiring.contains(bundle);
    }

    /** Felix lets go of an uninstalled bundle's classes at once, unless another bundle is wired to them. */
    void uninstallIdle() {
        for (Bundle bundle : List.copyOf(wiring.retiring)) {
            if (!registry.isInUse(bundle.getBundleId())) {
                wiring.retiring.remove(bundle);
                // A plugin that uses its services is withdrawn and offered again, and no job should see the gap.
                registry.pause();
                try {
                    bundle.uninstall();
                } catch (BundleException | IllegalStateException failed) {
                    Log.LOGGER.warn("{} could not be uninstalled: {}", bundle, Fault.rootOf(failed));
                } finally {
                    registry.resume();
                }
            }
        }
    }
}
