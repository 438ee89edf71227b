package org.slabwave.coverage.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.coverage.MapGrid;

class RowPlacesTest {
    private static final int CELLS = 301;
    private static final double METRES_PER_DEG = 111e3;

    /** GeographicLib's direct problem must lead from each range and bearing back to the cell's centre. */
    @ParameterizedTest
    @CsvSource({"44.5, -71.5, 0.0008", "0, 0, 0.00001", "-80, 179.99, 0.003", "60, 10, 0.1", "-5, -179, 0.02"})
    void eachPlaceIsWithinAThousandthOfACell(double latitudeDeg, double longitudeDeg, double stepDeg) {
        double longitudeStepDeg = stepDeg / Math.cos(Math.toRadians(latitudeDeg));
        MapGrid grid = new MapGrid(
                latitudeDeg + 0.45 * CELLS * stepDeg,
                longitudeDeg - 0.6 * CELLS * longitudeStepDeg,
                stepDeg,
                longitudeStepDeg,
                CELLS,
                CELLS);
        for (int row = 0; row < CELLS; row += 27) {
            RowPlaces places = new RowPlaces(grid, row, latitudeDeg, longitudeDeg);
            for (int column = 0; column < CELLS; column++) {
                RowPlaces.Place place = places.at(column);
                GeodesicData end = Geodesic.WGS84.Direct(latitudeDeg, longitudeDeg, place.bearingDeg(), place.rangeM());
                double missM = Geodesic.WGS84.Inverse(
                                end.lat2, end.lon2, grid.latitudeDeg(row), grid.longitudeDeg(column))
                        .s12;
                assertEquals(0, missM / (stepDeg * METRES_PER_DEG), 1e-3);
            }
        }
    }
}
