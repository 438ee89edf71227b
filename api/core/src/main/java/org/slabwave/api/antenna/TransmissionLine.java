package org.slabwave.api.antenna;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.internal.Require;

/** A lossless line between two gaps, which neither radiates nor receives. Immutable. */
public final class TransmissionLine {
    private final Gap first;
    private final Gap second;
    private final double impedanceOhm;
    private final double electricalLengthM;
    private final boolean crossed;
    private final Complex firstShuntS;
    private final Complex secondShuntS;

    private TransmissionLine(
            Gap first,
            Gap second,
            double impedanceOhm,
            double electricalLengthM,
            boolean crossed,
            Complex firstShuntS,
            Complex secondShuntS) {
        Require.finite("a line's shunt admittance", firstShuntS.abs() + secondShuntS.abs());
        this.first = Objects.requireNonNull(first);
        this.second = Objects.requireNonNull(second);
        this.impedanceOhm = Require.positive("a line's impedance", impedanceOhm);
        this.electricalLengthM = Require.notNegative("a line's length", electricalLengthM);
        this.crossed = crossed;
        this.firstShuntS = firstShuntS;
        this.secondShuntS = secondShuntS;
    }

    /** A line of this characteristic impedance. Its electrical length is its length divided by its velocity factor. */
    public static TransmissionLine of(Gap first, Gap second, double impedanceOhm, double electricalLengthM) {
        return new TransmissionLine(first, second, impedanceOhm, electricalLengthM, false, Complex.ZERO, Complex.ZERO);
    }

    /** This line with a half twist, which reverses the voltage at its second end. */
    public TransmissionLine crossed() {
        return new TransmissionLine(first, second, impedanceOhm, electricalLengthM, true, firstShuntS, secondShuntS);
    }

    /** This line with an admittance across each end. */
    public TransmissionLine withShunts(Complex atFirstS, Complex atSecondS) {
        return new TransmissionLine(first, second, impedanceOhm, electricalLengthM, crossed, atFirstS, atSecondS);
    }

    /** The gap at one end. */
    public Gap first() {
        return first;
    }

    /** The gap at the other end. */
    public Gap second() {
        return second;
    }

    /** The characteristic impedance. */
    public double impedanceOhm() {
        return impedanceOhm;
    }

    /** The length of free space that has the same delay. */
    public double electricalLengthM() {
        return electricalLengthM;
    }

    /** Whether it has a half twist. */
    public boolean isCrossed() {
        return crossed;
    }

    /** The admittance across the first end. */
    public Complex firstShuntS() {
        return firstShuntS;
    }

    /** The admittance across the second end. */
    public Complex secondShuntS() {
        return secondShuntS;
    }

    private List<Object> values() {
        return List.of(first, second, impedanceOhm, electricalLengthM, crossed, firstShuntS, secondShuntS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TransmissionLine that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
