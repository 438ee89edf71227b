package org.slabwave.runtime;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Keeps new bundles from being wired to those that are being replaced or removed. A bundle that imports a package that
 * it also exports would otherwise take it from the version that it replaces, and run the old code under the new version
 * number.
 */
final class RetiringBundleFilter implements ResolverHookFactory, ResolverHook {
    final Set<Bundle> retiring = ConcurrentHashMap.newKeySet();

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        Bundle requirer = requirement.getRevision().getBundle();
        if (requirement.getNamespace().equals(HostNamespace.HOST_NAMESPACE) && isOutgoing(requirer)) {
            // A fragment that is being removed must not attach to a new host.
            candidates.clear();
        }
        candidates.removeIf(candidate -> {
            Bundle provider = candidate.getRevision().getBundle();
            return !provider.equals(requirer) && isOutgoing(provider);
        });
    }

    private boolean isOutgoing(Bundle bundle) {
        return retiring.contains(bundle) || bundle.getState() == Bundle.UNINSTALLED;
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {}

    @Override
    public void end() {}
}
