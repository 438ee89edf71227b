package org.slabwave.coverage.internal.crs;

import java.io.IOException;

/** Restates parameters that Proj4J 1.4.1 would get wrong, and refuses those that cannot be restated. */
final class Proj4jCorrections {
    /** EPSG transformation 1173. Proj4J has no grid for the United States, and would apply no shift at all. */
    private static final String NAD27_TO_WGS84_M = "-8,160,176";

    private Proj4jCorrections() {}

    static ProjParameters apply(ProjParameters stated) throws IOException {
        ProjParameters parameters = stated.without("vunits", "geoidgrids");
        if (parameters.get("datum").equals("NAD27")) {
            parameters = parameters.without("datum").with("ellps", "clrk66").with("towgs84", NAD27_TO_WGS84_M);
        }
        if (!parameters.isGeographic()) {
            parameters = parameters.without("units").with("to_meter", parameters.unitM());
        }
        return switch (parameters.get("proj")) {
            case "geocent" -> throw CoordinateSystem.unsupported("it is geocentric");
            // The series of tmerc is good only near the central meridian.
            case "tmerc" -> isSpherical(parameters) ? parameters : parameters.with("proj", "etmerc");
            case "merc" -> withScaleAtEquator(parameters);
            // A second parallel of 0 is taken for none.
            case "lcc" ->
                parameters.number("lat_2", 1) == 0
                        ? parameters.with("lat_2", parameters.get("lat_1")).with("lat_1", 0)
                        : parameters;
            case "poly" -> throw CoordinateSystem.unsupported("it is polyconic");
            case "eqc" -> {
                if (parameters.number("lat_ts", 0) != 0 || parameters.number("lat_0", 0) != 0) {
                    throw CoordinateSystem.unsupported("it is equirectangular, but not about the equator");
                }
                yield parameters;
            }
            case "omerc" -> {
                if (!parameters.has("no_uoff") && parameters.number("gamma", 0) != parameters.number("alpha", 0)) {
                    throw CoordinateSystem.unsupported("it is an oblique Mercator, skewed about its centre");
                }
                yield parameters;
            }
            default -> parameters;
        };
    }

    /** The latitude of true scale is ignored, so it becomes the scale factor that it implies. */
    private static ProjParameters withScaleAtEquator(ProjParameters mercator) {
        double trueScale = Math.toRadians(mercator.number("lat_ts", 0));
        if (trueScale == 0) {
            return mercator;
        }
        double eccentricitySquared = mercator.parse().getDatum().getEllipsoid().getEccentricitySquared();
        double scale = Math.cos(trueScale) / Math.sqrt(1 - eccentricitySquared * Math.pow(Math.sin(trueScale), 2));
        return mercator.without("lat_ts").with("k", scale);
    }

    private static boolean isSpherical(ProjParameters parameters) {
        return parameters.has("a") && parameters.number("a", 0) == parameters.number("b", 0);
    }
}
