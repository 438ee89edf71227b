package org.slabwave.coverage;

import net.sf.geographiclib.Geodesic;

/** How much of a map is at or above its threshold, as sums of whole cells on the WGS 84 ellipsoid. */
public final class CoveredArea {
    private final double coveredM2;
    private final double mappedM2;
    private final double uncertainM2;

    private CoveredArea(double coveredM2, double mappedM2, double uncertainM2) {
        this.coveredM2 = coveredM2;
        this.mappedM2 = mappedM2;
        this.uncertainM2 = uncertainM2;
    }

    /**
     * Measures a map.
     *
     * @throws IllegalArgumentException if it has no threshold
     */
    public static CoveredArea of(CoverageMap map) {
        double thresholdDb =
                map.thresholdDb().orElseThrow(() -> new IllegalArgumentException("the map has no threshold"));
        MapGrid grid = map.grid();
        double coveredM2 = 0;
        double mappedM2 = 0;
        double uncertainM2 = 0;
        for (int row = 0; row < grid.rows(); row++) {
            double cellM2 = cellAreaM2(grid, row);
            for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
                double marginDb = map.fieldDb(cell) - thresholdDb;
                if (!Double.isNaN(marginDb)) {
                    mappedM2 += cellM2;
                    coveredM2 += marginDb >= 0 ? cellM2 : 0;
                    uncertainM2 += isUncertain(marginDb, map.error(cell)) ? cellM2 : 0;
                }
            }
        }
        return new CoveredArea(coveredM2, mappedM2, uncertainM2);
    }

    /** The cells whose field is at or above the threshold. */
    public double coveredM2() {
        return coveredM2;
    }

    /** The cells that have a field. */
    public double mappedM2() {
        return mappedM2;
    }

    /** The cells, covered or not, whose error is large enough to put them on the other side of the threshold. */
    public double uncertainM2() {
        return uncertainM2;
    }

    private static boolean isUncertain(double marginDb, double error) {
        return !(error < 1) || Math.abs(Math.pow(10, -marginDb / 20) - 1) < error;
    }

    /** The product of the ellipsoid's two radii of curvature, the cosine of latitude and the two steps. */
    private static double cellAreaM2(MapGrid grid, int row) {
        double latitude = Math.toRadians(grid.latitudeDeg(row));
        double flattening = Geodesic.WGS84.Flattening();
        double eccentricitySquared = flattening * (2 - flattening);
        double radiusM =
                Geodesic.WGS84.EquatorialRadius() / (1 - eccentricitySquared * Math.pow(Math.sin(latitude), 2));
        return radiusM
                * radiusM
                * (1 - eccentricitySquared)
                * Math.cos(latitude)
                * Math.toRadians(grid.latitudeStepDeg())
                * Math.toRadians(grid.longitudeStepDeg());
    }
}
