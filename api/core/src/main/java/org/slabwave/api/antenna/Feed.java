package org.slabwave.api.antenna;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.internal.Require;

/**
 * An ideal source across a gap. A positive voltage drives current in the gap's direction.
 *
 * @param drive the voltage in V, or the current in A
 */
public record Feed(Gap gap, Kind kind, Complex drive) {
    /** What the source holds fixed. */
    public enum Kind {
        /** The voltage across the gap. */
        VOLTAGE,
        /** The current that it delivers, to the wire and to any lines and networks at the gap. */
        CURRENT
    }

    /** Checks the values. */
    public Feed {
        Objects.requireNonNull(gap);
        Objects.requireNonNull(kind);
        Require.finite("a feed's voltage or current", drive.abs());
    }

    /** A voltage source. */
    public static Feed voltage(Gap gap, Complex voltageV) {
        return new Feed(gap, Kind.VOLTAGE, voltageV);
    }

    /** A current source. */
    public static Feed current(Gap gap, Complex currentA) {
        return new Feed(gap, Kind.CURRENT, currentA);
    }
}
