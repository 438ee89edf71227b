package org.slabwave.numerics.spectrum;

import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.region.WaveBatch;
import org.slabwave.numerics.array.ComplexArrays;

/** Makes the spectra of stacks of uniaxial layers. Only decaying exponentials are used, so no thickness overflows. */
public final class LayeredSpectra {
    private LayeredSpectra() {}

    /** Whether the methods here hold: every medium has ε′ &gt; 0 and σ ≥ 0, and the source is not in a perfect conductor. */
    public static Acceptance accepts(LayerStack stack, double sourceHeightM) {
        for (MediumConstants medium : stack.media()) {
            if (medium.isPerfectConductor()) {
                continue;
            }
            Complex horizontal = medium.horizontalPermittivity();
            Complex vertical = medium.verticalPermittivity();
            if (horizontal.getReal() <= 0 || vertical.getReal() <= 0) {
                return Acceptance.decline("needs a real permittivity above zero in every medium");
            }
            if (horizontal.getImaginary() > 0 || vertical.getImaginary() > 0) {
                return Acceptance.decline("needs passive media, and one has a negative conductivity");
            }
        }
        return Acceptance.require(
                !stack.mediumAt(sourceHeightM).isPerfectConductor(), "the source lies inside a perfect conductor");
    }

    /** Any stack, by recurrence through the layers, at a cost in proportion to their number. */
    public static Spectrum ofStack(LayerStack stack, double sourceHeightM) {
        return new StackSpectrum(stack, sourceHeightM);
    }

    /**
     * A stack whose total field has a closed form. The rest of the spectrum is that of {@link #ofStack}.
     *
     * @param closedForm sets the kernels of each polarisation that a batch wants, and must be thread-safe. It is not asked
     *     for a receiver inside a perfect conductor
     */
    public static Spectrum ofClosedForm(LayerStack stack, double sourceHeightM, Consumer<ClosedFormBatch> closedForm) {
        return new LineSpectrum(stack, sourceHeightM) {
            @Override
            void evaluateTotal(HeightPair heights, WaveBatch batch) {
                closedForm.accept(new ClosedFormBatch(stack, heights, batch));
            }
        };
    }

    /**
     * One slab or none.
     *
     * @deprecated {@link #ofStack} gives the same spectrum. The closed form is in the bundle {@code models-anisotropic}.
     */
    @Deprecated(since = "1.1.0")
    public static Spectrum ofSlab(LayerStack stack, double sourceHeightM) {
        if (stack.size() > 3) {
            throw new IllegalArgumentException("the closed form holds for one slab at most");
        }
        return ofStack(stack, sourceHeightM);
    }

    /**
     * One slab or none, with every medium isotropic.
     *
     * @deprecated {@link #ofStack} gives the same spectrum. The closed forms are in the bundle {@code models-isotropic}.
     */
    @Deprecated(since = "1.1.0")
    public static Spectrum ofIsotropicSlab(LayerStack stack, double sourceHeightM) {
        Spectrum spectrum = ofSlab(stack, sourceHeightM);
        if (!stack.media().stream().allMatch(MediumConstants::isIsotropic)) {
            throw new IllegalArgumentException("TM and TE share their roots only in isotropic media");
        }
        return spectrum;
    }

    /** Fills a batch's vertical wavenumbers on the proper sheet, from its offsets, for the polarisations that it wants. */
    public static void fillProperSheet(LayerStack stack, WaveBatch batch) {
        for (HalfSpace side : HalfSpace.values()) {
            MediumConstants medium = side.medium(stack);
            if (medium.isPerfectConductor()) {
                continue;
            }
            ComplexArray tm = batch.verticalWavenumberPerM(side, Polarisation.TM);
            ComplexArray te = batch.verticalWavenumberPerM(side, Polarisation.TE);
            if (batch.wants(Polarisation.TM)) {
                LineConstants.of(medium, Polarisation.TM, stack.wavenumberPerM())
                        .root(batch, tm, batch.scratch(0));
            }
            if (batch.wants(Polarisation.TE) && batch.wants(Polarisation.TM) && medium.isIsotropic()) {
                ComplexArrays.copy(tm, te, batch.size());
            } else if (batch.wants(Polarisation.TE)) {
                LineConstants.of(medium, Polarisation.TE, stack.wavenumberPerM())
                        .root(batch, te, batch.scratch(0));
            }
        }
    }
}
