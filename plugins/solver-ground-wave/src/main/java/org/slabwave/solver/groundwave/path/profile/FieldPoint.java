package org.slabwave.solver.groundwave.path.profile;

/**
 * A point at which the integral is wanted.
 *
 * @param segment the segment under it
 * @param clearanceM its height above the surface
 */
public record FieldPoint(SurfaceSegment segment, double distanceM, double clearanceM) {
    public double elevationM() {
        return segment.elevationAtM(distanceM) + clearanceM;
    }

    /** The height above another segment's line; free of rounding for its own. */
    public double offsetFromM(SurfaceSegment other) {
        return other.index() == segment.index() ? clearanceM : elevationM() - other.elevationAtM(distanceM);
    }
}
