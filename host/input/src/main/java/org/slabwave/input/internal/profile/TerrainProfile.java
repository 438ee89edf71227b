package org.slabwave.input.internal.profile;

import java.util.Optional;
import java.util.function.IntFunction;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Terrain;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.text.Place;

/**
 * A terrain profile as it was written.
 *
 * @param places where each point was written
 * @param landUse what it says of the ground and cover at each point, if anything
 */
public record TerrainProfile(Terrain terrain, IntFunction<Place> places, Optional<LandUse> landUse) {
    // No land or sea bed lies outside these; elevation models mark their voids with -32768, -9999 and the like.
    private static final double LOWEST_M = -9_000;
    private static final double HIGHEST_M = 9_000;

    /** The profile of an ITU-R format, whose points are samples of the land. */
    static TerrainProfile ofSamples(ParsedTable rows) {
        return new TerrainProfile(
                terrain(rows.numbers(ProfileFiles.DISTANCE), rows.numbers(ProfileFiles.ELEVATION), rows::place),
                rows::place,
                Optional.of(new LandUse(rows, true, rows.size(), point -> point)));
    }

    /** Checks the points, in the order written. */
    public static Terrain terrain(double[] distancesM, double[] elevationsM, IntFunction<Place> places) {
        if (distancesM.length < 2) {
            throw places.apply(0).refuse("a profile needs two points or more; for level ground, leave 'terrain' out");
        }
        for (int n = 0; n < distancesM.length; n++) {
            if (n > 0 && distancesM[n] <= distancesM[n - 1]) {
                throw places.apply(n)
                        .refuse("distances are out of order: " + NumberText.exact(distancesM[n]) + " m follows "
                                + NumberText.exact(distancesM[n - 1]) + " m, and each must be greater than the last"
                                + (distancesM[n] == 0
                                        ? "; if another profile starts here, choose one with terrain: {file: ..., profile: 2}"
                                        : ""));
            }
            if (elevationsM[n] < LOWEST_M || elevationsM[n] > HIGHEST_M) {
                throw places.apply(n)
                        .refuse("there is a gap: no land has an elevation of " + NumberText.exact(elevationsM[n])
                                + " m, so it marks missing data; fill it in");
            }
        }
        if (distancesM[0] != 0) {
            throw places.apply(0)
                    .refuse("there is a gap: a profile starts at the source, at distance 0, not at "
                            + NumberText.exact(distancesM[0])
                            + " m; add that point, or subtract this from every distance");
        }
        return Terrain.of(distancesM, elevationsM);
    }

    public Place end() {
        return places.apply(terrain.size() - 1);
    }
}
