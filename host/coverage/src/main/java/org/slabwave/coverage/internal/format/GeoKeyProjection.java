package org.slabwave.coverage.internal.format;

import static org.slabwave.coverage.internal.crs.CoordinateSystem.unsupported;

import java.io.IOException;
import org.slabwave.coverage.internal.crs.ProjParameters;

/** A projection that a GeoTIFF's keys define by its method and parameters. */
final class GeoKeyProjection {
    private static final int UTM_NORTH = 16000;
    private static final int UTM_SOUTH = 16100;
    private static final int UTM_ZONES = 60;

    // The methods, as GeoTIFF numbers them.
    private static final int TRANSVERSE_MERCATOR = 1;
    private static final int MERCATOR = 7;
    private static final int LAMBERT_CONIC_TWO_PARALLELS = 8;
    private static final int LAMBERT_CONIC_ONE_PARALLEL = 9;
    private static final int LAMBERT_AZIMUTHAL = 10;
    private static final int ALBERS = 11;
    private static final int POLAR_STEREOGRAPHIC = 15;
    private static final int OBLIQUE_STEREOGRAPHIC = 16;
    private static final int EQUIRECTANGULAR = 17;
    private static final int CASSINI = 18;

    private GeoKeyProjection() {}

    static ProjParameters apply(GeoKeys keys, ProjParameters datum, double unitM) throws IOException {
        if (keys.code(GeoKey.METHOD) == 0) {
            return utm(keys.code(GeoKey.PROJECTION), datum);
        }
        double originDeg =
                keys.number(0, GeoKey.NATURAL_ORIGIN_LATITUDE, GeoKey.FALSE_ORIGIN_LATITUDE, GeoKey.CENTRE_LATITUDE);
        double meridianDeg = keys.number(
                0,
                GeoKey.POLE_LONGITUDE,
                GeoKey.NATURAL_ORIGIN_LONGITUDE,
                GeoKey.FALSE_ORIGIN_LONGITUDE,
                GeoKey.CENTRE_LONGITUDE);
        double easting = keys.number(0, GeoKey.FALSE_EASTING, GeoKey.FALSE_ORIGIN_EASTING, GeoKey.CENTRE_EASTING);
        double northing = keys.number(0, GeoKey.FALSE_NORTHING, GeoKey.FALSE_ORIGIN_NORTHING, GeoKey.CENTRE_NORTHING);
        ProjParameters placed = datum.with("lat_0", originDeg)
                .with("lon_0", meridianDeg)
                .with("x_0", easting * unitM)
                .with("y_0", northing * unitM);
        return withMethod(keys, placed, originDeg);
    }

    private static ProjParameters withMethod(GeoKeys keys, ProjParameters placed, double originDeg) throws IOException {
        ProjParameters scaled =
                placed.with("k", keys.number(1, GeoKey.SCALE_AT_NATURAL_ORIGIN, GeoKey.SCALE_AT_CENTRE));
        double firstDeg = keys.number(0, GeoKey.STANDARD_PARALLEL_1);
        ProjParameters conic =
                placed.with("lat_1", firstDeg).with("lat_2", keys.number(firstDeg, GeoKey.STANDARD_PARALLEL_2));
        int method = keys.code(GeoKey.METHOD);
        return switch (method) {
            case TRANSVERSE_MERCATOR -> scaled.with("proj", "tmerc");
            case MERCATOR ->
                (keys.has(GeoKey.STANDARD_PARALLEL_1) ? placed.with("lat_ts", firstDeg) : scaled).with("proj", "merc");
            case LAMBERT_CONIC_TWO_PARALLELS -> conic.with("proj", "lcc");
            case LAMBERT_CONIC_ONE_PARALLEL -> scaled.with("proj", "lcc").with("lat_1", originDeg);
            case LAMBERT_AZIMUTHAL -> placed.with("proj", "laea");
            case ALBERS -> conic.with("proj", "aea");
            // Off the pole, the latitude of origin stands for that of true scale.
            case POLAR_STEREOGRAPHIC ->
                scaled.with("proj", "stere")
                        .with("lat_0", Math.copySign(90, originDeg))
                        .with("lat_ts", originDeg);
            case OBLIQUE_STEREOGRAPHIC -> scaled.with("proj", "sterea");
            case EQUIRECTANGULAR -> placed.with("proj", "eqc").with("lat_ts", firstDeg);
            case CASSINI -> placed.with("proj", "cass");
            default -> throw unsupported("it is user-defined, with GeoTIFF's projection method " + method);
        };
    }

    private static ProjParameters utm(int projection, ProjParameters datum) throws IOException {
        boolean south = projection > UTM_SOUTH;
        int zone = projection - (south ? UTM_SOUTH : UTM_NORTH);
        if (zone < 1 || zone > UTM_ZONES) {
            throw unsupported(
                    projection == 0
                            ? "it names no projection"
                            : "it is user-defined, with projection EPSG:" + projection);
        }
        ProjParameters north = datum.with("proj", "utm").with("zone", Integer.toString(zone));
        return south ? north.with("south", "") : north;
    }
}
