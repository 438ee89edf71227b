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
            default -> parameters;
        };
    }

    private static boolean isSpherical(ProjParameters parameters) {
        return parameters.has("a") && parameters.number("a", 0) == parameters.number("b", 0);
    }
}
