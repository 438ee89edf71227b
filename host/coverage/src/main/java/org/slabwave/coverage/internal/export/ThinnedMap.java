package org.slabwave.coverage.internal.export;

import java.util.function.IntToDoubleFunction;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;

/** A map of the same area in fewer cells, each with the values of the old cell under its centre. */
final class ThinnedMap {
    private ThinnedMap() {}

    static CoverageMap of(CoverageMap map, int stride) {
        MapGrid fine = map.grid();
        int columns = (fine.columns() - 1) / stride + 1;
        int rows = (fine.rows() - 1) / stride + 1;
        MapGrid grid = new MapGrid(
                fine.northDeg(),
                fine.westDeg(),
                fine.latitudeStepDeg() * fine.rows() / rows,
                fine.longitudeStepDeg() * fine.columns() / columns,
                columns,
                rows);
        CoverageMap.Builder thinned = CoverageMap.builder(
                        grid, band(fine, grid, map::fieldDb), band(fine, grid, map::error))
                .elevationM(band(fine, grid, map::elevationM))
                .title(map.title())
                .unit(map.unit())
                .sites(map.sites())
                .notes(map.notes());
        if (map.sites().size() > 1) {
            thinned.siteIndex(band(fine, grid, map::siteIndex));
        }
        map.thresholdDb().ifPresent(thinned::thresholdDb);
        return thinned.build();
    }

    private static float[] band(MapGrid fine, MapGrid grid, IntToDoubleFunction value) {
        float[] band = new float[grid.cells()];
        for (int cell = 0; cell < band.length; cell++) {
            int under = fine.cell(grid.latitudeDeg(cell / grid.columns()), grid.longitudeDeg(cell % grid.columns()));
            band[cell] = (float) value.applyAsDouble(under);
        }
        return band;
    }
}
