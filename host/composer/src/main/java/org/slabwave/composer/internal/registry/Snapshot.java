package org.slabwave.composer.internal.registry;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.Service;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.medium.MediumModel;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.ServiceInfo;

/** The services at one moment, best-ranked first, with a count of those who hold them. */
public final class Snapshot {
    private final List<Plugin<MediumModel>> models = new ArrayList<>();
    private final List<Plugin<SourceRegion>> regions = new ArrayList<>();
    private final List<Plugin<FieldSolver>> solvers = new ArrayList<>();
    private final List<Plugin<AntennaSolver>> antennaSolvers = new ArrayList<>();
    private final IdentityHashMap<ServiceInfo, Long> catalogue = new IdentityHashMap<>();
    private final List<ServiceInfo> ranked = new ArrayList<>();
    private final List<Notice> notices;
    private final String absences;
    // The registry is the first holder, for as long as this is its current snapshot.
    private final AtomicInteger holders = new AtomicInteger(1);

    Snapshot(List<Plugin<Service>> newestFirst, String absences, List<Notice> hostNotices) {
        notices = new ArrayList<>(hostNotices);
        this.absences = absences;
        List<Plugin<Service>> sorted = new ArrayList<>(newestFirst);
        sorted.sort(Snapshot::inOrderOfChoice);
        for (Plugin<Service> plugin : sorted) {
            boolean usable = switch (plugin.info().role()) {
                case MEDIUM -> addUnlessShadowed(models, plugin.as(MediumModel.class));
                case REGION -> addUnlessShadowed(regions, plugin.as(SourceRegion.class));
                case SOLVER -> addUnlessShadowed(solvers, plugin.as(FieldSolver.class));
                case ANTENNA -> addUnlessShadowed(antennaSolvers, plugin.as(AntennaSolver.class));
            };
            ServiceInfo info = usable ? plugin.info() : plugin.shadowedInfo();
            ranked.add(info);
            catalogue.put(info, plugin.bundleId());
        }
    }

    private static int inOrderOfChoice(Plugin<?> one, Plugin<?> other) {
        int byRole = one.info().role().compareTo(other.info().role());
        int byRanking = Integer.compare(other.info().ranking(), one.info().ranking());
        return byRole != 0 ? byRole : byRanking != 0 ? byRanking : one.name().compareTo(other.name());
    }

    private <S extends Service> boolean addUnlessShadowed(List<Plugin<S>> plugins, Plugin<S> plugin) {
        Plugin<S> namesake = named(plugins, plugin.name());
        if (namesake == null) {
            return plugins.add(plugin);
        }
        notices.add(new Notice(
                namesake.label() + " displaces the one from " + plugin.origin()
                        + "; rename or remove it to use that one",
                namesake.info()::equals));
        return false;
    }

    public static <S extends Service> @Nullable Plugin<S> named(List<Plugin<S>> plugins, String name) {
        for (Plugin<S> plugin : plugins) {
            if (plugin.name().equals(name)) {
                return plugin;
            }
        }
        return null;
    }

    public List<Plugin<MediumModel>> models() {
        return models;
    }

    public List<Plugin<SourceRegion>> regions() {
        return regions;
    }

    public List<Plugin<FieldSolver>> solvers() {
        return solvers;
    }

    public List<Plugin<AntennaSolver>> antennaSolvers() {
        return antennaSolvers;
    }

    /** The reason, followed by any of the host's usual bundles that are missing, since that may be the cause. */
    public String withAbsences(String reason) {
        return absences.isEmpty() ? reason : reason + " (" + absences + ")";
    }

    /** The host's warnings for a job that used these services. */
    public List<String> noticesAbout(List<ServiceInfo> used) {
        if (notices.isEmpty()) {
            return List.of();
        }
        return notices.stream()
                .filter(notice -> used.stream().anyMatch(notice.concerns()))
                .map(Notice::text)
                .distinct()
                .toList();
    }

    List<ServiceInfo> services() {
        return List.copyOf(ranked);
    }

    List<ServiceInfo> servicesOf(long bundleId) {
        return ranked.stream()
                .filter(info -> Objects.equals(catalogue.get(info), bundleId))
                .toList();
    }

    boolean includes(long bundleId) {
        return catalogue.containsValue(bundleId);
    }

    /** Fails only if the last holder has released it, after which it can never be held again. */
    boolean tryHold() {
        int count;
        do {
            count = holders.get();
        } while (count > 0 && !holders.compareAndSet(count, count + 1));
        return count > 0;
    }

    /** Whether that was the last holder. */
    boolean release() {
        return holders.decrementAndGet() == 0;
    }
}
