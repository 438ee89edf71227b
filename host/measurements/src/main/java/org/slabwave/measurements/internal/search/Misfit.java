package org.slabwave.measurements.internal.search;

import java.util.List;
import java.util.OptionalInt;

/** Residuals as a function of a position, each of whose coordinates runs from 0 to 1. */
public interface Misfit {
    /** The first position to try, which has an answer. */
    double[] start();

    /** The coordinate, if any, that needs no search: given NaN for it, {@link #at} fills in its best value. */
    OptionalInt offset();

    /** The trials at these positions, which may be computed side by side. */
    List<Trial> at(List<double[]> positions);

    default Trial at(double[] position) {
        return at(List.of(position)).get(0);
    }
}
