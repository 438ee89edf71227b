package org.slabwave.solver.groundwave.fock;

import org.slabwave.api.region.ComplexArray;

/** Room for the terms of a sum, reused from point to point on one thread. */
public final class Workspace {
    ComplexArray exponents = new ComplexArray(0);
    ComplexArray waves = exponents;
    ComplexArray spare = exponents;

    void makeRoomFor(int terms) {
        if (exponents.re().length < terms) {
            exponents = new ComplexArray(terms);
            waves = new ComplexArray(terms);
            spare = new ComplexArray(terms);
        }
    }
}
