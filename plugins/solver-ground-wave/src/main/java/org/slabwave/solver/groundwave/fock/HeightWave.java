package org.slabwave.solver.groundwave.fock;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.numerics.special.Airy;

/** A solution of f″ = (t − y)f, which is how a wave of one t varies with height. */
final class HeightWave {
    private static final Complex UPGOING = new Complex(-0.5, -Math.sqrt(3) / 2);

    /** A height gain, as scaled·e<sup>exponent</sup>, since one gain alone might overflow where a product does not. */
    record Gain(ValueAndSlope scaled, Complex exponent) {
        /** The gain of an antenna on the surface, whose slope the impedance sets. */
        static Gain onSurface(Complex q) {
            return new Gain(new ValueAndSlope(Complex.ONE, q.negate()), Complex.ZERO);
        }

        /** This gain at the receiver, times the source's. */
        ValueAndSlope from(Gain source, boolean sourceSlope) {
            Complex growth = exponent.add(source.exponent);
            Complex driven = source.scaled.part(sourceSlope);
            return scaled.times(growth.equals(Complex.ZERO) ? driven : driven.multiply(Phasors.exp(growth)));
        }
    }

    private final Complex t;
    private final Complex turn;
    private final Airy atSurface;

    /** Ai((t − y)·turn), where turn is a cube root of 1. */
    private HeightWave(Complex t, Complex turn) {
        this.t = t;
        this.turn = turn;
        atSurface = Airy.ai(t.multiply(turn));
    }

    /** The wave that leaves upwards: Fock's w1(t − y). */
    static HeightWave upgoing(Complex t) {
        return new HeightWave(t, UPGOING);
    }

    /** The second solution that differs most from {@link #upgoing} under the real axis, so that little cancels. */
    static HeightWave companion(Complex t) {
        return new HeightWave(t, t.getReal() < 0 ? UPGOING.conjugate() : Complex.ONE);
    }

    /** f′/f at the surface, with the derivative taken in t. */
    Complex logSlope() {
        return Phasors.quotient(Phasors.product(atSurface.scaledDerivative(), turn), atSurface.scaledValue());
    }

    /** f(y)/f(0), and its derivative in y, for a height above zero. */
    Gain gain(double y) {
        Airy raised = Airy.ai(t.subtract(y).multiply(turn));
        ValueAndSlope scaled =
                new ValueAndSlope(raised.scaledValue(), Phasors.product(raised.scaledDerivative(), turn.negate()));
        return new Gain(
                scaled.times(atSurface.scaledValue().reciprocal()),
                raised.exponent().subtract(atSurface.exponent()));
    }
}
