package org.slabwave.solver.groundwave.path.error;

import java.util.List;
import org.slabwave.solver.groundwave.path.profile.FieldPoint;
import org.slabwave.solver.groundwave.path.profile.Profile;
import org.slabwave.solver.groundwave.path.profile.Segment;

/** What the assumption of gentle slopes costs, gathered from the source outwards. */
public final class TerrainError {
    private final Profile profile;

    /** For each segment, the steepest slope so far, its own included. */
    private final double[] steepest;

    /** For each segment, the phase lost before it by taking √(1 + z′²) as 1 + z′²/2. */
    private final double[] lostPhaseRad;

    TerrainError(Profile profile) {
        this.profile = profile;
        List<Segment> segments = profile.segments();
        steepest = new double[segments.size()];
        lostPhaseRad = new double[segments.size()];
        steepest[0] = Math.abs(segments.get(0).slope());
        for (int n = 1; n < segments.size(); n++) {
            Segment before = segments.get(n - 1);
            double slope = segments.get(n).slope();
            steepest[n] = Math.max(steepest[n - 1], Math.abs(slope));
            lostPhaseRad[n] = lostPhaseRad[n - 1] + lostPhaseRad(before, before.endM());
        }
    }

    private double lostPhaseRad(Segment segment, double untilM) {
        return profile.propagator().wavenumberPerM() * (untilM - segment.startM()) * Math.pow(segment.slope(), 4) / 8;
    }

    double steepestSlope() {
        return steepest[steepest.length - 1];
    }

    /** The phase lost over the whole profile. */
    double lostPhaseRad() {
        Segment last = profile.segments().get(steepest.length - 1);
        return lostPhaseRad[last.index()] + lostPhaseRad(last, last.endM());
    }

    double at(FieldPoint target) {
        Segment segment = target.segment();
        return 0.3 * Math.pow(steepest[segment.index()], 2)
                + 0.5 * (lostPhaseRad[segment.index()] + lostPhaseRad(segment, target.distanceM()))
                + tilt(profile.segments().get(0))
                + tilt(segment);
    }

    /** On a slope, an upright antenna leans out of the field across the ground and into the field along it. */
    private static double tilt(Segment segment) {
        double slope = Math.abs(segment.slope());
        return 0.5 * slope * (slope + segment.surface().topImpedance().abs());
    }
}
