package org.slabwave.composer.internal.reach;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;

/** Where a scenario's radials are sampled before anything is known of the field. Only the ends of its sweep count. */
final class InitialRanges {
    private static final double STEP = 0.015;
    private static final int LEAST_STEPS = 32;

    // A span that starts at the source is searched from this range, or from this share of the last range if that is
    // less.
    private static final double NEAREST_M = 0.01;
    private static final double NEAREST_SHARE = 1e-4;

    // The field can jump at a change of section, so it is sampled this share of the range before and behind each.
    private static final double EDGE_OFFSET = 1e-4;

    // Equal steps could all land on the peaks of a ripple. Each moves by up to half this share of a step.
    private static final double JITTER = 0.8;
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private final Scenario scenario;
    private final double fromM;
    private final double toM;
    private final double[] edgesM;

    InitialRanges(Scenario scenario) {
        this.scenario = scenario;
        toM = scenario.receivers().maxRangeM();
        double nearestM = scenario.receivers().minRangeM();
        fromM = nearestM > 0 ? nearestM : Math.min(NEAREST_M, NEAREST_SHARE * toM);
        edgesM = scenario.path().stream().mapToDouble(Section::lengthM).toArray();
        Arrays.parallelPrefix(edgesM, Double::sum);
    }

    double fromM() {
        return fromM;
    }

    double toM() {
        return toM;
    }

    /**
     * Both ends, about equal ratios between them, and the terrain's points and the ends and middles of the sections; in
     * order.
     */
    double[] rangesM() {
        if (fromM == toM) {
            return new double[] {toM};
        }
        int steps = (int) Math.max(LEAST_STEPS, Math.ceil((Math.log(toM) - Math.log(fromM)) / STEP));
        DoubleStream.Builder rangesM = DoubleStream.builder();
        between(fromM, toM, steps).forEach(rangesM);
        addSections(rangesM);
        scenario.terrain().ifPresent(terrain -> addProfile(terrain, rangesM));
        DoubleStream inside = rangesM.build().filter(rangeM -> rangeM > fromM && rangeM < toM);
        return DoubleStream.concat(inside, DoubleStream.of(fromM, toM))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The ranges that divide an interval into this many steps of about equal ratio. */
    static DoubleStream between(double nearM, double farM, int steps) {
        double logRatio = Math.log(farM) - Math.log(nearM);
        return IntStream.range(1, steps).mapToDouble(step -> {
            double shift = JITTER * (GOLDEN_SECTION * step * step % 1 - 0.5);
            return nearM * Math.exp(logRatio * (step + shift) / steps);
        });
    }

    /** Whether one section ends and another begins between these ranges. */
    boolean hasEdgeBetween(double nearM, double farM) {
        int found = Arrays.binarySearch(edgesM, nearM);
        int next = found >= 0 ? found : -found - 1;
        return next < edgesM.length && edgesM[next] < farM;
    }

    private void addSections(DoubleStream.Builder rangesM) {
        double startM = 0;
        for (double endM : edgesM) {
            rangesM.add((startM + endM) / 2).add(endM * (1 - EDGE_OFFSET)).add(endM * (1 + EDGE_OFFSET));
            startM = endM;
        }
    }

    private static void addProfile(Terrain terrain, DoubleStream.Builder rangesM) {
        double previousM = 0;
        for (int point = 0; point < terrain.size(); point++) {
            if (terrain.distanceM(point) > (1 + Fall.ACCURACY) * previousM) {
                previousM = terrain.distanceM(point);
                rangesM.add(previousM);
            }
        }
    }
}
