package org.slabwave.models.anisotropic;

import org.osgi.service.component.annotations.Component;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** A source above a uniaxial slab: the appendix of Hill (1982), with source and observer exchanged. */
@Component(service = SourceRegion.class)
public final class DipoleAboveSlab implements SourceRegion {
    @Override
    public String name() {
        return "dipole-above-slab";
    }

    @Override
    public String description() {
        return "A source above one uniaxial layer";
    }

    @Override
    public int ranking() {
        return 100;
    }

    @Override
    public Acceptance accepts(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.accepts(stack, sourceHeightM)
                .and(stack.size() == 3, "needs exactly one layer")
                .and(stack.layerAt(sourceHeightM) == 0, "needs the source above the slab");
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.ofClosedForm(stack, sourceHeightM, HillFields::evaluate);
    }
}
