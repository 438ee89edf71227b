package org.slabwave.coverage.internal.land;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.raster.Mosaic;
import org.slabwave.coverage.internal.raster.RasterGap;
import org.slabwave.input.internal.area.Area;

/** Decides what each stretch of a track with no elevations is: a small void, a lake, the sea, or a reason to stop. */
final class Voids {
    // Three pixels of SRTM's 3″ tiles. A wider void can hide a ridge.
    private static final double WIDEST_M = 300;
    // Few coasts are this high, and many voids in mountains have rims that are.
    private static final double HIGHEST_LIKELY_SHORE_M = 100;
    private static final String IF_SEA = "; if it is sea, write elevation: {file: ..., missing: sea}";

    private final Mosaic mosaic;
    private final Area.Elevation given;
    private final Track track;
    private final double[] elevationsM;
    private final LandWarnings remarks;
    private final BitSet sea = new BitSet();

    Voids(Mosaic mosaic, Area.Elevation given, Track track, double[] elevationsM, LandWarnings remarks) {
        this.mosaic = mosaic;
        this.given = given;
        this.track = track;
        this.elevationsM = elevationsM;
        this.remarks = remarks;
    }

    /** Replaces each NaN, and returns the points that are taken as sea. */
    BitSet fill(IntPredicate isWater) {
        int first = 0;
        while (first < elevationsM.length) {
            int end = first;
            while (end < elevationsM.length && Double.isNaN(elevationsM[end])) {
                end++;
            }
            if (end > first) {
                fill(first, end, isWater);
            }
            first = end + 1;
        }
        return sea;
    }

    private void fill(int first, int end, IntPredicate isWater) {
        Optional<RasterGap> missingTile = IntStream.range(first, end)
                .mapToObj(this::gap)
                .flatMap(Optional::stream)
                .filter(gap -> gap.kind() == RasterGap.Kind.NO_TILE)
                .findFirst();
        boolean maySea = given.sea().isPresent();
        // One sample shows nothing of a void's width, however far apart the samples are.
        boolean isSmall = end - first == 1 || (end - first) * track.distancesM[1] <= WIDEST_M;
        double shoreM = IntStream.of(first - 1, end)
                .filter(point -> point >= 0 && point < elevationsM.length)
                .mapToDouble(point -> elevationsM[point])
                .min()
                .orElse(Double.NaN);
        if (missingTile.isEmpty() && isSmall && first > 0 && !(maySea && end == elevationsM.length)) {
            bridge(first, end);
        } else if (maySea) {
            flood(first, end, shoreM);
        } else if (missingTile.isPresent()) {
            throw given.rasters().place().refuse(missingTile.get().message() + IF_SEA);
        } else if (!Double.isNaN(shoreM) && IntStream.range(first, end).allMatch(isWater)) {
            Arrays.fill(elevationsM, first, end, shoreM);
            remarks.add("water with no elevation, as at " + track.place(first) + ", is put level with its lower shore");
        } else {
            throw given.rasters()
                    .place()
                    .refuse(gap(first)
                                    .map(RasterGap::message)
                                    .orElse("no land has the elevation at " + track.place(first))
                            + (first == 0
                                    ? "; the source stands there"
                                    : "; the void is over " + NumberText.length(WIDEST_M) + " wide")
                            + ", so list another file that fills it" + IF_SEA);
        }
    }

    /** Empty if the raster has a value there, though one that no land has. */
    private Optional<RasterGap> gap(int point) {
        double latitudeDeg = track.latitudesDeg[point];
        double longitudeDeg = track.longitudesDeg[point];
        return Double.isNaN(mosaic.nearest(latitudeDeg, longitudeDeg))
                ? Optional.of(mosaic.gap(latitudeDeg, longitudeDeg))
                : Optional.empty();
    }

    private void bridge(int first, int end) {
        double[] distancesM = track.distancesM;
        int before = first - 1;
        double slope = end == elevationsM.length
                ? 0
                : (elevationsM[end] - elevationsM[before]) / (distancesM[end] - distancesM[before]);
        for (int n = first; n < end; n++) {
            elevationsM[n] = elevationsM[before] + slope * (distancesM[n] - distancesM[before]);
        }
        remarks.add("voids in the elevations, such as that at " + track.place(first)
                + ", are filled with straight lines along each radial");
    }

    private void flood(int first, int end, double shoreM) {
        Arrays.fill(elevationsM, first, end, 0);
        sea.set(first, end);
        remarks.add("places with no elevation, such as " + track.place(first) + ", are taken as sea");
        if (shoreM > HIGHEST_LIKELY_SHORE_M) {
            remarks.add("the sea at " + track.place(first) + " has a shore " + NumberText.length(shoreM)
                    + " high; check that it is not a void or a missing tile of land");
        }
    }
}
