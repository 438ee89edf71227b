package org.slabwave.models.anisotropic;

import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.models.anisotropic.HillCoefficients.Coefficient;
import org.slabwave.numerics.spectrum.ClosedFormBatch;
import org.slabwave.numerics.spectrum.Reflection;

/**
 * Equations, (A-2) and of Hill (1982): the field in air, ground and slab, from {@link HillCoefficients}, which
 * explains the symbols. A source above the slab follows by reciprocity.
 *
 * <p>Each field is given as the response g of the spectrum, in which a vertical dipole of moment I ds has
 *
 * <pre>    Hφ = I ds/(2π εv) ∫ g J1(λρ) λ² dλ</pre>
 *
 * The paper writes I for I ds in these three equations. E follows from Hφ by, whose Eρ is misprinted with a factor
 * 1/ρ, so each point has a slope as well as a value: a derivative turns 1 + R into K·(1 − R).
 */
final class HillFields {
    private static final Polarisation[] POLARISATIONS = Polarisation.values();

    /** How g depends on one point's height, and its derivative towards the other point. */
    private record Point(ComplexArray value, ComplexArray slope) {}

    private final ClosedFormBatch batch;
    private final Polarisation polarisation;
    private final HillCoefficients hill;

    private HillFields(ClosedFormBatch batch, Polarisation polarisation) {
        this.batch = batch;
        this.polarisation = polarisation;
        hill = new HillCoefficients(batch, polarisation);
    }

    /** Sets the kernels for a source in or above the slab. */
    static void evaluate(ClosedFormBatch batch) {
        for (Polarisation polarisation : POLARISATIONS) {
            if (batch.wants(polarisation)) {
                new HillFields(batch, polarisation).between(batch.sourceHeightM(), batch.receiverHeightM());
            }
        }
    }

    private void between(double sourceM, double heightM) {
        if (sourceM > hill.topM) {
            fromAboveSlab(sourceM, heightM);
        } else if (heightM > hill.topM) {
            inAir(sourceM, heightM);
        } else if (heightM < hill.bottomM) {
            inGround(sourceM, heightM);
        } else {
            inSlab(sourceM, heightM);
        }
    }

    /** g = εv·T0·e^−u0·z/(2u0). */
    private void inAir(double inSlabM, double inAirM) {
        Coefficient t0 = hill.t0(inSlabM);
        batch.decay(hill.u0, inAirM - hill.topM).attenuate(t0.factor());
        set(t0.factor(), standingWave(hill.k1, t0.bracket()), outgoingWave(hill.k0));
    }

    /** g = εv·Tg·e^u(z+D)/(2u). */
    private void inGround(double sourceM, double heightM) {
        Coefficient tg = hill.tg(sourceM);
        batch.decay(hill.u, hill.bottomM - heightM).attenuate(tg.factor());
        set(tg.factor(), outgoingWave(hill.k2), standingWave(hill.k1, tg.bracket()));
    }

    /**
     * g = κεv·[e^−v|z−h| + A·e^vz + B·e^−vz]/(2v). The paper omits κ, here and in.
     *
     * <p>At long range the three terms nearly cancel, so they are not added. Above the source their sum is
     * (A/R0)·e^−vz·[1 + R0·e^2vz], and below it (B/Rg)·e^v(2D+z)·[1 + Rg·e^−2v(D+z)].
     */
    private void inSlab(double sourceM, double heightM) {
        if (heightM >= sourceM) {
            Reflection r0 = hill.r0At(heightM);
            Coefficient a = hill.a(sourceM, heightM, r0);
            set(a.factor(), standingWave(hill.k1, a.bracket()), standingWave(hill.k1, r0));
        } else {
            Reflection rg = hill.rgAt(heightM);
            Coefficient b = hill.b(sourceM, heightM, rg);
            set(b.factor(), standingWave(hill.k1, rg), standingWave(hill.k1, b.bracket()));
        }
    }

    /** Below the top of the slab this is, with source and observer exchanged. */
    private void fromAboveSlab(double sourceM, double heightM) {
        if (heightM > hill.topM) {
            bothInAir(Math.min(sourceM, heightM), Math.max(sourceM, heightM));
        } else if (heightM >= hill.bottomM) {
            inAir(heightM, sourceM);
        } else {
            throughSlab(sourceM, heightM);
        }
    }

    /** for the point on the ground, continued downwards as e^u(z+D). */
    private void throughSlab(double inAirM, double inGroundM) {
        Coefficient t0 = hill.t0(hill.bottomM);
        batch.decay(hill.u0, inAirM - hill.topM).attenuate(t0.factor());
        batch.decay(hill.u, hill.bottomM - inGroundM).attenuate(t0.factor());
        set(t0.factor(), standingWave(hill.k1, t0.bracket()), outgoingWave(hill.k0));
    }

    /**
     * g = e^−u0|z−h|·[1 + R·e^−2u0·d]/(2K0) for a lower point d above the slab, with R = (K0 − Z1)/(K0 + Z1). The slab's
     * impedance, as in, is Z1 = K1·(1 − Rg·e^−2vD)/(1 + Rg·e^−2vD).
     */
    private void bothInAir(double lowM, double highM) {
        Point atTop = standingWave(hill.k1, hill.rgAt(hill.topM));
        Reflection r = batch.reflection(batch.product(hill.k0, atTop.value()), atTop.slope());
        // (1 + R) + (1 − R) is the 2 of the formula, times the factor that both carry.
        ComplexArray amplitude = batch.reciprocal(batch.product(hill.k0, batch.sum(r.onePlus(), r.oneMinus())));
        batch.decay(hill.u0, highM - lowM).attenuate(amplitude);
        Reflection atLow = r.across(batch.decay(hill.u0, lowM - hill.topM));
        set(amplitude, standingWave(hill.k0, atLow), outgoingWave(hill.k0));
    }

    private Point standingWave(ComplexArray impedance, Reflection behind) {
        return new Point(behind.onePlus(), batch.product(impedance, behind.oneMinus()));
    }

    private Point outgoingWave(ComplexArray impedance) {
        return new Point(batch.constant(1), impedance);
    }

    private void set(ComplexArray amplitude, Point low, Point high) {
        batch.setKernels(polarisation, amplitude, low.value(), low.slope(), high.value(), high.slope());
    }
}
