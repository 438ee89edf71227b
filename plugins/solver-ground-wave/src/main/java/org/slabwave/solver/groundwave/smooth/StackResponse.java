package org.slabwave.solver.groundwave.smooth;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.numerics.poles.PoleSearch;
import org.slabwave.numerics.poles.Sheet;
import org.slabwave.numerics.poles.SurfaceImpedance;

/**
 * The impedance and height gain that a stack shows to one polarisation near grazing, and the waves that it binds. The
 * methods here take Δ and G at λ = k; how fast they change away from it is what that approximation costs.
 */
public final class StackResponse {
    private static final double DIFFERENCE_STEP = 1e-7;

    // The λ/k − 1 that stands for grazing. At zero itself a region's direct and reflected waves are each infinite.
    private static final double GRAZING = 5e-17;

    // A lossless layer's pole may lie on the growing side of the axis by this much, through rounding.
    private static final double ROUNDING_SHARE = 1e-9;

    /**
     * A pole whose wave decays upwards, and does not grow with range.
     *
     * @param uPerM its vertical wavenumber in air
     * @param offsetPerM λ − k
     * @param weight its residue, against that of a constant impedance with its pole at the same u
     */
    record BoundWave(Complex uPerM, Complex offsetPerM, Complex weight) {}

    private final LayerStack stack;
    private final Sheet sheet;
    private final SurfaceImpedance surface;
    private final SolverContext context;

    /** For a stack under air, in which some region takes a source at the top. */
    public StackResponse(LayerStack stack, Polarisation polarisation, SolverContext context) {
        this.stack = stack;
        this.context = context;
        Spectrum spectrum = context.spectrum(stack, stack.coverHeightM());
        sheet = Sheet.of(spectrum, polarisation);
        surface = SurfaceImpedance.of(spectrum, polarisation);
    }

    /** Δ at λ = k. For TE waves it is an admittance, and is infinite on a perfect conductor. */
    public Complex impedance() {
        return sheet.polarisation() == Polarisation.TM
                ? sheet.spectrum().surfaceImpedance()
                : surface.at(grazingOffsetPerM());
    }

    /** Δ at any λ − k. */
    Complex impedance(Complex offsetPerM) {
        return surface.at(offsetPerM);
    }

    /** The λ − k of a grazing wave. */
    Complex grazingOffsetPerM() {
        return new Complex(GRAZING * stack.wavenumberPerM());
    }

    /** G under the top of the stack: the wave's vertical field there, against that just above the top. */
    Complex gain(double heightM, Complex offsetPerM) {
        return isShorted(heightM, Polarisation.TE)
                ? Complex.ZERO
                : surface.heightGain(heightM, offsetPerM).divide(verticalConstant(heightM));
    }

    /** The wave's radial field under the top of the stack, in the same measure. */
    Complex slopeGain(double heightM, Complex offsetPerM) {
        return isShorted(heightM, Polarisation.TM) ? Complex.ZERO : surface.slopeGain(heightM, offsetPerM);
    }

    /** Whether a perfect conductor leaves no field here: within it, or on it for the given polarisation. */
    boolean isShorted(double heightM, Polarisation onSurface) {
        return stack.below().isPerfectConductor()
                && (stack.mediumAt(heightM).isPerfectConductor()
                        || (sheet.polarisation() == onSurface
                                && heightM <= stack.topM(stack.size() - 1) + LayerStack.INTERFACE_WIDTH_M));
    }

    /** The wave's field across its path over its vertical field, against the same in air: εv for TM, and μ for TE. */
    Complex verticalConstant(double heightM) {
        MediumConstants medium = stack.mediumAt(heightM);
        return sheet.polarisation() == Polarisation.TM
                ? medium.verticalPermittivity()
                : new Complex(medium.permeability());
    }

    /** λ − k for a vertical wavenumber in air. */
    Complex offsetPerM(Complex uPerM) {
        return sheet.offsetPerM(sheet.sigmaOfVerticalWavenumber(uPerM));
    }

    /** The vertical wavenumber in air at which a constant Δ has its pole. */
    Complex impedancePolePerM() {
        return impedance().multiply(new Complex(0, -stack.wavenumberPerM()));
    }

    /** The bound waves that are found from the pole of Δ and, if asked, from the modes of the layers. */
    List<BoundWave> boundWaves(boolean withLayerModes) {
        List<Complex> guesses = new ArrayList<>(List.of(sheet.sigmaOfVerticalWavenumber(impedancePolePerM())));
        if (withLayerModes) {
            guesses.addAll(PoleSearch.guesses(sheet));
        }
        List<BoundWave> waves = new ArrayList<>();
        for (Complex sigma : PoleSearch.from(guesses, sheet, context::checkCancelled)) {
            Complex uPerM = sheet.verticalWavenumberPerM(sigma);
            if (uPerM.getReal() > 0 && uPerM.getImaginary() < ROUNDING_SHARE * uPerM.getReal()) {
                waves.add(new BoundWave(uPerM, sheet.offsetPerM(sigma), weight(sigma)));
            }
        }
        return waves;
    }

    private Complex weight(Complex sigma) {
        Complex ahead = sigma.multiply(1 + DIFFERENCE_STEP);
        Complex behind = sigma.multiply(1 - DIFFERENCE_STEP);
        // The slope in u of u + ikΔ, which is zero at the pole.
        Complex slope = surface.at(sheet.offsetPerM(ahead))
                .subtract(surface.at(sheet.offsetPerM(behind)))
                .divide(sheet.verticalWavenumberPerM(ahead).subtract(sheet.verticalWavenumberPerM(behind)))
                .multiply(new Complex(0, stack.wavenumberPerM()))
                .add(1);
        // λ³ H0(λρ) dλ, against its value at k, for the same du.
        return sheet.offsetPerM(sigma)
                .divide(stack.wavenumberPerM())
                .add(1)
                .pow(1.5)
                .divide(slope);
    }
}
