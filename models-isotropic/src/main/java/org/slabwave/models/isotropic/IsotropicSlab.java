package org.slabwave.models.isotropic;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.numerics.spectrum.ClosedFormBatch;
import org.slabwave.numerics.spectrum.Decay;
import org.slabwave.numerics.spectrum.Reflection;

/**
 * One isotropic slab of thickness D and impedance K1, with the symbols of {@link FresnelHalfSpace}. R0 and Rg are Fresnel's
 * coefficients at its top and bottom, from inside. With the higher point d0 under the top and the lower one dg above the
 * bottom, the reflections to and fro sum to
 *
 * <pre>    g = e^−u|z−h|·(1 + R0·e^−2u·d0)·(1 + Rg·e^−2u·dg) / (2K1·(1 − R0·Rg·e^−2uD))</pre>
 *
 * A point outside the slab has the field of the nearer face, times the decay from there.
 */
final class IsotropicSlab {
    private static final int AIR = 0;
    private static final int SLAB = 1;
    private static final int GROUND = 2;

    private final IsotropicWaves waves;
    private final ClosedFormBatch batch;
    private final double topM;
    private final double bottomM;

    private IsotropicSlab(ClosedFormBatch batch) {
        this.batch = batch;
        waves = new IsotropicWaves(batch);
        topM = batch.stack().topM(SLAB);
        bottomM = batch.stack().bottomM(SLAB);
    }

    /** Sets the kernels for a source in or above the slab. */
    static void evaluate(ClosedFormBatch batch) {
        IsotropicSlab slab = new IsotropicSlab(batch);
        if (slab.waves.lowM > slab.topM) {
            slab.reflect();
        } else {
            slab.transmit();
        }
    }

    /** From above, the slab is a half-space of impedance Z1 = K1·(1 − Rg·e^−2uD)/(1 + Rg·e^−2uD). */
    private void reflect() {
        Decay throughSlab = waves.decay(SLAB, topM - bottomM);
        FresnelHalfSpace.above(waves, topM, (polarisation, k0) -> {
            ComplexArray k1 = waves.impedance(SLAB, polarisation);
            Reflection rg = waves.groundReflection(polarisation, k1).across(throughSlab);
            return batch.reflection(batch.product(k0, rg.onePlus()), batch.product(k1, rg.oneMinus()));
        });
    }

    private void transmit() {
        double lowInSlabM = Math.max(waves.lowM, bottomM);
        double highInSlabM = Math.min(waves.highM, topM);
        Decay inAir = waves.decay(AIR, waves.highM - highInSlabM);
        Decay overHigh = waves.decay(SLAB, topM - highInSlabM);
        Decay between = waves.decay(SLAB, highInSlabM - lowInSlabM);
        Decay underLow = waves.decay(SLAB, lowInSlabM - bottomM);
        Decay inGround = waves.decay(GROUND, lowInSlabM - waves.lowM);
        for (Polarisation polarisation : waves.polarisations) {
            ComplexArray k1 = waves.impedance(SLAB, polarisation);
            Reflection r0 =
                    batch.reflection(k1, waves.impedance(AIR, polarisation)).across(overHigh);
            Reflection rg = waves.groundReflection(polarisation, k1).across(underLow);
            ComplexArray highSlope = batch.product(k1, r0.oneMinus());
            // 2(1 − R·R′) = (1 + R)(1 − R′) + (1 − R)(1 + R′), which keeps its digits where R·R′ nears 1.
            Reflection rgAtHigh = rg.across(between);
            ComplexArray amplitude = batch.reciprocal(batch.sum(
                    batch.product(rgAtHigh.onePlus(), highSlope),
                    batch.product(batch.product(k1, rgAtHigh.oneMinus()), r0.onePlus())));
            inAir.attenuate(amplitude);
            between.attenuate(amplitude);
            inGround.attenuate(amplitude);
            batch.setKernels(
                    polarisation, amplitude, rg.onePlus(), batch.product(k1, rg.oneMinus()), r0.onePlus(), highSlope);
        }
    }
}
