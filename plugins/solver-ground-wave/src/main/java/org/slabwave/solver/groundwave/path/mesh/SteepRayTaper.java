package org.slabwave.solver.groundwave.path.mesh;

import org.slabwave.solver.groundwave.path.profile.Propagator;

/**
 * Fades out the surface right under a raised antenna. The phase kh²/2d grows without bound there, so the
 * contributions of that part of the surface cancel. A window that is smooth in that phase keeps the cancellation, to about
 * 1e-6, and leaves a finite number of oscillations to integrate. Its weight is 1 for every ray less steep than 2 in 1.
 */
public final class SteepRayTaper {
    private static final double WIDTH_RAD = 60;

    /** The window is the smoothstep polynomial of this degree: the lower half of the terms of (p + (1 − p))ⁿ. */
    private static final int DEGREE = 21;

    /** Over this first part of the window the weight is 1 to within rounding. */
    private static final double FLAT_RAD = WIDTH_RAD / 100;

    private final double fresnelLengthM;
    private final double passedRad;

    public SteepRayTaper(Propagator propagator, double clearanceM) {
        fresnelLengthM = propagator.fresnelLengthM(clearanceM);
        passedRad = propagator.wavenumberPerM() * clearanceM;
    }

    /** The distance from the antenna within which the weight is 0. */
    public double blankWithinM() {
        return fresnelLengthM / (passedRad + WIDTH_RAD);
    }

    /** The weight of the surface at this distance from the antenna. */
    public double weight(double distanceM) {
        double place = (fresnelLengthM / distanceM - passedRad) / WIDTH_RAD;
        if (place <= 0 || place >= 1) {
            return place <= 0 ? 1 : 0;
        }
        double rest = 1 - place;
        double term = 1;
        double sum = 1;
        double restPower = rest;
        for (int n = 1; n <= DEGREE / 2; n++) {
            term *= place * (DEGREE + 1 - n) / n;
            sum = sum * rest + term;
            restPower *= rest;
        }
        return sum * restPower;
    }

    /** Whether the weight differs from 1, by more than a rounding, at this distance. */
    public boolean touches(double distanceM) {
        return fresnelLengthM > distanceM * (passedRad + FLAT_RAD);
    }
}
