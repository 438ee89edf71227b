package org.slabwave.models.anisotropic;

import static org.slabwave.models.anisotropic.Kernels.assertClose;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Kernel;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;

/** The spectra against to of Hill (1982), written out as printed but for the misprints. */
class HillAppendixTest {
    private static final double FREQUENCY_HZ = 1e7;
    private static final double THICKNESS_M = 20;
    private static final MediumConstants FOREST =
            MediumConstants.uniaxial(permittivity(1.1, 1e-4), permittivity(1.3, 3e-4));
    private static final MediumConstants GROUND = MediumConstants.isotropic(permittivity(15, 0.01));
    private static final LayerStack STACK =
            LayerStack.builder(FREQUENCY_HZ).cover(THICKNESS_M, FOREST).on(GROUND);
    private static final double K = STACK.wavenumberPerM();

    private static Complex permittivity(double real, double conductivitySPerM) {
        return MediumConstants.permittivity(real, conductivitySPerM, FREQUENCY_HZ);
    }

    /** The paper's z and h are measured from the top of the slab. */
    private static Complex azimuthalH(Complex lambda, double h, double z) {
        double d = THICKNESS_M;
        Complex epsH = FOREST.horizontalPermittivity();
        Complex epsG = GROUND.horizontalPermittivity();
        Complex kappa = epsH.divide(FOREST.verticalPermittivity());
        Complex u0 = lambda.multiply(lambda).subtract(K * K).sqrt();
        Complex u = lambda.multiply(lambda).subtract(epsG.multiply(K * K)).sqrt();
        Complex v = kappa.sqrt()
                .multiply(lambda.multiply(lambda)
                        .subtract(FOREST.verticalPermittivity().multiply(K * K))
                        .sqrt());
        Complex k1 = v.divide(epsH);
        Complex r0 = k1.subtract(u0).divide(k1.add(u0));
        Complex rg = k1.subtract(u.divide(epsG)).divide(k1.add(u.divide(epsG)));
        Complex s = Complex.ONE.subtract(r0.multiply(rg).multiply(exp(v, -2 * d)));
        Complex fromBelow = rg.multiply(exp(v, -(2 * d + 2 * h))).add(1).divide(s);
        Complex fromAbove = r0.multiply(exp(v, 2 * h)).add(1).divide(s);
        if (z > 0) {
            Complex t0 = kappa.multiply(u0)
                    .multiply(r0.add(1))
                    .multiply(exp(v, h))
                    .divide(v)
                    .multiply(fromBelow);
            return t0.multiply(exp(u0, -z)).divide(u0);
        }
        if (z < -d) {
            Complex tg = kappa.multiply(u)
                    .multiply(rg.add(1))
                    .multiply(exp(v, -(d + h)))
                    .divide(v)
                    .multiply(fromAbove);
            return tg.multiply(exp(u, z + d)).divide(u);
        }
        Complex a = r0.multiply(exp(v, h)).multiply(fromBelow);
        Complex b = rg.multiply(exp(v, -(2 * d + h))).multiply(fromAbove);
        return exp(v, -Math.abs(z - h))
                .add(a.multiply(exp(v, z)))
                .add(b.multiply(exp(v, -z)))
                .multiply(kappa)
                .divide(v);
    }

    private static Complex exp(Complex rate, double distanceM) {
        return rate.multiply(distanceM).exp();
    }

    @ParameterizedTest
    @ValueSource(doubles = {31, 17, 8, 3, -0.7})
    void aSourceInTheSlabGivesThePapersField(double heightM) {
        Random random = new Random(1982);
        for (int trial = 0; trial < 20; trial++) {
            Complex lambda = new Complex(3 * K * random.nextDouble(), 0.01 * K);
            Complex expected = azimuthalH(lambda, 8 - THICKNESS_M, heightM - THICKNESS_M);
            for (Spectrum spectrum :
                    List.of(new DipoleInSlab().spectrum(STACK, 8), new DipoleInStack().spectrum(STACK, 8))) {
                Complex g = Kernels.of(spectrum, heightM, lambda.subtract(K), List.of(Polarisation.TM), List.of())
                        .kernel(Polarisation.TM, Kernel.VALUE)
                        .get(0);
                assertClose(expected, g.multiply(2).divide(FOREST.verticalPermittivity()), 1e-12, "Hφ");
            }
        }
    }

    /** T0/2 = Gs·K0/(K0 + Z1) at λ = k, which is, and Δ = Z1/η from a separate evaluation of the tanh formula. */
    @Test
    void theGrazingWaveGivesThePapersImpedanceAndGain() {
        Spectrum spectrum = new DipoleInSlab().spectrum(STACK, 8);
        Complex delta = spectrum.surfaceImpedance();
        assertClose(new Complex(0.540568, -0.172187), delta, 2e-6, "Δ");
        Complex atTreetops = azimuthalH(new Complex(K, 1e-18), 8 - THICKNESS_M, 1e-12);
        assertClose(atTreetops.multiply(delta).multiply(new Complex(0, K / 2)), spectrum.heightGain(8), 1e-7, "Gs");
    }
}
