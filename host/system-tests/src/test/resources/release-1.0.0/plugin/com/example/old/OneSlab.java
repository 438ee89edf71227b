package com.example.old;

import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** A region on the released slab method. */
public final class OneSlab implements SourceRegion {
    @Override
    public String name() {
        return "one-slab";
    }

    @Override
    public String description() {
        return "One layer";
    }

    @Override
    public Acceptance accepts(LayerStack stack, double sourceHeightM) {
        return Acceptance.require(stack.size() == 3, "needs one layer")
                .and(() -> LayeredSpectra.accepts(stack, sourceHeightM));
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.ofSlab(stack, sourceHeightM);
    }
}
