package org.slabwave.input.internal.area;

import org.slabwave.api.scenario.Source;

/**
 * A source at a place on WGS 84.
 *
 * @param bearingDeg where the source's x axis points, clockwise from north
 */
public record Transmitter(String name, double latitudeDeg, double longitudeDeg, double bearingDeg, Source source) {
    /** The bearing at which x is east and y north. */
    public static final double EAST_DEG = 90;
}
