package org.slabwave.coverage;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A finished map: the field in each cell of a {@link MapGrid}, with its error. {@link MapFiles} writes it.
 *
 * <p>A cell is named by its index, as {@link MapGrid#cell} gives it.
 */
public final class CoverageMap {
    private final MapGrid grid;
    private final float[] fieldDb;
    private final float[] error;
    private final float @Nullable [] siteIndex;
    private final float @Nullable [] elevationM;
    private final String unit;
    private final String title;
    private final OptionalDouble thresholdDb;
    private final List<MapSite> sites;
    private final List<String> notes;

    private CoverageMap(Builder builder) {
        grid = builder.grid;
        fieldDb = builder.fieldDb;
        error = builder.error;
        siteIndex = builder.siteIndex;
        elevationM = builder.elevationM;
        unit = builder.unit;
        title = builder.title;
        thresholdDb = builder.thresholdDb;
        sites = builder.sites;
        notes = builder.notes;
    }

    /** Starts a map from its two main bands. Bands are large, so the map keeps the arrays: do not change them later. */
    public static Builder builder(MapGrid grid, float[] fieldDb, float[] error) {
        return new Builder(grid, fieldDb, error);
    }

    /** Where the cells are. */
    public MapGrid grid() {
        return grid;
    }

    /** The field in {@link #unit()}. It is NaN where none was computed, as beyond the radius. */
    public float fieldDb(int cell) {
        return fieldDb[cell];
    }

    /** The field's estimated relative error. At 1 or more, no digit is good. */
    public float error(int cell) {
        return error[cell];
    }

    /** The index in {@link #sites()} of the site that the field is from, or −1 if there is no field or no site. */
    public int siteIndex(int cell) {
        if (Float.isNaN(fieldDb[cell]) || sites.isEmpty()) {
            return -1;
        }
        return siteIndex == null ? 0 : (int) siteIndex[cell];
    }

    /** The ground's elevation, or NaN if it is not known. */
    public float elevationM(int cell) {
        return elevationM == null ? Float.NaN : elevationM[cell];
    }

    /** The field's unit, such as dB(µV/m). */
    public String unit() {
        return unit;
    }

    /** The heading of pictures and pages. */
    public String title() {
        return title;
    }

    /** The least field that counts as covered, in {@link #unit()}. */
    public OptionalDouble thresholdDb() {
        return thresholdDb;
    }

    /** The transmitters. */
    public List<MapSite> sites() {
        return sites;
    }

    /** What a reader of the map should know, such as the frequency and any warnings. */
    public List<String> notes() {
        return notes;
    }

    /** Collects the parts of a map. */
    public static final class Builder {
        private final MapGrid grid;
        private final float[] fieldDb;
        private final float[] error;
        private float @Nullable [] siteIndex;
        private float @Nullable [] elevationM;
        private String unit = "dB(µV/m)";
        private String title = "Coverage";
        private OptionalDouble thresholdDb = OptionalDouble.empty();
        private List<MapSite> sites = List.of();
        private List<String> notes = List.of();

        private Builder(MapGrid grid, float[] fieldDb, float[] error) {
            this.grid = grid;
            this.fieldDb = checked("field", fieldDb);
            this.error = checked("error", error);
        }

        /** Which site each cell's field is from, counted from 0. A map of several sites needs it. */
        public Builder siteIndex(float[] band) {
            siteIndex = checked("site", band);
            return this;
        }

        /** The ground's elevation, for shaded relief; NaN where it is not known. */
        public Builder elevationM(float[] band) {
            elevationM = checked("elevation", band);
            return this;
        }

        /** The field's unit; dB(µV/m) unless set. */
        public Builder unit(String unit) {
            this.unit = unit;
            return this;
        }

        /** The heading of pictures and pages. */
        public Builder title(String title) {
            this.title = title;
            return this;
        }

        /** The least field that counts as covered. */
        public Builder thresholdDb(double thresholdDb) {
            if (!Double.isFinite(thresholdDb)) {
                throw new IllegalArgumentException("the threshold must be finite");
            }
            this.thresholdDb = OptionalDouble.of(thresholdDb);
            return this;
        }

        /** The transmitters. */
        public Builder sites(List<MapSite> sites) {
            this.sites = List.copyOf(sites);
            return this;
        }

        /** Sentences for the reader of the map. */
        public Builder notes(List<String> notes) {
            this.notes = List.copyOf(notes);
            return this;
        }

        /** Checks that each field is from one of the sites. */
        public CoverageMap build() {
            if (siteIndex == null && sites.size() > 1) {
                throw new IllegalArgumentException("a map of several sites must say which each cell's field is from");
            }
            for (int cell = 0; siteIndex != null && cell < siteIndex.length; cell++) {
                if (!Float.isNaN(fieldDb[cell]) && !(siteIndex[cell] >= 0 && siteIndex[cell] < sites.size())) {
                    throw new IllegalArgumentException("cell " + cell + " has a field from none of the sites");
                }
            }
            return new CoverageMap(this);
        }

        private float[] checked(String name, float[] band) {
            if (band.length != grid.cells()) {
                throw new IllegalArgumentException(
                        "the " + name + " band has " + band.length + " cells, and the grid " + grid.cells());
            }
            return band;
        }
    }
}
