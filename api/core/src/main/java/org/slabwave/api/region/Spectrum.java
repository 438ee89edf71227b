package org.slabwave.api.region;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;

/**
 * The plane-wave spectrum of a source at one height h in one stack, for any dipole and any receiver height z. Must be
 * thread-safe.
 *
 * <p>For each polarisation and horizontal wavenumber λ, the stack is a transmission line whose response g(z, h) obeys
 *
 * <pre>    ∂/∂z (1/w ∂g/∂z) − (v²/w) g = −δ(z − h),      v² = κ(λ² − k²n²)</pre>
 *
 * with w, κ and n² from {@link Polarisation}. Both g and (1/w) ∂g/∂z are continuous at interfaces, and g varies as
 * e<sup>−v|z|</sup> in the half-spaces. On a perfect conductor the slope of the TM g and the value of the TE g are zero.
 * In an unbounded medium g = w e<sup>−v|z−h|</sup>/(2v). Every field component is a sum of integrals of the
 * {@link Kernel}s; for a vertical electric dipole, Ez = Il/(2π iωε0 εv(h) εv(z)) ∫ g<sub>TM</sub> J0(λρ) λ³ dλ.
 *
 * <p>The <em>proper sheet</em> is the one with Re v ≥ 0 in both half-spaces. On it, no kernel may be singular for
 * 0 &lt; arg λ &lt; 45°.
 */
@ConsumerType
public interface Spectrum {
    /** The layers. */
    LayerStack stack();

    /** The source's height h. */
    double sourceHeightM();

    /**
     * Fills the kernels that the batch wants, at each of its waves, and leaves its inputs as they were. At z = h the
     * single slopes may be the limit from either side. Inside a perfect conductor every kernel is zero.
     */
    void evaluate(double receiverHeightM, FieldPart part, WaveBatch batch);

    /** Whether every kernel is zero at every λ, as inside a perfect conductor. */
    boolean isZero(double receiverHeightM, FieldPart part);

    /**
     * Fills a function of λ whose zeros are the poles of one polarisation, as {@code mantissa}·e<sup>{@code exponent}</sup>
     * so that thick layers do not overflow. The product has no poles, and depends on no root but the two half-spaces',
     * which the batch supplies. Each factor alone may jump where a layer's root changes sign.
     */
    void poleFunction(Polarisation polarisation, WaveBatch batch, ComplexArray mantissa, ComplexArray exponent);

    /** The value of λ, with Re λ &gt; 0, at which a half-space's v is zero; empty for a perfect conductor. */
    default Optional<Complex> branchPointPerM(HalfSpace side, Polarisation polarisation) {
        MediumConstants medium = side.medium(stack());
        return medium.isPerfectConductor()
                ? Optional.empty()
                : Optional.of(polarisation.squaredIndex(medium).sqrt().multiply(stack().wavenumberPerM()));
    }

    /**
     * A bound on the singularities that are damped less than {@code dampingPerM}, which may be infinite: every pole and
     * every point of a branch cut on the proper sheet with −Im λ ≤ min(dampingPerM, Re λ/2) has Re λ at most this.
     */
    double singularityBoundPerM(Polarisation polarisation, double dampingPerM);

    /** A distance d such that, for large real λ, the kernels fall at least as fast as a power of λ times e<sup>−λd</sup>. */
    double decayDistanceM(double receiverHeightM, FieldPart part);

    /** Δ: the TM surface impedance at the top of the stack, for a grazing wave in air, at λ = k, divided by η. */
    Complex surfaceImpedance();

    /**
     * G: the Ez of that grazing wave at any height, relative to its Ez in the air just above the stack. At a distance d
     * above the top of the stack it is 1 + ikΔd.
     */
    Complex heightGain(double heightM);
}
