package org.slabwave.numerics.poles;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;

/**
 * A stack's surface impedance for the waves of one polarisation, at any horizontal wavenumber λ. Thread-safe.
 *
 * <p>Each wave has one solution φ(z) of {@link Spectrum}'s equation that meets the boundary condition at the bottom of
 * the stack. Here it is scaled to 1 at the top. It is the horizontal H for TM waves, and the horizontal E for TE. A
 * wave is named by its offset λ − k, and the ground's vertical wavenumber is that of the sheet whose cuts run straight
 * down.
 */
public final class SurfaceImpedance {
    private final Sheet sheet;
    private final LayerStack stack;

    private SurfaceImpedance(Sheet sheet) {
        this.sheet = sheet;
        stack = sheet.spectrum().stack();
    }

    /**
     * The impedance of a spectrum's stack.
     *
     * @param sourceOnTop the spectrum of a source at the stack's {@linkplain LayerStack#coverHeightM top}, under air
     */
    public static SurfaceImpedance of(Spectrum sourceOnTop, Polarisation polarisation) {
        LayerStack stack = sourceOnTop.stack();
        if (sourceOnTop.sourceHeightM() != stack.coverHeightM()
                || !stack.above().equals(MediumConstants.AIR)) {
            throw new IllegalArgumentException("a surface impedance needs a source on top of the layers, under air");
        }
        return new SurfaceImpedance(Sheet.of(sourceOnTop, polarisation));
    }

    /**
     * Δ = φ′/(ikw) at the top. For TM waves that is the impedance over η. For TE waves it is η over the impedance, and is
     * infinite on a perfect conductor. Either way, a wave at grazing angle ψ is reflected by (sin ψ − Δ)/(sin ψ + Δ).
     */
    public Complex at(Complex offsetPerM) {
        if (stack.medium(1).isPerfectConductor()) {
            return sheet.polarisation() == Polarisation.TM ? Complex.ZERO : Complex.INF;
        }
        WaveBatch batch = wave(offsetPerM);
        // With source and receiver at the top, g = 1/(u + ikΔ).
        return kernel(Kernel.VALUE, stack.coverHeightM(), batch)
                .reciprocal()
                .subtract(batch.verticalWavenumberPerM(HalfSpace.UPPER, sheet.polarisation())
                        .get(0))
                .divide(new Complex(0, stack.wavenumberPerM()));
    }

    /** φ at a height under the top of the stack. */
    public Complex heightGain(double heightM, Complex offsetPerM) {
        return relativeToTop(Kernel.VALUE, heightM, offsetPerM);
    }

    /** φ′/(ikw) at a height under the top of the stack. It is continuous, and tends to Δ at the top. */
    public Complex slopeGain(double heightM, Complex offsetPerM) {
        return relativeToTop(Kernel.RECEIVER_SLOPE, heightM, offsetPerM).divide(new Complex(0, stack.wavenumberPerM()));
    }

    private Complex relativeToTop(Kernel kernel, double heightM, Complex offsetPerM) {
        if (stack.layerAt(heightM) == 0) {
            throw new IllegalArgumentException(NumberText.length(heightM) + " is not under the top of the layers");
        }
        if (stack.mediumAt(heightM).isPerfectConductor()) {
            return Complex.ZERO;
        }
        WaveBatch batch = wave(offsetPerM);
        return kernel(kernel, heightM, batch).divide(kernel(Kernel.VALUE, stack.coverHeightM(), batch));
    }

    /** Either sign of the air's root u gives the same φ. This one keeps g finite at the pole of a bound wave. */
    private WaveBatch wave(Complex offsetPerM) {
        SheetWaves waves = new SheetWaves(sheet, new WaveBatch(1));
        Complex sigma = sheet.sigma(offsetPerM);
        waves.add(sheet.cuts().get(0), sigma.getReal() > 0 ? sigma.negate() : sigma);
        return waves.withRoots();
    }

    private Complex kernel(Kernel kernel, double heightM, WaveBatch batch) {
        batch.want(sheet.polarisation(), kernel, true);
        sheet.spectrum().evaluate(heightM, FieldPart.TOTAL, batch);
        return batch.kernel(sheet.polarisation(), kernel).get(0);
    }
}
