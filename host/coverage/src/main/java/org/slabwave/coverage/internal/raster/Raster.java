package org.slabwave.coverage.internal.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.coverage.internal.crs.CoordinateSystem;
import org.slabwave.coverage.internal.crs.CoordinateSystem.Point;
import org.slabwave.coverage.internal.format.Pixels;
import org.slabwave.coverage.internal.format.RasterFile;

/** One file of a mosaic, with those of its pixels that are in memory. */
final class Raster {
    /** Rounding must not open a crack between two tiles. */
    private static final double EDGE_PIXELS = 1e-4;

    private static final ByteBuffer OMITTED = ByteBuffer.allocate(0);

    private final RasterFile file;
    private final Pixels pixels;
    private final WindowCache cache;
    private final double middleX;

    /** By row and then column of windows. Each level is made when it is first needed. */
    private volatile @Nullable AtomicReferenceArray<@Nullable AtomicReferenceArray<@Nullable ByteBuffer>> windows;

    private volatile boolean omitsZeros;

    Raster(RasterFile file, WindowCache cache) {
        this.file = file;
        this.cache = cache;
        pixels = file.pixels();
        middleX = point(pixels.width() / 2.0, pixels.height() / 2.0).x();
    }

    Path path() {
        return file.path();
    }

    CoordinateSystem system() {
        return file.system();
    }

    int width() {
        return pixels.width();
    }

    int height() {
        return pixels.height();
    }

    boolean isUsed() {
        return windows != null;
    }

    /** Whether the file states a scale or a unit that changes its stored numbers. */
    boolean isScaled() {
        return file.values().scale() != 1;
    }

    List<String> warnings() {
        Stream<String> sparse = omitsZeros
                ? Stream.of("it leaves out some blocks and has no no-data value, so they are taken as 0")
                : Stream.empty();
        return Stream.concat(file.warnings().stream(), sparse).toList();
    }

    Point point(double column, double row) {
        return file.placement().point(column, row);
    }

    double column(Point point) {
        return file.placement().column(nearestTurn(point.x()), point.y());
    }

    double row(Point point) {
        return file.placement().row(nearestTurn(point.x()), point.y());
    }

    private double nearestTurn(double x) {
        return Math.abs(middleX - x) > 180 && system().isGeographic() ? x + 360 * Math.rint((middleX - x) / 360) : x;
    }

    boolean covers(double column, double row) {
        return column > -EDGE_PIXELS
                && column < width() + EDGE_PIXELS
                && row > -EDGE_PIXELS
                && row < height() + EDGE_PIXELS;
    }

    /** The value of the pixel that holds this position, or NaN for a void or a position outside. */
    double nearest(double column, double row) {
        return covers(column, row)
                ? value(Math.min((int) column, width() - 1), Math.min((int) row, height() - 1))
                : Double.NaN;
    }

    /** The value of a pixel of the image, or NaN for a void. */
    double value(int column, int row) {
        int across = column / pixels.windowWidth();
        int down = row / pixels.windowHeight();
        ByteBuffer window = cached(across, down);
        if (window == null) {
            window = load(across, down);
        }
        if (window.capacity() == 0) {
            return omitsZeros ? file.values().valueOf(0) : Double.NaN;
        }
        int index = (row - down * pixels.windowHeight() - across) * pixels.windowWidth() + column;
        return file.values().valueOf(pixels.type().get(window, index));
    }

    private @Nullable ByteBuffer cached(int across, int down) {
        var rows = windows;
        var row = rows == null ? null : rows.get(down);
        return row == null ? null : row.get(across);
    }

    private synchronized ByteBuffer load(int across, int down) {
        ByteBuffer loadedMeanwhile = cached(across, down);
        if (loadedMeanwhile != null) {
            return loadedMeanwhile;
        }
        Optional<ByteBuffer> stored;
        try {
            stored = pixels.read(across * pixels.windowWidth(), down * pixels.windowHeight());
        } catch (IOException fault) {
            throw RasterFiles.refusal(path(), fault);
        }
        if (stored.isEmpty() && !file.values().marksVoids()) {
            omitsZeros = true;
        }
        ByteBuffer window = stored.orElse(OMITTED);
        AtomicReferenceArray<@Nullable ByteBuffer> row = rowOfWindows(down);
        row.set(across, window);
        cache.add(window.capacity(), () -> row.set(across, null));
        return window;
    }

    private AtomicReferenceArray<@Nullable ByteBuffer> rowOfWindows(int down) {
        var rows = windows;
        if (rows == null) {
            rows = new AtomicReferenceArray<>((height() - 1) / pixels.windowHeight() + 1);
            windows = rows;
        }
        var row = rows.get(down);
        if (row == null) {
            row = new AtomicReferenceArray<>((width() - 1) / pixels.windowWidth() + 1);
            rows.set(down, row);
        }
        return row;
    }
}
