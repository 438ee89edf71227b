package org.slabwave.coverage.internal.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.internal.crs.CoordinateSystem;
import org.slabwave.coverage.internal.crs.CoordinateSystem.Point;

/**
 * Rasters read as one. Where they overlap, the first that has a value gives it. Any number of threads may sample at once.
 *
 * <p>Places are on WGS 84, and a longitude may be on any turn of the globe. A file that cannot be read, at the start or
 * when a block of it is first needed, gives an {@link org.slabwave.input.InputException} that names it.
 */
public final class Mosaic implements AutoCloseable {
    /** A map has up to three mosaics, and bands of its own. */
    private static final int HEAP_PER_CACHE = 6;

    private static final long MOST_CACHE_BYTES = 512L << 20;

    private final WindowCache cache;
    private final List<Raster> rasters;
    private final RasterIndex index;

    Mosaic(List<Path> filesOrFolders, WindowCache cache) {
        this.cache = cache;
        rasters = filesOrFolders.stream()
                .flatMap(path -> RasterFiles.open(path).stream())
                .map(file -> new Raster(file, cache))
                .toList();
        index = new RasterIndex(rasters);
    }

    /** Opens GeoTIFF and SRTM files, and folders of them. Only their headers are read. */
    public static Mosaic open(List<Path> filesOrFolders) {
        long cacheBytes = Math.min(Runtime.getRuntime().maxMemory() / HEAP_PER_CACHE, MOST_CACHE_BYTES);
        return new Mosaic(filesOrFolders, new WindowCache(cacheBytes));
    }

    /**
     * The value, bilinear between the centres of pixels; in metres if the file states a unit of length. It is NaN if
     * {@link #nearest} is, and then {@link #gap} says why.
     */
    public double interpolated(double latitudeDeg, double longitudeDeg) {
        return sample(latitudeDeg, longitudeDeg, true);
    }

    /** The value of the pixel that holds the place, or NaN if there is none. */
    public double nearest(double latitudeDeg, double longitudeDeg) {
        return sample(latitudeDeg, longitudeDeg, false);
    }

    private double sample(double latitudeDeg, double longitudeDeg, boolean interpolate) {
        Raster[] near = index.near(latitudeDeg, longitudeDeg);
        CoordinateSystem system = null;
        Point point = null;
        for (Raster raster : near) {
            if (point == null || !raster.system().equals(system)) {
                system = raster.system();
                point = system.project(latitudeDeg, longitudeDeg);
            }
            double column = raster.column(point);
            double row = raster.row(point);
            double value = raster.nearest(column, row);
            if (!Double.isNaN(value)) {
                return interpolate ? bilinear(raster, column, row, near) : value;
            }
        }
        return Double.NaN;
    }

    /** A corner with no value is left out. Summing differences keeps level ground exactly level. */
    private static double bilinear(Raster raster, double column, double row, Raster[] near) {
        int left = (int) Math.floor(column - 0.5);
        int top = (int) Math.floor(row - 0.5);
        double rightShare = column - 0.5 - left;
        double lowerShare = row - 0.5 - top;
        double first = Double.NaN;
        double differences = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int right = corner & 1;
            int lower = corner >> 1;
            double value = pixel(raster, left + right, top + lower, near);
            if (!Double.isNaN(value)) {
                double weight = (right == 1 ? rightShare : 1 - rightShare) * (lower == 1 ? lowerShare : 1 - lowerShare);
                first = Double.isNaN(first) ? value : first;
                differences += weight * (value - first);
                weights += weight;
            }
        }
        return first + differences / weights;
    }

    /** A pixel beyond the raster's edge comes from the next tile, so that tiles join without a step. */
    private static double pixel(Raster raster, int column, int row, Raster[] near) {
        if (column >= 0 && column < raster.width() && row >= 0 && row < raster.height()) {
            return raster.value(column, row);
        }
        Point centre = raster.point(column + 0.5, row + 0.5);
        double value = Double.NaN;
        for (int n = 0; n < near.length && Double.isNaN(value); n++) {
            if (near[n].system().equals(raster.system())) {
                value = near[n].nearest(near[n].column(centre), near[n].row(centre));
            }
        }
        return value;
    }

    /** Why a place has no value. */
    public RasterGap gap(double latitudeDeg, double longitudeDeg) {
        return covering(latitudeDeg, longitudeDeg)
                .map(raster -> RasterGap.noData(raster.path(), latitudeDeg, longitudeDeg))
                .orElseGet(() -> RasterGap.noTile(files(), latitudeDeg, longitudeDeg));
    }

    private Optional<Raster> covering(double latitudeDeg, double longitudeDeg) {
        for (Raster raster : index.near(latitudeDeg, longitudeDeg)) {
            Point point = raster.system().project(latitudeDeg, longitudeDeg);
            if (raster.covers(raster.column(point), raster.row(point))) {
                return Optional.of(raster);
            }
        }
        return Optional.empty();
    }

    /** The size on the ground of the pixel at a place, or NaN if no file covers it. The longer of its sides counts. */
    public double pixelSizeM(double latitudeDeg, double longitudeDeg) {
        return covering(latitudeDeg, longitudeDeg)
                .map(raster -> pixelSizeM(raster, latitudeDeg, longitudeDeg))
                .orElse(Double.NaN);
    }

    /** Inverts the columns and rows that a metre covers, along the meridian and the parallel. */
    private static double pixelSizeM(Raster raster, double latitudeDeg, double longitudeDeg) {
        Point here = raster.system().project(latitudeDeg, longitudeDeg);
        double[] columns = new double[2];
        double[] rows = new double[2];
        // Towards 0° and the equator, away from where a raster of the whole globe ends.
        double[] bearingsDeg = {latitudeDeg > 0 ? 180 : 0, Math.sin(Math.toRadians(longitudeDeg)) > 0 ? -90 : 90};
        for (int n = 0; n < 2; n++) {
            GeodesicData step = Geodesic.WGS84.Direct(latitudeDeg, longitudeDeg, bearingsDeg[n], 1);
            Point there = raster.system().project(step.lat2, step.lon2);
            columns[n] = raster.column(there) - raster.column(here);
            rows[n] = raster.row(there) - raster.row(here);
        }
        return Math.max(Math.hypot(columns[0], columns[1]), Math.hypot(rows[0], rows[1]))
                / Math.abs(columns[0] * rows[1] - columns[1] * rows[0]);
    }

    /** Every file, with folders listed in order of name. */
    public List<Path> files() {
        return rasters.stream().map(Raster::path).toList();
    }

    /** The files whose pixels have been read so far, in the same order. */
    public List<Path> filesUsed() {
        return rasters.stream().filter(Raster::isUsed).map(Raster::path).toList();
    }

    /** A file that states a scale or a unit of its own, which is applied before any that the user gives. */
    public Optional<Path> scaledFile() {
        return rasters.stream().filter(Raster::isScaled).map(Raster::path).findFirst();
    }

    /** What the user should know about the files used so far, such as an assumed datum. */
    public List<String> warnings() {
        Map<String, List<Path>> byWarning = new LinkedHashMap<>();
        for (Raster raster : rasters) {
            for (String warning : raster.isUsed() ? raster.warnings() : List.<String>of()) {
                byWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(raster.path());
            }
        }
        List<String> warnings = new ArrayList<>();
        byWarning.forEach((warning, files) -> warnings.add(files.get(0)
                + (files.size() > 1 ? " (and " + NumberText.count(files.size() - 1, "more file") + "): " : ": ")
                + warning));
        return warnings;
    }

    /** Frees the pixels in memory. */
    @Override
    public void close() {
        cache.clear();
    }
}
