package org.slabwave.composer.internal.job;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;
import org.slabwave.composer.internal.registry.Plugin;
import org.slabwave.composer.internal.registry.Snapshot;

/** A job's totals. Problems are added in their order, by one thread, so the summary does not depend on threads. */
public final class SummaryBuilder {
    private record Totals(
            long points,
            long declinedPoints,
            long pointsOnSource,
            long missedPoints,
            List<Refusal> refusals,
            List<String> warnings,
            List<ServiceInfo> services)
            implements Summary {
        @Override
        public Map<String, String> bundleVersions() {
            Map<String, String> versions = new TreeMap<>();
            for (ServiceInfo service : services) {
                if (!service.bundle().isEmpty()) {
                    // Someone else's container may run two versions of one bundle.
                    versions.merge(
                            service.bundle(),
                            service.bundleVersion(),
                            (known, next) -> List.of(known.split(", ")).contains(next) ? known : known + ", " + next);
                }
            }
            return Collections.unmodifiableMap(versions);
        }
    }

    private final Snapshot services;
    private final @Nullable SummaryBuilder whole;
    private final Remarks remarks = new Remarks();
    private final Map<String, Refusal> refusals = new LinkedHashMap<>();
    private final List<Plugin<?>> cautioned = new CopyOnWriteArrayList<>();
    private long points;
    private long declinedPoints;
    private long pointsOnSource;
    private long missedPoints;

    /** Takes the summary of the whole job, if this is that of a part. */
    SummaryBuilder(Snapshot services, @Nullable SummaryBuilder whole) {
        this.services = services;
        this.whole = whole;
    }

    public void add(ProblemReport report) {
        if (whole != null) {
            whole.add(report);
        }
        points += report.points();
        pointsOnSource += report.pointsOnSource();
        declinedPoints += report.declinedPoints();
        missedPoints += report.missedPoints();
        report.remarks().addTo(remarks);
        report.cautions().forEach((solver, caution) -> {
            if (!hasCautioned(solver)) {
                cautioned.add(solver);
                remarks.warn(caution);
            }
        });
        for (Refusal refusal : report.refusals()) {
            if (refusals.size() < Remarks.MOST_KEPT) {
                refusals.putIfAbsent(refusal.message(), refusal);
            }
        }
    }

    /** For a job whose answers are not the points that it solved. */
    public void replaceCounts(long answers, long declined, long missed) {
        points = answers;
        declinedPoints = declined;
        pointsOnSource = 0;
        missedPoints = missed;
    }

    /** May be asked on any thread. */
    public boolean hasCautioned(Plugin<?> solver) {
        return cautioned.contains(solver);
    }

    public Summary build() {
        List<ServiceInfo> used = remarks.used();
        List<String> notices = services.noticesAbout(used);
        return new Totals(
                points,
                declinedPoints,
                pointsOnSource,
                missedPoints,
                refusals.isEmpty() ? List.of() : List.copyOf(refusals.values()),
                notices.isEmpty()
                        ? remarks.warnings()
                        : Stream.concat(notices.stream(), remarks.warnings().stream())
                                .toList(),
                used);
    }
}
