package org.slabwave.solver.wires.green;

import java.util.Optional;

/** The pairs of heights, z above h, that are the rows of a {@link KernelTable}, and the interpolation between them. */
interface Heights {
    /** A span of ranges. */
    record Ranges(double leastM, double greatestM) {}

    int rows();

    double upperM(int row);

    double lowerM(int row);

    /** The ranges at which a row is ever read; empty if it never is. */
    Optional<Ranges> rangesOf(int row);

    /** The least height over which the tabulated waves travel, and so decay. */
    double leastRiseM();

    /** Prepares a table for {@link #addTo}, once each row holds the potentials at its heights. */
    void finish(KernelTable table);

    /** Adds the potentials at two heights, and at the range that the sum's stencil holds. */
    void addTo(Potentials sum, KernelTable table, double upperM, double lowerM, boolean withVertical);
}
