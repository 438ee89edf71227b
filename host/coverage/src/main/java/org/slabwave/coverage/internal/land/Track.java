package org.slabwave.coverage.internal.land;

import java.util.Arrays;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.slabwave.api.NumberText;

/** Points along a geodesic on WGS 84, from its start outwards. */
public final class Track {
    private static final int WANTED = GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.AZIMUTH;
    // A last step shorter than this share of the others joins the one before it.
    private static final double SHORTEST_LAST_STEP = 0.25;

    final double[] distancesM;
    final double[] latitudesDeg;
    final double[] longitudesDeg;

    public Track(double latitudeDeg, double longitudeDeg, double bearingDeg, double[] distancesM) {
        this.distancesM = distancesM;
        latitudesDeg = new double[distancesM.length];
        longitudesDeg = new double[distancesM.length];
        GeodesicLine line =
                Geodesic.WGS84.Line(latitudeDeg, longitudeDeg, bearingDeg, WANTED | GeodesicMask.DISTANCE_IN);
        // Rounding must not put a source on a pixel's edge in one pixel for some radials, and in the next for others.
        latitudesDeg[0] = latitudeDeg;
        longitudesDeg[0] = longitudeDeg;
        for (int n = 1; n < distancesM.length; n++) {
            GeodesicData point = line.Position(distancesM[n], WANTED);
            latitudesDeg[n] = point.lat2;
            longitudesDeg[n] = point.lon2;
        }
    }

    /** Zero, each multiple of the step, and the length. */
    public static double[] distancesM(double lengthM, double stepM) {
        int steps = (int) Math.max(1, Math.ceil(lengthM / stepM - SHORTEST_LAST_STEP));
        double[] distancesM = new double[steps + 1];
        Arrays.setAll(distancesM, n -> n == steps ? lengthM : n * stepM);
        return distancesM;
    }

    int size() {
        return distancesM.length;
    }

    /** One point's place, for a message. */
    String place(int point) {
        return NumberText.fixed(Math.abs(latitudesDeg[point]), 5)
                + (latitudesDeg[point] < 0 ? " S, " : " N, ")
                + NumberText.fixed(Math.abs(longitudesDeg[point]), 5)
                + (longitudesDeg[point] < 0 ? " W" : " E");
    }
}
