package org.slabwave.solver.march.mesh;

import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.GroundSegment;
import org.slabwave.solver.march.profile.Profile;

/** The layouts of a {@link Grading}. They share one ceiling, so that a wave can pass from the first to the second. */
public record PathLayouts(MeshLayout climb, double climbM, MeshLayout rest) {
    /** For antennas up to this height above the ground. */
    public static PathLayouts of(Profile profile, double highestAntennaM, Polarisation polarisation, Grading grading) {
        double ceilingM = MeshLayout.ceilingM(profile, highestAntennaM, grading.rest());
        MeshLayout rest = new MeshLayout(profile, ceilingM, polarisation, grading.rest());
        MeshLayout climb =
                grading.climbM() > 0 ? new MeshLayout(profile, ceilingM, polarisation, grading.climb()) : rest;
        return new PathLayouts(climb, grading.climbM(), rest);
    }

    public MeshLayout of(GroundSegment segment) {
        return segment.startM() < climbM ? climb : rest;
    }

    public int capacity() {
        return Math.max(climb.capacity(), rest.capacity());
    }
}
