package org.slabwave.solver.groundwave.path.error;

import org.jspecify.annotations.Nullable;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/**
 * An unbroken climb or descent, such as a bank or one side of a hill. It is the same however finely the profile is sampled.
 *
 * @param before the incline before this one, if any
 * @param riseM negative for a descent
 * @param steepestSlope the magnitude of its steepest slope
 */
record Incline(@Nullable Incline before, double startM, double endM, double riseM, double steepestSlope) {
    /** The last incline once the path goes on along a segment as far as a distance; null while all is level. */
    static @Nullable Incline after(@Nullable Incline last, SurfaceSegment segment, double untilM) {
        double slope = Math.abs(segment.slope());
        double riseM = segment.slope() * (untilM - segment.startM());
        if (riseM == 0) {
            return last;
        }
        return last != null && last.endM == segment.startM() && last.riseM * riseM > 0
                ? new Incline(last.before, last.startM, untilM, last.riseM + riseM, Math.max(last.steepestSlope, slope))
                : new Incline(last, segment.startM(), untilM, riseM, slope);
    }

    double middleM() {
        return (startM + endM) / 2;
    }
}
