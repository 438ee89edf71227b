package org.slabwave.solver.groundwave.path.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.solver.groundwave.fock.Phasors;

/**
 * A receiver, as a point of the integral equation and a gain.
 *
 * @param heightM above the local ground
 * @param gain the factor, for both antennas, from W at the target to the receiver's own
 * @param sourceClearanceM the source's height above the surface
 */
public record ReceiverPoint(FieldPoint target, double heightM, Complex gain, double sourceClearanceM) {
    public static ReceiverPoint of(SurfaceProfile profile, double rangeM, double heightM) {
        SurfaceSegment segment = profile.segmentAt(rangeM);
        ImpedanceSurface.Antenna antenna = segment.surface().antennaAt(heightM);
        // A level above the ground is a longer way round the earth, and range is measured along the ground.
        Complex detour = Phasors.lag(
                profile.propagator().detourRad(rangeM, segment.surface().levelM()));
        return new ReceiverPoint(
                new FieldPoint(segment, Math.min(rangeM, segment.endM()), antenna.clearanceM()),
                heightM,
                antenna.gain().multiply(profile.source().gain()).multiply(detour),
                profile.source().clearanceM());
    }

    public double rangeM() {
        return target.distanceM();
    }

    /** The slope of the ray that the ground reflects, were it level. */
    public double reflectedSlope() {
        return (sourceClearanceM + target.clearanceM()) / rangeM();
    }

    /** Whether that ray is steeper than 45°, where the assumption of small angles fails altogether. */
    public boolean isTooSteep() {
        return !(reflectedSlope() <= 1);
    }
}
