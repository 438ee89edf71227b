package org.slabwave.coverage.internal.job;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.slabwave.coverage.MapGrid;

/**
 * The range and bearing from a site to the cells of one row. A geodesic for each cell would take a twentieth of a map's time, so
 * places are exact at every few columns, and linear between them in the site's azimuthal equidistant plane. Not thread-safe.
 */
final class RowPlaces {
    private static final double MOST_ERROR_CELLS = 1e-3;

    /** A bearing is clockwise from north. */
    record Place(double rangeM, double bearingDeg) {}

    private record Knot(Place place, double eastM, double northM) {}

    private final MapGrid grid;
    private final double siteLatitudeDeg;
    private final double siteLongitudeDeg;
    private final double latitudeDeg;
    private final int siteColumn;
    private final int span;
    // The column at which the present span starts, and the places at its two ends.
    private int start;
    private Knot first;
    private Knot last;

    RowPlaces(MapGrid grid, int row, double siteLatitudeDeg, double siteLongitudeDeg) {
        this.grid = grid;
        this.siteLatitudeDeg = siteLatitudeDeg;
        this.siteLongitudeDeg = siteLongitudeDeg;
        latitudeDeg = grid.latitudeDeg(row);
        siteColumn = (int) grid.column(siteLongitudeDeg);
        // A row turns by under twice its step of longitude in each cell, and n cells bow by n²/8 times that.
        double turnRad = 2 * Math.toRadians(grid.longitudeStepDeg());
        span = Math.max(1, (int) Math.min(grid.columns(), Math.sqrt(8 * MOST_ERROR_CELLS / turnRad)));
        start = siteColumn;
        first = exact(start);
        last = exact(start + span);
    }

    /** Quickest if columns are taken in order. */
    Place at(int column) {
        int offset = Math.floorMod(column - siteColumn, span);
        if (start != column - offset) {
            first = start + span == column - offset ? last : exact(column - offset);
            start = column - offset;
            last = exact(start + span);
        }
        if (offset == 0) {
            return first.place;
        }
        double eastM = first.eastM + (last.eastM - first.eastM) * offset / span;
        double northM = first.northM + (last.northM - first.northM) * offset / span;
        return new Place(Math.sqrt(eastM * eastM + northM * northM), Math.toDegrees(Math.atan2(eastM, northM)));
    }

    private Knot exact(int column) {
        GeodesicData way = Geodesic.WGS84.Inverse(
                siteLatitudeDeg,
                siteLongitudeDeg,
                latitudeDeg,
                grid.longitudeDeg(column),
                GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        double bearingRad = Math.toRadians(way.azi1);
        return new Knot(new Place(way.s12, way.azi1), way.s12 * Math.sin(bearingRad), way.s12 * Math.cos(bearingRad));
    }
}
