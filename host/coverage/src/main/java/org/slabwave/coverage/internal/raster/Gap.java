package org.slabwave.coverage.internal.raster;

/**
 * Why a mosaic has no value at a place.
 *
 * @param message for the user: it names the place, and the file with the void or the tile wanted
 */
public record Gap(Kind kind, String message) {
    /** The two causes. */
    public enum Kind {
        /** A file covers the place, and marks it as having no data. */
        NO_DATA,
        /** No file covers the place. */
        NO_TILE
    }
}
