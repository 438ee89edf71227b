package org.slabwave.coverage.internal.export;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;

/**
 * The field's margin over the threshold between two meridians of a map. Nodes lie at the centres of the cells and along the
 * four edges. Each edge also has a second, empty line of nodes in the same place, which closes every contour.
 */
final class MarginLattice {
    /** A centre this close to an edge gives way to the edge's own node. */
    private static final double NEAREST_TO_EDGE_CELLS = 0.1;

    /** A field of zero is −∞ dB, which cannot be interpolated. */
    private static final double LOWEST_MARGIN_DB = -1000;

    private final CoverageMap map;
    private final double thresholdDb;
    private final double[] longitudesDeg;
    private final double[] latitudesDeg;

    MarginLattice(CoverageMap map, double westDeg, double eastDeg) {
        this.map = map;
        thresholdDb = map.thresholdDb().orElseThrow();
        MapGrid grid = map.grid();
        double gapDeg = NEAREST_TO_EDGE_CELLS * grid.longitudeStepDeg();
        longitudesDeg = between(
                westDeg,
                IntStream.range(0, grid.columns())
                        .mapToDouble(grid::longitudeDeg)
                        .filter(centreDeg -> centreDeg > westDeg + gapDeg && centreDeg < eastDeg - gapDeg),
                eastDeg);
        latitudesDeg = between(
                grid.northDeg(), IntStream.range(0, grid.rows()).mapToDouble(grid::latitudeDeg), grid.southDeg());
    }

    private static double[] between(double first, DoubleStream centres, double last) {
        return DoubleStream.concat(
                        DoubleStream.of(first, first), DoubleStream.concat(centres, DoubleStream.of(last, last)))
                .toArray();
    }

    /** Nodes are numbered row by row from the north-west, this many to a row. */
    int columns() {
        return longitudesDeg.length;
    }

    int nodes() {
        return Math.multiplyExact(columns(), latitudesDeg.length);
    }

    double longitudeDeg(int node) {
        return longitudesDeg[node % columns()];
    }

    double latitudeDeg(int node) {
        return latitudesDeg[node / columns()];
    }

    /** NaN where there is no field. */
    double marginDb(int node) {
        int across = node % columns();
        int down = node / columns();
        if (across == 0 || across == columns() - 1 || down == 0 || down == latitudesDeg.length - 1) {
            return Double.NaN;
        }
        MapGrid grid = map.grid();
        int row = Math.max(0, Math.min(down - 2, grid.rows() - 1));
        double column = (longitudesDeg[across] - grid.westDeg()) / grid.longitudeStepDeg() - 0.5;
        double nearest = marginDb(row, (int) Math.round(column));
        if (across > 1 && across < columns() - 2) {
            return nearest;
        }
        int left = (int) Math.floor(column);
        double between = marginDb(row, left) + (column - left) * (marginDb(row, left + 1) - marginDb(row, left));
        return Double.isNaN(between) ? nearest : between;
    }

    private double marginDb(int row, int column) {
        int columns = map.grid().columns();
        double marginDb = map.fieldDb(row * columns + Math.max(0, Math.min(column, columns - 1))) - thresholdDb;
        return Math.max(LOWEST_MARGIN_DB, Math.min(marginDb, -LOWEST_MARGIN_DB));
    }
}
