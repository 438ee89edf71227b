package org.slabwave.models.isotropic;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** A source in a slab with κ = 1, where TM and TE waves share their roots and exponentials. */
@Component(service = SourceRegion.class)
public final class DipoleInIsotropicSlab implements SourceRegion {
    @Override
    public String name() {
        return "dipole-in-isotropic-slab";
    }

    @Override
    public String description() {
        return "A source in one isotropic layer on isotropic ground";
    }

    @Override
    public int ranking() {
        return 200;
    }

    @Override
    public Acceptance accepts(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.accepts(stack, sourceHeightM)
                .and(stack.size() == 3, "needs exactly one layer")
                .and(stack.layerAt(sourceHeightM) == 1, "needs the source in the slab")
                .and(() -> Isotropy.of(stack));
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.ofClosedForm(stack, sourceHeightM, IsotropicSlab::evaluate);
    }
}
