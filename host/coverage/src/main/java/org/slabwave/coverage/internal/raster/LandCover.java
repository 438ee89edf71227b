package org.slabwave.coverage.internal.raster;

/** What a land-cover class means to a radio wave. */
public enum LandCover {
    OPEN,
    FOREST,
    BUILT_UP,
    /** Lakes and rivers, and the sea too in a legend that does not tell them apart. */
    WATER,
    SEA
}
