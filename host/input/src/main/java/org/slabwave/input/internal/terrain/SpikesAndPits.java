package org.slabwave.input.internal.terrain;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Terrain;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.Warnings;

/** Names the lone points that stand far above or below the land around them, as voids and slips do. */
final class SpikesAndPits {
    // Lower than any land, and a common mark for missing data, alone or with more nines after the point.
    private static final double VOID_MARK_M = -999;
    private static final double LEAST_STEP_TO_A_VOID_M = 100;

    // A suspect point is this high, this many times the steps around it, and this steep on both sides.
    private static final double LEAST_SUSPECT_M = 20;
    private static final double TIMES_NEARBY_STEPS = 5;
    private static final double LEAST_SUSPECT_SLOPE = 0.3;
    private static final int NEARBY_STEPS = 4;

    // Among this many points, one so tall is no hill that was sketched with a few, however gentle its sides.
    private static final int POINTS_OF_A_SURVEY = 10;
    private static final double TALL_M = 300;
    private static final double IMPOSSIBLE_SLOPE = 3;

    private final Terrain terrain;
    private final IntFunction<Place> places;
    private final int last;

    SpikesAndPits(Terrain terrain, IntFunction<Place> places) {
        this.terrain = terrain;
        this.places = places;
        last = terrain.size() - 1;
    }

    void check(Warnings warnings) {
        refuseVoidMarks();
        for (int point = 0; point <= last && last > 2; point++) {
            checkPoint(point, warnings);
        }
        checkLevelPits(warnings);
    }

    // A void of several cells is filled with one value, often 0.
    private void checkLevelPits(Warnings warnings) {
        int first = 1;
        while (first < last) {
            int end = first;
            while (end < last && riseM(end + 1, first) == 0) {
                end++;
            }
            if (end > first && end < last && isSheerDrop(first, first - 1) && isSheerDrop(end, end + 1)) {
                warnings.add(
                        places.apply(first),
                        "a level pit from " + NumberText.length(terrain.distanceM(first)) + " to "
                                + NumberText.length(terrain.distanceM(end)) + ": the elevation "
                                + NumberText.of(terrain.elevationM(first))
                                + " m is far below the land beside it; correct it if it is a void");
            }
            first = end + 1;
        }
    }

    private boolean isSheerDrop(int point, int from) {
        return riseM(point, from) <= -TALL_M && slope(point, from) > IMPOSSIBLE_SLOPE;
    }

    private void refuseVoidMarks() {
        for (int point = 0; point <= last; point++) {
            boolean leaps = (point > 0 && riseM(point, point - 1) < -LEAST_STEP_TO_A_VOID_M)
                    || (point < last && riseM(point, point + 1) < -LEAST_STEP_TO_A_VOID_M);
            if (leaps && Math.ceil(terrain.elevationM(point)) == VOID_MARK_M) {
                int first = point;
                while (first > 0 && riseM(first, first - 1) == 0) {
                    first--;
                }
                throw places.apply(first)
                        .refuse("there is a gap: an elevation of " + NumberText.exact(terrain.elevationM(point))
                                + " m, so far below its neighbours, marks missing data; fill it in");
            }
        }
    }

    private void checkPoint(int point, Warnings warnings) {
        // An end has one neighbour.
        int before = point > 0 ? point - 1 : 1;
        int after = point < last ? point + 1 : last - 1;
        double heightM = Math.min(Math.abs(riseM(point, before)), Math.abs(riseM(point, after)));
        if (heightM < LEAST_SUSPECT_M
                || riseM(point, before) * riseM(point, after) < 0
                || heightM < TIMES_NEARBY_STEPS * usualNearbyStepM(point)) {
            return;
        }
        double slope = Math.min(slope(point, before), slope(point, after));
        boolean tall = heightM >= TALL_M && terrain.size() >= POINTS_OF_A_SURVEY;
        boolean impossible = tall && slope > IMPOSSIBLE_SLOPE;
        // A mast on a cliff makes a lone end point.
        if (before == after ? !impossible : !tall && slope < LEAST_SUSPECT_SLOPE) {
            return;
        }
        boolean spike = riseM(point, before) > 0;
        String remark = "a lone " + (spike ? "spike" : "pit") + " at " + NumberText.length(terrain.distanceM(point))
                + ": the elevation " + NumberText.of(terrain.elevationM(point)) + " m is " + NumberText.of(heightM)
                + " m " + (spike ? "above" : "below") + " the land beside it; ";
        warnings.add(places.apply(point), remark + "correct it if it is a void or a slip");
    }

    // The median, so that a second void close by does not hide the first.
    private double usualNearbyStepM(int point) {
        double[] stepsM = IntStream.rangeClosed(
                        Math.max(point - NEARBY_STEPS, 1), Math.min(point + 1 + NEARBY_STEPS, last))
                .filter(end -> end != point && end != point + 1)
                .mapToDouble(end -> Math.abs(riseM(end, end - 1)))
                .sorted()
                .toArray();
        return stepsM[stepsM.length / 2];
    }

    private double riseM(int point, int from) {
        return terrain.elevationM(point) - terrain.elevationM(from);
    }

    private double slope(int point, int from) {
        return Math.abs(riseM(point, from) / (terrain.distanceM(point) - terrain.distanceM(from)));
    }
}
