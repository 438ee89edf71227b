package org.slabwave.coverage.internal.crs;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;

/** Turns places on WGS 84 into a raster's coordinates, on any thread. Equal parameters give the same object. */
public final class CoordinateSystem {
    private static final double HARMLESS_SHIFT_M = 10;
    private static final Map<ProjParameters, CoordinateSystem> KNOWN = new ConcurrentHashMap<>();
    private static final ProjParameters WGS84 =
            ProjParameters.NONE.with("proj", "longlat").with("datum", "WGS84");

    private final ProjParameters parameters;
    private final boolean geographic;
    private final boolean identity;
    private final Optional<String> warning;

    // Some of Proj4J's projections keep their working values in fields. There is one object for each system.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<CoordinateTransform> transform = ThreadLocal.withInitial(this::newTransform);

    /** A place in the system's unit, or in degrees east and north. Both are NaN where the projection has none. */
    public record Point(double x, double y) {}

    private CoordinateSystem(ProjParameters stated) throws IOException {
        parameters = Proj4jCorrections.apply(stated);
        geographic = parameters.isGeographic();
        Datum datum = parameters.parse().getDatum();
        identity = geographic && datum.getTransformType() == Datum.TYPE_WGS84 && !parameters.has("pm");
        warning = datumWarning(datum);
    }

    public static CoordinateSystem of(ProjParameters parameters) throws IOException {
        try {
            if (!KNOWN.containsKey(parameters)) {
                KNOWN.putIfAbsent(parameters, new CoordinateSystem(parameters));
            }
            return Optional.ofNullable(KNOWN.get(parameters)).orElseThrow();
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException invalid) {
            String[] words = parameters.words();
            Arrays.sort(words);
            throw unsupported(String.join(" ", words) + " (" + invalid.getMessage() + ")");
        }
    }

    public static CoordinateSystem wgs84() throws IOException {
        return of(WGS84);
    }

    /** The refusal of a system, with the way round it. */
    public static IOException unsupported(String what) {
        return new IOException(
                "cannot use its coordinate system: " + what + ". Convert the file with gdalwarp -t_srs EPSG:4326");
    }

    private static Optional<String> datumWarning(Datum datum) {
        if (datum.getTransformType() == Datum.TYPE_UNKNOWN) {
            return Optional.of(
                    "no shift from its datum to WGS 84 is known, so places may be off by hundreds of metres");
        }
        if (datum.hasTransformToWGS84()
                && Arrays.stream(datum.getTransformToWGS84(), 0, 3).anyMatch(m -> Math.abs(m) > HARMLESS_SHIFT_M)) {
            return Optional.of("its datum is moved to WGS 84 by one shift for the whole region. Places are usually"
                    + " within 20 m, but on some old datums they are off by hundreds");
        }
        return Optional.empty();
    }

    private CoordinateTransform newTransform() {
        return new BasicCoordinateTransform(WGS84.parse(), parameters.parse());
    }

    /** Whether x is a longitude, and so repeats every 360°. */
    public boolean isGeographic() {
        return geographic;
    }

    /** The length of a projected system's unit. */
    public double unitM() {
        return parameters.unitM();
    }

    /** Why places may be wrong by more than a few metres. */
    public Optional<String> warning() {
        return warning;
    }

    public Point project(double latitudeDeg, double longitudeDeg) {
        return identity ? new Point(longitudeDeg, latitudeDeg) : transformed(latitudeDeg, longitudeDeg);
    }

    private Point transformed(double latitudeDeg, double longitudeDeg) {
        ProjCoordinate place = new ProjCoordinate(longitudeDeg - 360 * Math.rint(longitudeDeg / 360), latitudeDeg, 0);
        try {
            transform.get().transform(place, place);
            return new Point(place.x, place.y);
        } catch (Proj4jException | IllegalStateException outsideTheProjection) {
            return new Point(Double.NaN, Double.NaN);
        }
    }
}
