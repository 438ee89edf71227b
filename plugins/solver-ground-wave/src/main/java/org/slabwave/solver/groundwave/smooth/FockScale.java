package org.slabwave.solver.groundwave.smooth;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;

/**
 * Turns metres into Fock's variables.
 *
 * @param wavenumberPerM k
 * @param radiusM a, of the ground surface
 * @param topM the height of the top of the stack, from which y counts
 * @param nu ν = (ka/2)^⅓
 */
public record FockScale(double wavenumberPerM, double radiusM, double topM, double nu) {
    /** Stands in for a flat earth's radius, which cancels from the field. */
    public static final Earth STANDARD_EARTH = Earth.ofRefractivity(315);

    private static final double SMALLEST_NU = 3;
    private static final double RADII_PER_HEIGHT = 500;

    // Stands for the infinite Q that a perfect conductor shows to TE waves. It moves the surface by 1e-10 in y.
    private static final Complex PERFECT_CONDUCTOR_Q = new Complex(0, -1e10);

    /** The scale of a stack on this earth. */
    public static FockScale of(LayerStack stack, Earth earth) {
        double radiusM = (earth.isFlat() ? STANDARD_EARTH : earth).radiusM();
        double wavenumberPerM = stack.wavenumberPerM();
        return new FockScale(wavenumberPerM, radiusM, stack.coverHeightM(), Math.cbrt(wavenumberPerM * radiusM / 2));
    }

    /** x. */
    public double x(double rangeM) {
        return nu * rangeM / radiusM;
    }

    /** The range at an x. */
    public double rangeM(double x) {
        return x * radiusM / nu;
    }

    /** y, which is 0 anywhere in the stack. */
    public double y(double heightM) {
        return thicknessY(Math.max(0, heightM - topM));
    }

    /** A vertical distance in the units of y. */
    public double thicknessY(double thicknessM) {
        return wavenumberPerM * thicknessM / nu;
    }

    /** Q. */
    public Complex q(Complex impedance) {
        return impedance.isInfinite()
                ? PERFECT_CONDUCTOR_Q
                : new Complex(nu * impedance.getImaginary(), -nu * impedance.getReal());
    }

    /** The Δ of a Q. */
    Complex impedance(Complex q) {
        return new Complex(-q.getImaginary() / nu, q.getReal() / nu);
    }

    /** The vertical wavenumber in air of the mode t, with Im u ≤ 0. */
    Complex airRootPerM(Complex t) {
        return t.sqrt().multiply(wavenumberPerM / nu);
    }

    /** Whether the sphere is large, and the antennas low, enough for Fock's theory. */
    Acceptance accepts(double sourceHeightM, double receiverHeightM, double highestY) {
        if (nu < SMALLEST_NU) {
            return Acceptance.decline("needs an earth whose radius is nine wavelengths or more");
        }
        double highestM = Math.min(highestY / thicknessY(1), radiusM / RADII_PER_HEIGHT);
        return y(sourceHeightM) + y(receiverHeightM) <= thicknessY(highestM)
                ? Acceptance.accept()
                : Acceptance.decline("needs antennas whose heights above the layers add up to under "
                        + NumberText.length(Math.floor(highestM)) + " at this frequency");
    }
}
