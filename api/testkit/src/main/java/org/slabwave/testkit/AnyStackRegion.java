package org.slabwave.testkit;

import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.region.Spectrum;
import org.slabwave.numerics.spectrum.LayeredSpectra;

/** The fallback region in tests, so that a solver can be tried without a model bundle. */
final class AnyStackRegion implements SourceRegion {
    @Override
    public String name() {
        return "any-stack";
    }

    @Override
    public String description() {
        return "A source anywhere in any passive stack";
    }

    @Override
    public int ranking() {
        return Integer.MIN_VALUE;
    }

    @Override
    public Acceptance accepts(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.accepts(stack, sourceHeightM);
    }

    @Override
    public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
        return LayeredSpectra.ofStack(stack, sourceHeightM);
    }
}
