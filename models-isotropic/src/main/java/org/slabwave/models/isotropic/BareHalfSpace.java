package org.slabwave.models.isotropic;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** Sommerfeld's problem: two isotropic half-spaces, with the source in either. */
@Component(service = SourceRegion.class)
public final class BareHalfSpace implements SourceRegion {
    @Override
    public String name() {
        return "half-space";
    }

    @Override
    public String description() {
        return "A source above or in bare isotropic ground";
    }

    @Override
    public int ranking() {
        return 200;
    }

    @Override
    public Acceptance accepts(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.accepts(stack, sourceHeightM)
                .and(stack.size() == 2, "needs bare, uniform ground")
                .and(() -> Isotropy.of(stack));
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.ofClosedForm(stack, sourceHeightM, FresnelHalfSpace::evaluate);
    }
}
