package org.slabwave.coverage.internal.raster;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.slabwave.coverage.internal.crs.CoordinateSystem;
import org.slabwave.coverage.internal.crs.CoordinateSystem.Point;

/** Picks the few rasters that may cover a place, so that a sample costs the same in a folder of any size. */
final class RasterIndex {
    private static final int SQUARES_PER_DEGREE = 16;
    private static final int SQUARES_ROUND_THE_GLOBE = 360 * SQUARES_PER_DEGREE;

    /** For the curve of a square's sides in a projection, as a share of its size. */
    private static final double MARGIN = 0.25;

    private final Raster[] rasters;
    private final Map<Integer, Raster[]> bySquare = new ConcurrentHashMap<>();

    RasterIndex(List<Raster> rasters) {
        this.rasters = rasters.toArray(Raster[]::new);
    }

    /** Those that cover the place or lie within a pixel of it, and perhaps others, in the mosaic's order. */
    Raster[] near(double latitudeDeg, double longitudeDeg) {
        if (rasters.length == 1) {
            return rasters;
        }
        int up = (int) Math.floor(latitudeDeg * SQUARES_PER_DEGREE);
        int across = Math.floorMod((long) Math.floor(longitudeDeg * SQUARES_PER_DEGREE), SQUARES_ROUND_THE_GLOBE);
        Integer square = up * SQUARES_ROUND_THE_GLOBE + across;
        Raster[] known = bySquare.get(square);
        return known != null ? known : bySquare.computeIfAbsent(square, key -> search(up, across));
    }

    private Raster[] search(int up, int across) {
        Map<CoordinateSystem, List<Point>> outlines = new HashMap<>();
        return List.of(rasters).stream()
                .filter(raster -> {
                    List<Point> outline =
                            outlines.computeIfAbsent(raster.system(), system -> outline(system, up, across));
                    return mayOverlap(outline, raster::column, raster.width())
                            && mayOverlap(outline, raster::row, raster.height());
                })
                .toArray(Raster[]::new);
    }

    /** Three by three points of a square. */
    private static List<Point> outline(CoordinateSystem system, int up, int across) {
        return IntStream.range(0, 9)
                .mapToObj(n -> system.project(
                        (up + Math.floorDiv(n, 3) / 2.0) / SQUARES_PER_DEGREE,
                        (across + n % 3 / 2.0) / SQUARES_PER_DEGREE))
                .toList();
    }

    /** True too if some point has no position. */
    private static boolean mayOverlap(List<Point> outline, ToDoubleFunction<Point> position, int pixels) {
        DoubleSummaryStatistics span = outline.stream().mapToDouble(position).summaryStatistics();
        double margin = 1 + MARGIN * (span.getMax() - span.getMin());
        return !(span.getMax() + margin < 0 || span.getMin() - margin > pixels);
    }
}
