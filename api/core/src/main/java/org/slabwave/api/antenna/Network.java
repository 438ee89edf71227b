package org.slabwave.api.antenna;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.internal.Require;

/**
 * A reciprocal two-port between two gaps, given by its short-circuit admittances, which hold at every frequency. It draws
 * the currents y11·V1 + y12·V2 and y12·V1 + y22·V2.
 */
public record Network(Gap first, Gap second, Complex y11S, Complex y12S, Complex y22S) {
    /** Checks the values. */
    public Network {
        Objects.requireNonNull(first);
        Objects.requireNonNull(second);
        Require.finite("a network's admittance", y11S.abs() + y12S.abs() + y22S.abs());
    }
}
