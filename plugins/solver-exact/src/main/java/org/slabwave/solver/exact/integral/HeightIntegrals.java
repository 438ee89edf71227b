package org.slabwave.solver.exact.integral;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.DipoleIntegrand;
import org.slabwave.numerics.spectrum.DipoleTerms;

/** What the integrals at one receiver height share, whatever the range. Immutable. */
final class HeightIntegrals {
    // Beyond this a wave is lost to underflow.
    private static final double MOST_LOSS_NEPERS = 750;

    // A wave that has lost this much no longer carries its phase's rounding into the spectrum.
    private static final double FADED_NEPERS = 20;

    final Spectrum spectrum;
    final double heightM;
    final FieldPart part;
    final DipoleIntegrand integrand;
    final double decayDistanceM;

    /** What a grazing wave loses between the source's height and this one. */
    final double lossNepers;

    /** The radians of vertical phase in the spectrum, whose rounding is its noise. */
    final double phaseRadians;

    HeightIntegrals(Spectrum spectrum, DipoleTerms dipole, double heightM, FieldPart part) {
        this.spectrum = spectrum;
        this.heightM = heightM;
        this.part = part;
        LayerStack stack = spectrum.stack();
        integrand = dipole.integrand(stack, heightM);
        decayDistanceM = spectrum.decayDistanceM(heightM, part);
        double lowM = Math.min(heightM, spectrum.sourceHeightM());
        double highM = Math.max(heightM, spectrum.sourceHeightM());
        boolean byEcho = part == FieldPart.SCATTERED && stack.layerAt(lowM) == stack.layerAt(highM);
        double loss = 0;
        double phase = 0;
        for (int layer = 0; layer < stack.size(); layer++) {
            double topM = Math.min(stack.topM(layer), Math.max(highM, stack.bottomM(0)));
            double bottomM = Math.max(stack.bottomM(layer), Math.min(lowM, stack.topM(stack.size() - 1)));
            MediumConstants medium = stack.medium(layer);
            if (topM <= bottomM || medium.isPerfectConductor()) {
                continue;
            }
            double betweenM = byEcho && layer == stack.layerAt(lowM)
                    ? Math.min(2 * stack.topM(layer) - lowM - highM, lowM + highM - 2 * stack.bottomM(layer))
                    : Math.min(topM, highM) - Math.max(bottomM, lowM);
            if (betweenM > 0) {
                loss += betweenM * grazingLossPerM(medium, stack.wavenumberPerM());
            }
            Complex wavenumber = Polarisation.TE.squaredIndex(medium).sqrt().multiply(stack.wavenumberPerM());
            double livelyM = Math.min(2 * (topM - bottomM), FADED_NEPERS / Math.abs(wavenumber.getImaginary()));
            phase += wavenumber.abs() * Math.max(livelyM, betweenM);
        }
        lossNepers = Math.min(loss, MOST_LOSS_NEPERS);
        phaseRadians = phase;
    }

    /** Re v at λ = k, for whichever polarisation loses more. */
    private static double grazingLossPerM(MediumConstants medium, double k) {
        double most = 0;
        for (Polarisation polarisation : Polarisation.values()) {
            Complex square =
                    Complex.ONE.subtract(polarisation.squaredIndex(medium)).multiply(polarisation.anisotropy(medium));
            most = Math.max(most, Math.sqrt(Math.max(0, square.abs() + square.getReal()) / 2));
        }
        return k * most;
    }
}
