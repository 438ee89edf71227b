package org.slabwave.models.anisotropic;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** A source in a uniaxial slab: Appendix A of Hill (1982), in {@link HillCoefficients} and {@link HillFields}. */
@Component(service = SourceRegion.class)
public final class DipoleInSlab implements SourceRegion {
    @Override
    public String name() {
        return "dipole-in-slab";
    }

    @Override
    public String description() {
        return "A source in one uniaxial layer";
    }

    @Override
    public int ranking() {
        return 100;
    }

    @Override
    public Acceptance accepts(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.accepts(stack, sourceHeightM)
                .and(stack.size() == 3, "needs exactly one layer")
                .and(stack.layerAt(sourceHeightM) == 1, "needs the source in the slab");
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.ofClosedForm(stack, sourceHeightM, HillFields::evaluate);
    }
}
