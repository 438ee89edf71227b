package org.slabwave.models.anisotropic;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Polarisation;
import org.slabwave.numerics.spectrum.ClosedFormBatch;
import org.slabwave.numerics.spectrum.Decay;
import org.slabwave.numerics.spectrum.Reflection;

/**
 * Equation of D. A. Hill, <i>HF Ground Wave Propagation Over Forested and Built-up Terrain</i>, NTIA Report 82-114
 * (1982): R0, Rg, S, A, B, T0 and Tg for a source in a uniaxial slab, at a batch of horizontal wavenumbers λ.
 *
 * <p>The formulas use the paper's symbols. The slab fills −D &lt; z &lt; 0, the source is at z = h, and κ = εh/εv.
 *
 * <pre>
 *     air      u0 = √(λ² − k²)           K0 = u0/(iωε0)
 *     slab     v  = √κ·√(λ² − k²εv)      K1 = v/(iωε0 εh)
 *     ground   u  = √(λ² − k²εg)         K2 = u/(iωε0 εg)</pre>
 *
 * The factor 1/(iωε0) cancels, and is left out of each K. The paper has TM waves only. TE waves obey the same equations
 * with κ = 1, εh for εv in v, and the permeability for the permittivity in K. Arguments are heights above the ground.
 *
 * <p>As printed, A and B grow with the slab's thickness and overflow. Each is therefore joined here to the exponential
 * that multiplies it in, which leaves only decaying ones.
 */
final class HillCoefficients {
    /**
     * One of A, B, T0 and Tg, each of which is a factor times a bracket [1 + R·e^−2vd] that depends on h.
     *
     * @param factor all but the bracket, scaled to the response g of the spectrum
     * @param bracket R·e^−2vd: the reflection from the face behind the source, a distance d away
     */
    record Coefficient(ComplexArray factor, Reflection bracket) {}

    private static final int AIR = 0;
    private static final int SLAB = 1;
    private static final int GROUND = 2;

    final double topM;
    final double bottomM;
    final ComplexArray u0;
    final ComplexArray v;
    final ComplexArray u;
    final ComplexArray k0;
    final ComplexArray k1;

    /** Zero for a perfect conductor, in which no field is asked for. */
    final ComplexArray k2;

    private final ClosedFormBatch batch;
    private final Reflection r0;
    private final Reflection rg;

    HillCoefficients(ClosedFormBatch batch, Polarisation polarisation) {
        this.batch = batch;
        LayerStack stack = batch.stack();
        boolean isOnConductor = stack.below().isPerfectConductor();
        topM = stack.topM(SLAB);
        bottomM = stack.bottomM(SLAB);
        u0 = batch.verticalWavenumberPerM(AIR, polarisation);
        v = batch.verticalWavenumberPerM(SLAB, polarisation);
        u = batch.verticalWavenumberPerM(GROUND, polarisation);
        k0 = batch.impedance(AIR, polarisation, u0);
        k1 = batch.impedance(SLAB, polarisation, v);
        k2 = isOnConductor ? batch.constant(0) : batch.impedance(GROUND, polarisation, u);
        // R0 = (K1 − K0)/(K1 + K0)
        r0 = batch.reflection(k1, k0);
        // Rg = (K1 − K2)/(K1 + K2)
        rg = isOnConductor ? batch.perfectReflection(polarisation) : batch.reflection(k1, k2);
    }

    /** R0·e^2vz: the reflection from the top of the slab, as seen at a height within it. */
    Reflection r0At(double heightM) {
        return r0.across(batch.decay(v, topM - heightM));
    }

    /** Rg·e^−2v(D+z): the reflection from the ground, as seen at a height in the slab. */
    Reflection rgAt(double heightM) {
        return rg.across(batch.decay(v, heightM - bottomM));
    }

    /**
     * S = 1 − R0·Rg·e^−2vD, whose zeros are the poles. This is 2S, from the two reflections as seen at any one height.
     * Written as (1 + R)(1 − R′) + (1 − R)(1 + R′), it keeps its digits where both reflections are nearly total.
     */
    private ComplexArray twiceS(Reflection one, Reflection other) {
        return batch.sum(
                batch.product(one.onePlus(), other.oneMinus()), batch.product(one.oneMinus(), other.onePlus()));
    }

    /**
     * A = R0·e^vh·[1 + Rg·e^−2v(D+h)]/S, the wave that comes down from the top of the slab.
     *
     * @return A·e^−vz/(2K1·R0), the wave that goes up at a height z above the source, of which A is the reflection
     */
    Coefficient a(double sourceM, double heightM, Reflection r0AtHeight) {
        return towardsFace(rgAt(sourceM), heightM - sourceM, r0AtHeight);
    }

    /**
     * B = Rg·e^−v(2D+h)·[1 + R0·e^2vh]/S, the wave that comes up from the ground.
     *
     * @return B·e^v(2D+z)/(2K1·Rg), the wave that goes down at a height z below the source, of which B is the reflection
     */
    Coefficient b(double sourceM, double heightM, Reflection rgAtHeight) {
        return towardsFace(r0At(sourceM), sourceM - heightM, rgAtHeight);
    }

    /** e^−v|z−h|·[1 + R·e^−2vd]/(2K1·S), which is the form of both A and B. */
    private Coefficient towardsFace(Reflection behindSource, double distanceM, Reflection ahead) {
        Decay between = batch.decay(v, distanceM);
        ComplexArray factor = batch.reciprocal(batch.product(k1, twiceS(behindSource.across(between), ahead)));
        between.attenuate(factor);
        return new Coefficient(factor, behindSource);
    }

    /**
     * T0 = κu0·(1 + R0)·e^vh·[1 + Rg·e^−2v(D+h)]/(vS), the wave that passes into the air. is the same. Its
     * value at grazing, (A-12), is misprinted with 2D + h for 2D + 2h in the exponent.
     *
     * @return εv·T0/(2u0)
     */
    Coefficient t0(double sourceM) {
        Coefficient upgoing = a(sourceM, topM, r0);
        return new Coefficient(batch.product(r0.onePlus(), upgoing.factor()), upgoing.bracket());
    }

    /**
     * Tg = κu·(1 + Rg)·e^−v(D+h)·[1 + R0·e^2vh]/(vS), the wave that passes into the ground. The paper omits the
     * factor 1 + Rg, without which Hφ would jump at the ground, against.
     *
     * @return εv·Tg/(2u)
     */
    Coefficient tg(double sourceM) {
        Coefficient downgoing = b(sourceM, bottomM, rg);
        return new Coefficient(batch.product(rg.onePlus(), downgoing.factor()), downgoing.bracket());
    }
}
