package org.slabwave.composer.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.registry.Plugin;

/** What one problem adds to its job's summary. */
public final class ProblemReport {
    private final Remarks remarks = new Remarks();
    private final Map<Plugin<?>, String> cautions = new LinkedHashMap<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private long points;
    private long declinedPoints;
    private long pointsOnSource;
    private long missedPoints;

    public Remarks remarks() {
        return remarks;
    }

    /** What each solver says is doubtful in the scenario. A summary keeps only the first from each. */
    public Map<Plugin<?>, String> cautions() {
        return cautions;
    }

    public List<Refusal> refusals() {
        return refusals;
    }

    public void count(CheckedBlock checked) {
        points += checked.fields().size();
        declinedPoints += checked.declined();
        pointsOnSource += checked.onSource();
        missedPoints += checked.missed();
    }

    public void countDeclined(long count) {
        points += count;
        declinedPoints += count;
    }

    public long points() {
        return points;
    }

    long declinedPoints() {
        return declinedPoints;
    }

    long missedPoints() {
        return missedPoints;
    }

    long pointsOnSource() {
        return pointsOnSource;
    }
}
