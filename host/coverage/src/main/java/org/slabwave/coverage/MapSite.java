package org.slabwave.coverage;

/** A transmitter as a map marks it. North and east are positive, on WGS 84. */
public record MapSite(String name, double latitudeDeg, double longitudeDeg) {
    /** Checks the place. */
    public MapSite {
        if (!(Math.abs(latitudeDeg) <= 90) || !Double.isFinite(longitudeDeg)) {
            throw new IllegalArgumentException(
                    "site " + name + ": the latitude must be from -90° to 90°, and the longitude finite");
        }
    }
}
