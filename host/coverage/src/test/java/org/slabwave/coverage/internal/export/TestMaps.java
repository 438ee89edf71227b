package org.slabwave.coverage.internal.export;

import java.util.Arrays;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.MapSite;

/** Maps whose contours and areas are known in closed form. */
final class TestMaps {
    static final String HOSTILE =
            "</script></name>]]><img src=x onerror=\"document.title='broken'\"> &amp; %s <!-- é🌲";

    private TestMaps() {}

    /** The field falls by 1 dB a kilometre from 80 dB, so that the threshold of 60 dB is a circle of 20 km. It ends at 30 km. */
    static CoverageMap.Builder cone(double latitudeDeg, double longitudeDeg) {
        double stepDeg = 0.005;
        double eastStepDeg = stepDeg / Math.cos(Math.toRadians(latitudeDeg));
        MapGrid grid = new MapGrid(
                latitudeDeg + 60 * stepDeg, longitudeDeg - 60 * eastStepDeg, stepDeg, eastStepDeg, 121, 120);
        float[] fieldDb = new float[grid.cells()];
        float[] error = new float[grid.cells()];
        for (int cell = 0; cell < fieldDb.length; cell++) {
            double rangeM = Geodesic.WGS84.Inverse(
                            latitudeDeg, longitudeDeg, grid.latitudeDeg(cell / 121), grid.longitudeDeg(cell % 121))
                    .s12;
            fieldDb[cell] = rangeM > 30_000 ? Float.NaN : (float) (80 - rangeM / 1000);
            error[cell] = rangeM > 27_000 ? 1.5f : 0.125f;
        }
        float[] second = new float[grid.cells()];
        Arrays.fill(second, 1);
        return CoverageMap.builder(grid, fieldDb, error)
                .thresholdDb(60)
                .title(HOSTILE)
                .notes(List.of(HOSTILE, "a bell \u0007 and half a pair \ud83c"))
                .siteIndex(second)
                .sites(List.of(
                        new MapSite("first", latitudeDeg + 0.1, longitudeDeg),
                        new MapSite(HOSTILE, latitudeDeg, longitudeDeg)));
    }
}
