package org.slabwave.solver.march.mesh;

import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;

/** The layouts of a {@link Grading}. They share one ceiling, so that a wave can pass from the first to the second. */
public record PathLayouts(MeshLayout climb, double climbM, MeshLayout rest) {
    /** For antennas up to this height above the ground. */
    public static PathLayouts of(Profile profile, double highestAntennaM, Polarisation polarisation, Grading grading) {
        Resolution resolution = grading.rest();
        if (resolution.coarsens()) {
            MeshLayout only = new MeshLayout(
                    profile, new CoarseningZone(profile, highestAntennaM, resolution), polarisation, resolution);
            return new PathLayouts(only, 0, only);
        }
        double ceilingM = ceilingM(profile, highestAntennaM, resolution);
        MeshLayout rest = stretching(profile, ceilingM, polarisation, resolution);
        MeshLayout climb = grading.climbM() > 0 ? stretching(profile, ceilingM, polarisation, grading.climb()) : rest;
        return new PathLayouts(climb, grading.climbM(), rest);
    }

    private static MeshLayout stretching(
            Profile profile, double ceilingM, Polarisation polarisation, Resolution resolution) {
        return new MeshLayout(profile, new StretchingZone(profile, ceilingM, resolution), polarisation, resolution);
    }

    /** Where a mesh that stretches meets its absorber, above the ground at the source. */
    public static double ceilingM(Profile profile, double highestAntennaM, Resolution resolution) {
        return StretchingZone.ceilingM(profile, highestAntennaM, resolution);
    }

    public MeshLayout of(GroundSegment segment) {
        return segment.startM() < climbM ? climb : rest;
    }

    public int capacity() {
        return Math.max(climb.capacity(), rest.capacity());
    }
}
