package org.slabwave.solver.groundwave.path.profile;

/**
 * A piece of the path with one slope and one surface. The field is smooth within it, as a function of the square root of
 * the distance from its start.
 *
 * @param index its place along the path, from 0
 * @param startElevationM relative to the surface under the source
 */
public record SurfaceSegment(
        int index, double startM, double endM, double startElevationM, double slope, ImpedanceSurface surface) {
    /** The elevation of the segment's straight line, which may be continued past its ends. */
    public double elevationAtM(double distanceM) {
        return startElevationM + slope * (distanceM - startM);
    }

    public double lengthM() {
        return endM - startM;
    }
}
