package org.slabwave.api.antenna;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.internal.Require;

/** An impedance that may vary with frequency. In each circuit a part whose value is zero is left out, as in NEC. */
public final class Load {
    /** How the parts are connected. Each has a factory method of its name. */
    public enum Circuit {
        /** One impedance. */
        FIXED,
        /** All in series. */
        SERIES,
        /** All in parallel. */
        PARALLEL,
        /** A lossy coil across a capacitor. */
        TRAP
    }

    private final Circuit circuit;
    private final Complex fixedOhm;
    private final double inductanceH;
    private final double capacitanceF;
    private final double coilQ;

    private Load(Circuit circuit, Complex fixedOhm, double inductanceH, double capacitanceF, double coilQ) {
        Require.finite("resistance", fixedOhm.getReal());
        Require.finite("reactance", fixedOhm.getImaginary());
        this.circuit = circuit;
        this.fixedOhm = fixedOhm;
        this.inductanceH = Require.finite("inductance", inductanceH);
        this.capacitanceF = Require.finite("capacitance", capacitanceF);
        this.coilQ = coilQ;
    }

    /** The same impedance at every frequency. */
    public static Load fixed(double resistanceOhm, double reactanceOhm) {
        return new Load(Circuit.FIXED, new Complex(resistanceOhm, reactanceOhm), 0, 0, 0);
    }

    /** A resistor, a coil and a capacitor in series. */
    public static Load series(double resistanceOhm, double inductanceH, double capacitanceF) {
        return new Load(Circuit.SERIES, new Complex(resistanceOhm), inductanceH, capacitanceF, 0);
    }

    /** A resistor, a coil and a capacitor in parallel. */
    public static Load parallel(double resistanceOhm, double inductanceH, double capacitanceF) {
        Require.that(
                resistanceOhm != 0 || inductanceH != 0 || capacitanceF != 0,
                "a parallel load needs a resistance, an inductance or a capacitance");
        return new Load(Circuit.PARALLEL, new Complex(resistanceOhm), inductanceH, capacitanceF, 0);
    }

    /** A coil whose series resistance is ωL/Q, in parallel with a capacitor. With no capacitor it is a loading coil. */
    public static Load trap(double coilQ, double inductanceH, double capacitanceF) {
        return new Load(
                Circuit.TRAP,
                Complex.ZERO,
                Require.positive("a trap's inductance", inductanceH),
                capacitanceF,
                Require.positive("a coil's Q", coilQ));
    }

    /** How the parts are connected. */
    public Circuit circuit() {
        return circuit;
    }

    /** The resistor, or the whole impedance of a fixed load; zero if there is none. */
    public Complex fixedOhm() {
        return fixedOhm;
    }

    /** The coil; zero if there is none. */
    public double inductanceH() {
        return inductanceH;
    }

    /** The capacitor; zero if there is none. */
    public double capacitanceF() {
        return capacitanceF;
    }

    /** The Q of a trap's coil; zero for any other circuit. */
    public double coilQ() {
        return coilQ;
    }

    /** The impedance at this frequency; infinite where a lossless parallel circuit resonates exactly. */
    public Complex impedanceOhm(double frequencyHz) {
        double omega = 2 * Math.PI * Require.positive("frequency", frequencyHz);
        double coilOhm = omega * inductanceH;
        double capacitorS = omega * capacitanceF;
        return switch (circuit) {
            case FIXED -> fixedOhm;
            case SERIES -> new Complex(fixedOhm.getReal(), coilOhm - inverseOrAbsent(capacitorS));
            case PARALLEL ->
                new Complex(inverseOrAbsent(fixedOhm.getReal()), capacitorS - inverseOrAbsent(coilOhm)).reciprocal();
            case TRAP ->
                new Complex(coilOhm / coilQ, coilOhm)
                        .reciprocal()
                        .add(new Complex(0, capacitorS))
                        .reciprocal();
        };
    }

    private static double inverseOrAbsent(double value) {
        return value == 0 ? 0 : 1 / value;
    }

    private List<Object> values() {
        return List.of(circuit, fixedOhm, inductanceH, capacitanceF, coilQ);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Load that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
