package org.slabwave.solver.march.profile;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.region.Polarisation;

/**
 * A medium's a, b and c in ∂x(a ∂x u) + ∂z(b ∂z u) + k²c u = 0: 1/εv, 1/εh and μ for TM waves, and 1/μ, 1/μ and εh for TE.
 */
public record Coefficients(Complex a, Complex b, Complex c) {
    public static final Coefficients AIR = new Coefficients(Complex.ONE, Complex.ONE, Complex.ONE);

    public static Coefficients of(MediumConstants medium, Polarisation polarisation) {
        Complex permeability = new Complex(medium.permeability());
        return polarisation == Polarisation.TM
                ? new Coefficients(
                        medium.verticalPermittivity().reciprocal(),
                        medium.horizontalPermittivity().reciprocal(),
                        permeability)
                : new Coefficients(
                        permeability.reciprocal(), permeability.reciprocal(), medium.horizontalPermittivity());
    }

    /** The refractive index of a level wave. Its imaginary part is zero or less. */
    public Complex index() {
        return c.divide(a).sqrt();
    }

    /** v/k for a wave that varies as e<sup>vz</sup> and so fades or travels downwards, at this (λ/k)². */
    public Complex verticalRate(double squaredCosine) {
        Complex root = a.multiply(squaredCosine).subtract(c).divide(b).sqrt();
        return root.getReal() + root.getImaginary() < 0 ? root.negate() : root;
    }
}
