package org.slabwave.models.isotropic;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.numerics.spectrum.ClosedFormBatch;
import org.slabwave.numerics.spectrum.Decay;
import org.slabwave.numerics.spectrum.Reflection;

/**
 * Two isotropic half-spaces. A plane wave varies with height as e^±uz, where u = √(λ² − k²με), and a medium's impedance is
 * K = u/ε for TM waves and u/μ for TE. A wave in K that meets K′ is reflected with Fresnel's R = (K − K′)/(K + K′).
 *
 * <pre>
 *     same side, the nearer point d from the surface:   g = e^−u|z−h|·(1 + R·e^−2ud)/(2K)
 *     opposite sides, d and d′ from it:                 g = e^−ud·e^−u′d′·(1 + R)/(2K)</pre>
 *
 * Both polarisations have the same u, so the exponentials are computed once.
 */
final class FresnelHalfSpace {
    private static final int UPPER = 0;
    private static final int LOWER = 1;

    private FresnelHalfSpace() {}

    /** Sets the kernels for a source on either side. */
    static void evaluate(ClosedFormBatch batch) {
        IsotropicWaves waves = new IsotropicWaves(batch);
        if (waves.lowM > 0) {
            above(waves, 0, waves::groundReflection);
        } else if (waves.highM < 0) {
            below(waves);
        } else {
            across(waves);
        }
    }

    /** Gives the reflection coefficient of a surface, for waves that arrive in a medium of this impedance. */
    interface Surface {
        Reflection reflection(Polarisation polarisation, ComplexArray impedance);
    }

    /** Both points above a surface at this height, which need not be bare ground. */
    static void above(IsotropicWaves waves, double surfaceM, Surface surface) {
        ClosedFormBatch batch = waves.batch;
        Decay toNearer = waves.decay(UPPER, waves.lowM - surfaceM);
        Decay between = waves.decay(UPPER, waves.highM - waves.lowM);
        for (Polarisation polarisation : waves.polarisations) {
            ComplexArray k = waves.impedance(UPPER, polarisation);
            Reflection r = surface.reflection(polarisation, k);
            Reflection atLow = r.across(toNearer);
            batch.setKernels(
                    polarisation,
                    directWave(batch, k, r, between),
                    atLow.onePlus(),
                    batch.product(k, atLow.oneMinus()),
                    batch.constant(1),
                    k);
        }
    }

    private static void below(IsotropicWaves waves) {
        ClosedFormBatch batch = waves.batch;
        Decay toNearer = waves.decay(LOWER, -waves.highM);
        Decay between = waves.decay(LOWER, waves.highM - waves.lowM);
        for (Polarisation polarisation : waves.polarisations) {
            ComplexArray k = waves.impedance(LOWER, polarisation);
            Reflection r = batch.reflection(k, waves.impedance(UPPER, polarisation));
            Reflection atHigh = r.across(toNearer);
            batch.setKernels(
                    polarisation,
                    directWave(batch, k, r, between),
                    batch.constant(1),
                    k,
                    atHigh.onePlus(),
                    batch.product(k, atHigh.oneMinus()));
        }
    }

    /** e^−u|z−h|/(2K), over the factor that 1 + R and 1 − R carry. */
    private static ComplexArray directWave(ClosedFormBatch batch, ComplexArray k, Reflection r, Decay between) {
        ComplexArray amplitude = batch.reciprocal(batch.product(k, batch.sum(r.onePlus(), r.oneMinus())));
        between.attenuate(amplitude);
        return amplitude;
    }

    /** The points lie on opposite sides, or one lies on the surface. There (1 + R)/(2K) is 1/(K + K′). */
    private static void across(IsotropicWaves waves) {
        ClosedFormBatch batch = waves.batch;
        Decay up = waves.decay(UPPER, waves.highM);
        Decay down = waves.decay(LOWER, -waves.lowM);
        ComplexArray one = batch.constant(1);
        for (Polarisation polarisation : waves.polarisations) {
            ComplexArray k = waves.impedance(UPPER, polarisation);
            // Against an impedance of 1 the two sums are 1 and K′, or their limits for a perfect conductor.
            Reflection ground = waves.groundReflection(polarisation, one);
            ComplexArray amplitude = batch.reciprocal(batch.sum(batch.product(k, ground.onePlus()), ground.oneMinus()));
            up.attenuate(amplitude);
            down.attenuate(amplitude);
            batch.setKernels(polarisation, amplitude, ground.onePlus(), ground.oneMinus(), one, k);
        }
    }
}
