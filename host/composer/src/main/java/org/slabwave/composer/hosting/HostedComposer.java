package org.slabwave.composer.hosting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.internal.DefaultComposer;
import org.slabwave.composer.internal.registry.Notice;
import org.slabwave.composer.internal.registry.Registry;
import org.slabwave.composer.internal.registry.ServiceWatcher;

/** A composer over the services of one OSGi framework, with the controls that let a host change bundles while jobs run. */
public final class HostedComposer implements AutoCloseable {
    private final Registry registry = new Registry();
    private final DefaultComposer composer = new DefaultComposer(registry);
    private final ServiceWatcher watcher;

    public HostedComposer(BundleContext context) {
        watcher = new ServiceWatcher(context, registry);
    }

    public Composer composer() {
        return composer;
    }

    /** Hides changes from jobs until {@link #resume}. Pauses nest. */
    public void pause() {
        registry.pause();
    }

    public void resume() {
        registry.resume();
    }

    /** A bundle's services, as the next job will see them. */
    public List<ServiceInfo> servicesOf(Bundle bundle) {
        return registry.servicesOf(bundle.getBundleId());
    }

    /** A bundle's services, even those that a pause still hides. */
    public List<ServiceInfo> offeredBy(Bundle bundle) {
        return registry.offeredBy(bundle.getBundleId());
    }

    /** Why some of a bundle's services were left out. */
    public List<String> faultsOf(Bundle bundle) {
        return watcher.faultsOf(bundle.getBundleId());
    }

    /** Keeps a bundle's services from later jobs, though it still runs. */
    public void withdraw(Bundle bundle) {
        registry.withdraw(bundle.getBundleId());
    }

    /** Whether a job holds, or could yet take, one of a bundle's services. */
    public boolean isInUse(Bundle bundle) {
        return registry.isInUse(bundle.getBundleId());
    }

    /** Sets what to run, quickly and on any thread, when a withdrawn bundle may have gone out of use. */
    public void onRelease(Runnable action) {
        registry.onDrained(action);
    }

    /**
     * Sets what later jobs tell the user.
     *
     * @param absences which of the host's usual bundles are missing, to go with any refusal; empty if none is
     * @param warnings each warning, and which services bring it into the summary of a job that uses them
     */
    public void setNotices(String absences, Map<String, Predicate<ServiceInfo>> warnings) {
        List<Notice> notices = new ArrayList<>();
        for (Map.Entry<String, Predicate<ServiceInfo>> warning : warnings.entrySet()) {
            notices.add(new Notice(warning.getKey(), warning.getValue()));
        }
        registry.setNotices(absences, notices);
    }

    /** Cancels the jobs under way, ends their threads, and stops following the framework. */
    @Override
    public void close() {
        composer.close();
        watcher.close();
    }
}
