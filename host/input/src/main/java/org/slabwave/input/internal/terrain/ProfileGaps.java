package org.slabwave.input.internal.terrain;

import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.input.internal.profile.TerrainProfile;
import org.slabwave.input.internal.text.Warnings;
import org.slabwave.input.internal.yaml.YamlValue;

/** Finds the steps of a profile that are so long that rows seem to be missing. */
record ProfileGaps(TerrainProfile profile) {
    private static final int EVEN_STEPS_AROUND_A_GAP = 2;
    private static final double SUSPECT_IN_STEPS = 1.5;
    private static final double GAP_IN_STEPS = 4.5;
    private static final double UNEVENNESS_ALLOWED = 0.05;
    private static final double STEP_ROUNDING = 1e-9;

    void requireShortSteps(YamlValue maxStep) {
        double longestM = maxStep.quantity("m", Interval.POSITIVE);
        for (int n = 1; n < profile.terrain().size(); n++) {
            if (stepM(n) > longestM * (1 + STEP_ROUNDING)) {
                throw profile.places()
                        .apply(n)
                        .refuse(gapBefore(n) + ", longer than 'terrain.max-step'; fill it in, or raise that");
            }
        }
    }

    // Uneven spacing is normal. One long step amid even ones is rows that were lost.
    void requireNoMissingRows(Warnings warnings) {
        for (int n = 1 + EVEN_STEPS_AROUND_A_GAP; n < profile.terrain().size() - EVEN_STEPS_AROUND_A_GAP; n++) {
            double usualM = stepM(n - 1);
            if (stepM(n) > SUSPECT_IN_STEPS * usualM && isEvenAround(n, usualM)) {
                String remark = gapBefore(n) + ", among points " + NumberText.length(usualM)
                        + " apart; fill it in, or allow it with terrain: {file: ..., max-step: ...}";
                if (stepM(n) > GAP_IN_STEPS * usualM) {
                    throw profile.places().apply(n).refuse(remark);
                }
                warnings.add(profile.places().apply(n), remark);
            }
        }
    }

    private boolean isEvenAround(int point, double usualM) {
        return IntStream.rangeClosed(point - EVEN_STEPS_AROUND_A_GAP, point + EVEN_STEPS_AROUND_A_GAP)
                .allMatch(n -> n == point || Math.abs(stepM(n) - usualM) <= UNEVENNESS_ALLOWED * usualM);
    }

    private String gapBefore(int point) {
        return "there is a gap from " + NumberText.length(profile.terrain().distanceM(point - 1)) + " to "
                + NumberText.length(profile.terrain().distanceM(point));
    }

    private double stepM(int point) {
        return profile.terrain().distanceM(point) - profile.terrain().distanceM(point - 1);
    }
}
