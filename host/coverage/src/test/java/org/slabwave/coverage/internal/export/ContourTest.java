package org.slabwave.coverage.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.CoveredArea;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.internal.export.Contour.Corner;
import org.slabwave.coverage.internal.export.Contour.Polygon;

class ContourTest {
    /** Positive for an anticlockwise ring. */
    private static double areaM2(List<Corner> ring) {
        PolygonArea polygon = new PolygonArea(Geodesic.WGS84, false);
        ring.forEach(corner -> polygon.AddPoint(corner.latitudeDeg(), corner.longitudeDeg()));
        return polygon.Compute(false, true).area;
    }

    @ParameterizedTest
    @CsvSource({"44, -72, 1", "51.5, 0, 1", "-17, 179.95, 2", "-78, -179.9, 2", "0, 180, 2"})
    void aConesContourIsACircle(double latitudeDeg, double longitudeDeg, int parts) {
        CoverageMap map = TestMaps.cone(latitudeDeg, longitudeDeg).build();
        List<Polygon> polygons = Contour.of(map);
        assertEquals(parts, polygons.size());
        double areaM2 = 0;
        for (Polygon polygon : polygons) {
            areaM2 += areaM2(polygon.rings().get(0));
            assertEquals(1, polygon.lines().size());
            for (Corner corner : polygon.lines().get(0)) {
                double eastDeg = polygon.wrappedLongitudeDeg(corner);
                assertTrue(Math.abs(eastDeg) <= 180);
                assertEquals(
                        20_000,
                        Geodesic.WGS84.Inverse(latitudeDeg, longitudeDeg, corner.latitudeDeg(), eastDeg).s12,
                        15);
            }
        }
        assertEquals(1, areaM2 / (Math.PI * 20e3 * 20e3), 1e-3);
        CoveredArea area = CoveredArea.of(map);
        assertEquals(1, area.coveredM2() / (Math.PI * 20e3 * 20e3), 0.01);
        assertEquals(1, area.mappedM2() / (Math.PI * 30e3 * 30e3), 0.01);
        // An error of 1/8 spans 1.02 dB up and 1.16 dB down. Beyond 27 km no digit is good.
        double uncertainKm2 = Math.PI * (21.02 * 21.02 - 18.84 * 18.84 + 30 * 30 - 27 * 27);
        assertEquals(1, area.uncertainM2() / (1e6 * uncertainKm2), 0.03);
    }

    @Test
    void theEdgeOfTheMapIsNoContour() {
        CoverageMap map = TestMaps.cone(44, -72).thresholdDb(0).build();
        assertEquals(1, Contour.of(map).size());
        assertEquals(List.of(), Contour.lines(map));
        assertEquals(
                List.of(), Contour.of(TestMaps.cone(44, -72).thresholdDb(90).build()));
    }

    @Test
    void polygonsHoldJustTheCoveredCellsOfARandomMap() {
        Random random = new Random(4);
        MapGrid grid = new MapGrid(1, 179.803, 0.01, 0.01, 40, 30);
        float[] choices = {Float.NaN, Float.NEGATIVE_INFINITY, -3, 0, 0, 1, 2, 5, 9, 20};
        float[] fieldDb = new float[grid.cells()];
        for (int cell = 0; cell < fieldDb.length; cell++) {
            fieldDb[cell] = choices[random.nextInt(choices.length)];
        }
        int[] holders = new int[grid.cells()];
        for (Polygon polygon : Contour.of(CoverageMap.builder(grid, fieldDb, new float[grid.cells()])
                .thresholdDb(0)
                .build())) {
            Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (int n = 0; n < polygon.rings().size(); n++) {
                List<Corner> ring = polygon.rings().get(n);
                assertEquals(ring.get(0), ring.get(ring.size() - 1));
                assertEquals(n == 0, areaM2(ring) > 0);
                shape.moveTo(ring.get(0).longitudeDeg(), ring.get(0).latitudeDeg());
                ring.forEach(corner -> shape.lineTo(corner.longitudeDeg(), corner.latitudeDeg()));
            }
            for (int cell = 0; cell < holders.length; cell++) {
                holders[cell] += shape.contains(grid.longitudeDeg(cell % 40), grid.latitudeDeg(cell / 40)) ? 1 : 0;
            }
        }
        for (int cell = 0; cell < holders.length; cell++) {
            assertEquals(fieldDb[cell] >= 0 ? 1 : 0, holders[cell], "cell " + cell);
        }
    }
}
