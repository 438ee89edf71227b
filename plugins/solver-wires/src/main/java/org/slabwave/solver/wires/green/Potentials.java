package org.slabwave.solver.wires.green;

/**
 * The five potentials between two points, as real and imaginary parts, with the room that one thread needs to find them.
 *
 * <p>With P and Q the TM and TE kernels of a spectrum, the subscripts z and h for slopes at the first and the second
 * point, and S{f} = ∫ f J0(λρ) λ dλ/2π, the reaction between currents J1 and J2 whose divergences are q1 and q2 is
 *
 * <pre>
 * q1 q2 Φ/(iωε0) + iωμ0 (J1t·J2t A + J1z J2z C + q1 J2z X + J1z q2 Y)
 *
 * Φ = S{(k²Q − Pzh)/λ²}     A = S{Q}     C = μ1 μ2 S{(k²P − Qzh)/λ²}
 * X = −μ2 S{(Qh + Pz)/λ²}                Y = −μ1 S{(Qz + Ph)/λ²}</pre>
 *
 * Φ is continuous across interfaces, so a wire that crosses one needs no term there. Exchanging the points exchanges X and
 * Y, which makes Galerkin's matrix symmetric.
 */
public final class Potentials {
    /** The places of Φ, A, C, X and Y. */
    public static final int CHARGE = 0;

    public static final int HORIZONTAL = 2;
    public static final int VERTICAL = 4;
    public static final int CHARGE_VERTICAL = 6;
    public static final int VERTICAL_CHARGE = 8;
    static final int SIZE = 10;

    final double[] values = new double[SIZE];
    final Stencil range = new Stencil();
    final Stencil first = new Stencil();
    final Stencil second = new Stencil();

    public double re(int potential) {
        return values[potential];
    }

    public double im(int potential) {
        return values[potential + 1];
    }

    void add(int potential, Phasor factor, double re, double im) {
        values[potential] += factor.re() * re - factor.im() * im;
        values[potential + 1] += factor.re() * im + factor.im() * re;
    }

    void exchangePoints() {
        for (int part = 0; part < 2; part++) {
            double kept = values[CHARGE_VERTICAL + part];
            values[CHARGE_VERTICAL + part] = values[VERTICAL_CHARGE + part];
            values[VERTICAL_CHARGE + part] = kept;
        }
    }
}
