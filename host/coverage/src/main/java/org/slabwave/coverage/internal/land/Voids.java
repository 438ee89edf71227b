package org.slabwave.coverage.internal.land;

import java.util.Optional;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.raster.Gap;
import org.slabwave.coverage.internal.raster.Mosaic;
import org.slabwave.input.internal.text.Place;

/** Bridges small voids in the elevations along a track, and refuses the rest. */
final class Voids {
    // Three pixels of SRTM's 3″ tiles. A wider void can hide a ridge.
    private static final double WIDEST_M = 300;
    private static final String IF_SEA = "; if it is sea, write elevation: {file: ..., missing: sea}";

    private final Mosaic elevation;
    private final Place key;
    private final Track track;

    Voids(Mosaic elevation, Place key, Track track) {
        this.elevation = elevation;
        this.key = key;
        this.track = track;
    }

    void fill(double[] elevationsM, Remarks remarks) {
        int first = 0;
        while (first < elevationsM.length) {
            int end = first;
            while (end < elevationsM.length && Double.isNaN(elevationsM[end])) {
                requireTile(end++);
            }
            if (end > first) {
                bridge(elevationsM, first, end);
                remarks.add("voids in the elevations, such as that at " + track.place(first)
                        + ", are filled with straight lines along each radial");
            }
            first = end + 1;
        }
    }

    private void requireTile(int point) {
        gap(point).filter(gap -> gap.kind() == Gap.Kind.NO_TILE).ifPresent(gap -> {
            throw key.refuse(gap.message() + IF_SEA);
        });
    }

    /** Empty if the raster has a value there, though one that no land has. */
    private Optional<Gap> gap(int point) {
        double latitudeDeg = track.latitudesDeg[point];
        double longitudeDeg = track.longitudesDeg[point];
        return Double.isNaN(elevation.nearest(latitudeDeg, longitudeDeg))
                ? Optional.of(elevation.gap(latitudeDeg, longitudeDeg))
                : Optional.empty();
    }

    private void bridge(double[] elevationsM, int first, int end) {
        double[] distancesM = track.distancesM;
        // One sample shows nothing of a void's width, however far apart the samples are.
        boolean isWide = end - first > 1 && (end - first) * distancesM[1] > WIDEST_M;
        if (first == 0 || isWide) {
            throw key.refuse(gap(first).map(Gap::message).orElse("no land has the elevation at " + track.place(first))
                    + (first == 0
                            ? "; the source stands there"
                            : "; the void is over " + NumberText.length(WIDEST_M) + " wide")
                    + ", so list another file that fills it" + IF_SEA);
        }
        int before = first - 1;
        double slope = end == elevationsM.length
                ? 0
                : (elevationsM[end] - elevationsM[before]) / (distancesM[end] - distancesM[before]);
        for (int n = first; n < end; n++) {
            elevationsM[n] = elevationsM[before] + slope * (distancesM[n] - distancesM[before]);
        }
    }
}
