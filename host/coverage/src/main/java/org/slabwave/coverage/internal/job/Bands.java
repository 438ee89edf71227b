package org.slabwave.coverage.internal.job;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slabwave.composer.RunOptions;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.internal.radial.PolarField;
import org.slabwave.input.internal.area.Transmitter;

/** The cells of a map in the making: each holds the strongest field so far, and the first site that gave it. */
final class Bands {
    private final MapPlan plan;
    private final MapGrid grid;
    private final float[] fieldsDb;
    private final float[] errors;
    private final float @Nullable [] siteIndices;
    // The most that the field of any site may be, by its error.
    private final float @Nullable [] highestDb;
    private final AtomicInteger unanswered = new AtomicInteger();
    private final AtomicBoolean hasZeros = new AtomicBoolean();

    Bands(MapPlan plan) {
        this.plan = plan;
        grid = plan.grid();
        fieldsDb = band();
        errors = band();
        siteIndices = plan.sites().size() > 1 ? band() : null;
        highestDb = plan.sites().size() > 1 ? band() : null;
    }

    private float[] band() {
        float[] band = new float[grid.cells()];
        Arrays.fill(band, Float.NaN);
        return band;
    }

    void add(int siteIndex, PolarField field, RunOptions options) {
        Transmitter site = plan.sites().get(siteIndex);
        MapExtent extent = MapExtent.of(site, plan.area());
        int firstRow = Math.max(0, (int) grid.row(extent.northDeg()));
        int endRow = Math.min(grid.rows(), (int) grid.row(extent.southDeg()) + 1);
        double centre = grid.column(site.longitudeDeg());
        double halfWidth = extent.halfWidthDeg() / grid.longitudeStepDeg();
        int firstColumn = Math.max(0, (int) (centre - halfWidth));
        int endColumn = Math.min(grid.columns(), (int) (centre + halfWidth) + 1);
        Threads.forEach(endRow - firstRow, options, offset -> {
            int row = firstRow + offset;
            RowPlaces places = new RowPlaces(grid, row, site.latitudeDeg(), site.longitudeDeg());
            for (int column = firstColumn; column < endColumn; column++) {
                RowPlaces.Place place = places.at(column);
                if (place.rangeM() <= plan.area().radiusM()) {
                    offer(row * grid.columns() + column, field.at(place.rangeM(), place.bearingDeg()), siteIndex);
                }
            }
        });
    }

    private void offer(int cell, PolarField.Value value, int siteIndex) {
        float fieldDb = (float) value.fieldDb();
        if (Float.isNaN(fieldDb)) {
            unanswered.incrementAndGet();
            return;
        }
        if (Float.isInfinite(fieldDb)) {
            hasZeros.set(true);
            return;
        }
        if (!(fieldDb <= fieldsDb[cell])) {
            fieldsDb[cell] = fieldDb;
            errors[cell] = (float) value.error();
            if (siteIndices != null) {
                siteIndices[cell] = (float) siteIndex;
            }
        }
        if (highestDb != null) {
            float mostDb = (float) (fieldDb + 20 * Math.log10(1 + value.error()));
            highestDb[cell] = mostDb <= highestDb[cell] ? highestDb[cell] : mostDb;
        }
    }

    /** How many times a site had no field for a cell within its radius. */
    int unanswered() {
        return unanswered.get();
    }

    /** Whether a cell was left out because its field is zero, as it is in a null of the pattern. */
    boolean hasZeros() {
        return hasZeros.get();
    }

    /** Completes the bands. A cell's error allows for a weaker site whose own error could make it the strongest. */
    CoverageMap.Builder finish(RunOptions options) {
        float[] elevationsM = new float[grid.cells()];
        Threads.forEach(grid.rows(), options, row -> {
            for (int column = 0; column < grid.columns(); column++) {
                int cell = row * grid.columns() + column;
                elevationsM[cell] = (float) plan.land().elevationM(grid.latitudeDeg(row), grid.longitudeDeg(column));
                if (highestDb != null) {
                    errors[cell] =
                            (float) Math.max(errors[cell], Math.pow(10, (highestDb[cell] - fieldsDb[cell]) / 20) - 1);
                }
            }
        });
        CoverageMap.Builder map = CoverageMap.builder(grid, fieldsDb, errors).elevationM(elevationsM);
        return siteIndices == null ? map : map.siteIndex(siteIndices);
    }
}
