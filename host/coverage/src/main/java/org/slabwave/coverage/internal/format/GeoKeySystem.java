package org.slabwave.coverage.internal.format;

import static org.slabwave.coverage.internal.crs.CoordinateSystem.unsupported;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.slabwave.coverage.internal.crs.LengthUnit;
import org.slabwave.coverage.internal.crs.ProjParameters;

/** The coordinate system that a GeoTIFF's keys name by an EPSG code, or define by datum, projection and unit. */
final class GeoKeySystem {
    private static final int MODEL_PROJECTED = 1;
    private static final int MODEL_GEOGRAPHIC = 2;
    private static final int WEB_MERCATOR = 3857;
    private static final int GREENWICH = 8901;
    private static final Set<Integer> DEGREES_OR_UNSTATED = Set.of(0, 9102, 9122);

    /** EPSG numbers the datums 6001 to 6999 like their geographic systems, 4001 to 4999. */
    private static final int DATUM_LESS_SYSTEM = 2000;

    private static final double SAME_UNIT = 1e-9;

    private GeoKeySystem() {}

    static ProjParameters parameters(GeoKeys keys) throws IOException {
        int model = keys.code(GeoKey.MODEL_TYPE);
        if (model == MODEL_GEOGRAPHIC) {
            ProjParameters system = geographic(keys);
            if (system.get("pm").equals("paris")) {
                throw unsupported("its angles may be in grads");
            }
            return system;
        }
        if (keys.code(GeoKey.PROJECTED_CRS) != 0) {
            return projectedByCode(keys);
        }
        // Esri's programs describe this one in words alone.
        if (keys.citations().contains("WGS_1984_Web_Mercator")) {
            return ProjParameters.epsg(WEB_MERCATOR);
        }
        if (keys.citations().contains("Auxiliary_Sphere") || keys.citations().contains("Pseudo-Mercator")) {
            throw unsupported("it is projected from an auxiliary sphere");
        }
        if (model == MODEL_PROJECTED || keys.has(GeoKey.METHOD) || keys.has(GeoKey.PROJECTION)) {
            double unitM = unitM(keys, 1);
            return GeoKeyProjection.apply(keys, geographic(keys), unitM).with("to_meter", unitM);
        }
        throw keys.citations().contains("ESRI PE String")
                ? unsupported("it is given only as Esri's text")
                : Refusal.unsupported("a TIFF that states no coordinate system", "-a_srs EPSG:CODE");
    }

    private static ProjParameters projectedByCode(GeoKeys keys) throws IOException {
        int code = keys.code(GeoKey.PROJECTED_CRS);
        ProjParameters system = ProjParameters.epsg(code);
        if (system.isGeographic()) {
            throw unsupported("EPSG:" + code + " is given as projected, and is not");
        }
        if (Math.abs(unitM(keys, system.unitM()) / system.unitM() - 1) > SAME_UNIT) {
            throw unsupported("EPSG:" + code + " with another unit of length than its own");
        }
        return withStatedShift(keys, system);
    }

    private static double unitM(GeoKeys keys, double otherwiseM) throws IOException {
        int code = keys.code(GeoKey.LINEAR_UNITS);
        if (code == 0) {
            return keys.number(otherwiseM, GeoKey.LINEAR_UNIT_SIZE);
        }
        // An EPSG system brings its own unit, which may be a rare one.
        if (keys.code(GeoKey.PROJECTED_CRS) != 0 && LengthUnit.withCode(code).isEmpty()) {
            return otherwiseM;
        }
        return LengthUnit.withCode(code)
                .orElseThrow(() -> unsupported("its unit of length is EPSG:" + code))
                .lengthM();
    }

    private static ProjParameters geographic(GeoKeys keys) throws IOException {
        if (!DEGREES_OR_UNSTATED.contains((int) keys.number(0, GeoKey.ANGULAR_UNITS))) {
            throw unsupported("its angles are not in degrees");
        }
        int code = keys.code(GeoKey.GEODETIC_CRS);
        int datum = keys.code(GeoKey.DATUM);
        if (code == 0 && datum / 1000 == 6) {
            code = datum - DATUM_LESS_SYSTEM;
        }
        ProjParameters system = code == 0 ? ellipsoid(keys) : ProjParameters.epsg(code);
        if (!system.isGeographic()) {
            throw unsupported("EPSG:" + code + " is given as geographic, and is not");
        }
        boolean otherMeridian = keys.number(0, GeoKey.PRIME_MERIDIAN_LONGITUDE) != 0
                || (keys.code(GeoKey.PRIME_MERIDIAN) != 0 && keys.code(GeoKey.PRIME_MERIDIAN) != GREENWICH);
        if (otherMeridian && !system.has("pm")) {
            throw unsupported("it has a prime meridian of its own");
        }
        return withStatedShift(keys, system);
    }

    private static ProjParameters ellipsoid(GeoKeys keys) throws IOException {
        int code = keys.code(GeoKey.ELLIPSOID);
        ProjParameters system = ProjParameters.NONE.with("proj", "longlat");
        if (!keys.has(GeoKey.SEMI_MAJOR_AXIS)) {
            // Systems 4001 to 4036 are unknown datums on the ellipsoids 7001 to 7036.
            if (code < 7001 || code > 7036) {
                throw unsupported("it names no known datum or ellipsoid");
            }
            return ProjParameters.epsg(code - 3000);
        }
        double majorM = keys.number(0, GeoKey.SEMI_MAJOR_AXIS);
        double inverseFlattening = keys.number(0, GeoKey.INVERSE_FLATTENING);
        double minorM = keys.number(
                inverseFlattening == 0 ? majorM : majorM * (1 - 1 / inverseFlattening), GeoKey.SEMI_MINOR_AXIS);
        if (!(minorM > 6.3e6 && minorM <= majorM && majorM < 6.4e6)) {
            throw unsupported("its ellipsoid is not the Earth's");
        }
        // Proj4J knows that these two need no shift only by their names. They differ by 0.1 mm.
        if (majorM == 6_378_137 && Math.abs(minorM - 6_356_752.314) < 0.01) {
            return system.with("ellps", "GRS80");
        }
        return system.with("a", majorM).with("b", minorM);
    }

    private static ProjParameters withStatedShift(GeoKeys keys, ProjParameters system) {
        if (!keys.has(GeoKey.TO_WGS84) || system.has("datum") || system.has("nadgrids")) {
            return system;
        }
        return system.with(
                "towgs84",
                Arrays.stream(keys.numbers(GeoKey.TO_WGS84))
                        .mapToObj(ProjParameters::plain)
                        .collect(Collectors.joining(",")));
    }
}
