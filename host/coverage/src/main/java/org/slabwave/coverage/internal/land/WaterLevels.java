package org.slabwave.coverage.internal.land;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;

/** Makes each stretch of water along a track level. Elevation models give it noise, or the bed under it. */
final class WaterLevels {
    // Elevation models are no better than this.
    static final double LEVEL_WITHIN_M = 1;
    // Diked land beside the sea lies above this. The Caspian and the Dead Sea lie below.
    private static final double LOWEST_SEA_SHORE_M = -10;
    // More than the noise of an elevation model, or than the banks add to the pixels beside them.
    private static final double MOST_LIKELY_DIP_M = 10;

    private WaterLevels() {}

    static void level(Track track, double[] elevationsM, LandClasses.Kind[] kinds, LandWarnings remarks) {
        int first = 0;
        while (first < kinds.length) {
            int end = first;
            while (end < kinds.length && kinds[end].isWater()) {
                end++;
            }
            if (end > first) {
                Arrays.fill(elevationsM, first, end, surfaceM(track, elevationsM, first, end, remarks));
            }
            first = end + 1;
        }
    }

    private static double surfaceM(Track track, double[] elevationsM, int first, int end, LandWarnings remarks) {
        double[] sortedM = Arrays.copyOfRange(elevationsM, first, end);
        Arrays.sort(sortedM);
        double medianM = sortedM[(sortedM.length - 1) / 2];
        double highestShoreM = IntStream.of(first - 1, end)
                .filter(point -> point >= 0 && point < elevationsM.length)
                .mapToDouble(point -> elevationsM[point])
                .max()
                .orElse(0);
        boolean isLevel = sortedM.length > 2 && medianM - sortedM[0] < LEVEL_WITHIN_M;
        boolean isLowLake = highestShoreM < LOWEST_SEA_SHORE_M || (isLevel && highestShoreM < 0);
        if (medianM < -LEVEL_WITHIN_M && !isLowLake) {
            remarks.add("elevations under water, as at " + track.place(first)
                    + ", are taken for the sea bed, and the surface is put at 0 m");
            return 0;
        }
        if (medianM < -LEVEL_WITHIN_M) {
            remarks.add("the water at " + track.place(first) + " is kept as a lake's surface, at "
                    + NumberText.length(medianM) + "; if that is the sea bed, use elevations of the surface");
        } else if (medianM > LEVEL_WITHIN_M && medianM - sortedM[0] > MOST_LIKELY_DIP_M) {
            remarks.add("the elevations of water, as from " + track.place(first) + ", are far from level, and their"
                    + " median is used; check that they are of its surface, and that the land cover fits them");
        }
        return Math.abs(medianM) <= LEVEL_WITHIN_M ? 0 : medianM;
    }
}
