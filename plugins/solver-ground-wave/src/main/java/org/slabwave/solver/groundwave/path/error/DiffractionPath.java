package org.slabwave.solver.groundwave.path.error;

import org.jspecify.annotations.Nullable;
import org.slabwave.solver.groundwave.path.profile.Propagator;

/**
 * The shortest route from the source to a point that stays above the terrain: straight rays from crest to crest.
 *
 * @param before the route to the last crest before the point; null at the source
 * @param steepestSlope the magnitude of the steepest ray's slope
 * @param lostPhaseRad the phase that the assumption of small angles loses along the rays
 */
record DiffractionPath(
        @Nullable DiffractionPath before,
        double distanceM,
        double elevationM,
        double steepestSlope,
        double lostPhaseRad) {
    static DiffractionPath atSource(double elevationM) {
        return new DiffractionPath(null, 0, elevationM, 0, 0);
    }

    /** The route to a farther point, given that no terrain between this route's end and that point stands in the way. */
    DiffractionPath to(double toM, double toElevationM, Propagator propagator) {
        DiffractionPath crest = this;
        while (crest.before != null
                && crest.before.slopeTo(toM, toElevationM) >= crest.before.slopeTo(crest.distanceM, crest.elevationM)) {
            crest = crest.before;
        }
        double slope = crest.slopeTo(toM, toElevationM);
        return new DiffractionPath(
                crest,
                toM,
                toElevationM,
                Math.max(crest.steepestSlope, Math.abs(slope)),
                crest.lostPhaseRad + propagator.lostPhaseRad(toM - crest.distanceM, slope));
    }

    /** Whether the route is one ray, which passes over no crest. */
    boolean isLineOfSight() {
        return before == null || before.before == null;
    }

    private double slopeTo(double toM, double toElevationM) {
        return (toElevationM - elevationM) / (toM - distanceM);
    }
}
