package org.slabwave.composer.internal.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slabwave.api.Service;
import org.slabwave.composer.ServiceInfo;

/** The services of one composer. Jobs hold snapshots of it without taking a lock. */
public final class Registry {
    private final List<Plugin<Service>> newestFirst = new ArrayList<>();
    private final List<Plugin<Service>> beforePause = new ArrayList<>();
    private final List<Snapshot> held = new ArrayList<>();
    private String absences = "";
    private List<Notice> notices = List.of();
    private int pauses;
    private volatile Snapshot current = new Snapshot(List.of(), "", List.of());
    private volatile Runnable onDrained = () -> {};

    public Registry() {
        held.add(current);
    }

    /** The current services, which stay in use until {@link #release}. */
    public Snapshot hold() {
        Snapshot snapshot = current;
        while (!snapshot.tryHold()) {
            snapshot = current;
        }
        return snapshot;
    }

    public void release(Snapshot snapshot) {
        if (snapshot.release()) {
            synchronized (this) {
                held.remove(snapshot);
            }
            onDrained.run();
        }
    }

    /** Sets what to run, quickly and on any thread, when the last job releases an old snapshot. */
    public void onDrained(Runnable action) {
        onDrained = action;
    }

    public List<ServiceInfo> services() {
        return current.services();
    }

    public List<ServiceInfo> servicesOf(long bundleId) {
        return current.servicesOf(bundleId);
    }

    synchronized void add(List<Plugin<Service>> plugins) {
        newestFirst.addAll(0, plugins);
        publish();
    }

    synchronized void remove(List<Plugin<Service>> plugins) {
        if (newestFirst.removeAll(plugins)) {
            publish();
        }
    }

    /** Puts a caller's own object in service at once, even during a pause. Running the result removes it. */
    public Runnable register(List<Plugin<Service>> plugins) {
        changeNow(all -> all.addAll(0, plugins));
        return () -> changeNow(all -> all.removeAll(plugins));
    }

    private synchronized void changeNow(Consumer<List<Plugin<Service>>> change) {
        change.accept(newestFirst);
        if (pauses > 0) {
            change.accept(beforePause);
            publish(beforePause);
        }
        publish();
    }

    /** Keeps a bundle's services from later jobs, though it still runs. */
    public synchronized void withdraw(long bundleId) {
        if (newestFirst.removeIf(plugin -> plugin.bundleId() == bundleId)) {
            publish();
        }
    }

    /** This bundle's services, even those that a pause still hides. */
    public synchronized List<ServiceInfo> offeredBy(long bundleId) {
        List<ServiceInfo> services = new ArrayList<>();
        for (Plugin<Service> plugin : newestFirst) {
            if (plugin.bundleId() == bundleId) {
                services.add(plugin.info());
            }
        }
        return services;
    }

    /** Whether a job holds, or could yet take, one of this bundle's services. */
    public synchronized boolean isInUse(long bundleId) {
        return held.stream().anyMatch(snapshot -> snapshot.includes(bundleId));
    }

    /** Sets what to tell the user: beside a refusal, of bundles that the host usually has, and in summaries. */
    public synchronized void setNotices(String absent, List<Notice> warnings) {
        absences = absent;
        notices = warnings;
        publish();
    }

    /** Hides bundles' changes from jobs until {@link #resume}, so that none sees half a swap or a bundle that is being checked. */
    public synchronized void pause() {
        if (pauses++ == 0) {
            beforePause.addAll(newestFirst);
        }
    }

    public synchronized void resume() {
        if (--pauses == 0) {
            beforePause.clear();
        }
        publish();
    }

    private void publish() {
        if (pauses == 0) {
            publish(newestFirst);
        }
    }

    private void publish(List<Plugin<Service>> plugins) {
        Snapshot previous = current;
        current = new Snapshot(plugins, absences, notices);
        held.add(current);
        if (previous.release()) {
            held.remove(previous);
        }
    }
}
