package org.slabwave.solver.groundwave.path.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Problem;
import org.slabwave.solver.groundwave.fock.Phasors;

/**
 * Free space between two points, in coordinates that follow the earth's curve.
 *
 * @param wavenumberPerM k
 * @param bendPerM 1/2a: the angle between a chord and the level, for each metre of chord
 */
public record Propagator(double wavenumberPerM, double bendPerM) {
    public static Propagator of(Problem problem) {
        return new Propagator(
                problem.stack().wavenumberPerM(), 0.5 / problem.earth().radiusM());
    }

    /** Equation (4), for a ray that climbs {@code riseM} to {@code endElevationM}. */
    public double phase(double distanceM, double riseM, double endElevationM) {
        double dip = bendPerM * distanceM;
        return wavenumberPerM
                * (0.5 * riseM * riseM / distanceM + dip * (2 * endElevationM - riseM - dip * distanceM / 6));
    }

    /** The phase that an arc gains by lying at a height. */
    double detourRad(double distanceM, double heightM) {
        return 2 * wavenumberPerM * bendPerM * distanceM * heightM;
    }

    /** The direct wave u₀ of a source at this elevation. */
    public Complex direct(double sourceElevationM, FieldPoint target) {
        double phase = phase(target.distanceM(), target.elevationM() - sourceElevationM, target.elevationM());
        return Phasors.lag(phase).divide(Math.sqrt(target.distanceM()));
    }

    /** √(ik/2π), the factor of equation (3). */
    public Complex kernelFactor() {
        double part = Math.sqrt(wavenumberPerM / (4 * Math.PI));
        return new Complex(part, part);
    }

    /** The phase that a ray of this slope loses because equation (4) takes √(1 + s²) as 1 + s²/2. */
    public double lostPhaseRad(double distanceM, double slope) {
        return wavenumberPerM * distanceM * Math.pow(slope, 4) / 8;
    }

    /** kh²/2: divided by a distance, the phase that an offset h across it adds. */
    public double fresnelLengthM(double offsetM) {
        return 0.5 * wavenumberPerM * offsetM * offsetM;
    }
}
