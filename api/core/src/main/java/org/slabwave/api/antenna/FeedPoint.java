package org.slabwave.api.antenna;

import org.apache.commons.math3.complex.Complex;

/** The voltage across a feed and the current that it delivers, with all the feeds acting. */
public record FeedPoint(Complex voltageV, Complex currentA) {
    /** V/I; NaN if no current flows. */
    public Complex impedanceOhm() {
        return voltageV.divide(currentA);
    }

    /** The power that the feed delivers. One of several feeds may absorb power, and then this is negative. */
    public double powerW() {
        return voltageV.multiply(currentA.conjugate()).getReal();
    }
}
