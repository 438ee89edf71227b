package org.slabwave.solver.groundwave.smooth;

import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.groundwave.fock.Terminals;

/**
 * What a {@link Link} leaves out. Each term has the order of the first term dropped, with a coefficient that covers the
 * difference from a sum of spherical harmonics.
 */
final class LinkErrors {
    // W changes by up to this many times the relative change of Q.
    private static final double SENSITIVITY_TO_Q = 3;

    // The waves that matter have |t| up to this over x, and far out up to the second.
    private static final double NEAR_T_TIMES_X = 3;
    private static final double FAR_T = 2;

    // In units of 1/ν²: the near field, times x; the dipole's pattern, over the squared slope; the terms that Fock's
    // theory drops on the ground; and the next term in the length of a high antenna's tangent, over y^2.5.
    private static final double NEAR_FIELD = 2.5;
    private static final double PATTERN = 2;
    private static final double SPHERICITY = 3;
    private static final double SPHERICITY_ALOFT = 3.0 / 20;

    // Covers the error in the roots after the first.
    private static final double ROOT_MARGIN = 1.5;

    /** The depth under the top of the stack to which the wave reaches. */
    final double depthY;

    private final SmoothEarth earth;
    private final double summedY;
    private final double inverseNuSquared;
    private final double valueDispersion;
    private final double slopeDispersion;
    private final double sphericity;
    private final double trappedShiftError;
    private final double exchangeMismatch;

    LinkErrors(SmoothEarth earth, Terminals terminals, double depthY, double sourceDispersion, AntennaGain receiver) {
        this.earth = earth;
        this.depthY = depthY;
        summedY = terminals.summedY();
        inverseNuSquared = 1 / (earth.scale.nu() * earth.scale.nu());
        double qSize = earth.q.abs();
        double dispersion = SENSITIVITY_TO_Q * earth.impedanceDispersion / (1 + qSize) + sourceDispersion;
        valueDispersion = dispersion + receiver.dispersion();
        slopeDispersion = dispersion + receiver.slopeDispersion();
        sphericity = SPHERICITY
                + summedY * (1 + SPHERICITY_ALOFT * summedY * Math.sqrt(summedY))
                + earth.scale.thicknessY(earth.scale.topM());
        double shareInLayers = Math.min(1, 2 * qSize * depthY);
        trappedShiftError = qSize * inverseNuSquared + earth.impedanceDispersion + depthY * shareInLayers;
        // The exchange takes the plane's trapped wave from the sphere's. A TE wave is weak enough for the rest to show.
        exchangeMismatch = earth.polarisation == Polarisation.TE ? square(1 / qSize + summedY) / (2 * qSize) : 0;
    }

    /** The relative error of treating every wave as grazing: of the surface impedance, and of Fresnel's phase. */
    double ofGrazing(double x, double wideAngleShare, boolean isSlope) {
        double inverseX = 1 / x;
        double slopeSquared = square(0.5 * summedY * inverseX);
        double typicalT = NEAR_T_TIMES_X * inverseX + slopeSquared + FAR_T + depthY;
        double geometry =
                NEAR_FIELD * inverseX + slopeSquared * (PATTERN + (1 - wideAngleShare) * x * slopeSquared / 4);
        return (isSlope ? slopeDispersion : valueDispersion) * typicalT + geometry * inverseNuSquared;
    }

    /** Of Fock's theory against a true sphere, on which the wave also spreads less than on a plane, by √(θ/sin θ). */
    double ofSphere(double x) {
        return (sphericity + x * x / 8) * inverseNuSquared + ROOT_MARGIN * x * earth.rootError;
    }

    /** The absolute error of the trapped wave, which curvature is taken to shift as it does the impedance's. */
    double ofTrappedWave(TrappedWave.Exchange exchange, double x, boolean isSlope) {
        return exchange.size(x, isSlope) * Math.min(2, x * trappedShiftError)
                + (exchangeMismatch == 0 ? 0 : exchangeMismatch * exchange.impedanceSize(x, isSlope));
    }

    private static double square(double value) {
        return value * value;
    }
}
