package org.slabwave.measurements.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Residuals as a function of a position, each of whose coordinates runs from 0 to 1. */
public interface Misfit {
    /** The first position to try, which has an answer. */
    double[] start();

    /** The coordinate, if any, that needs no search: given NaN for it, {@link #at} fills in its best value. */
    OptionalInt offset();

    /** The trials at these positions, which may be computed side by side. */
    List<Trial> at(List<double[]> positions);

    /** The same residuals, found less accurately where that is quicker. They serve only to choose where to descend. */
    default Misfit rough() {
        return this;
    }

    /** The best of the trials so far, had their offset been at this coordinate. That takes no new trial. */
    default Optional<Trial> bestSoFarAtOffset(double coordinate) {
        return Optional.empty();
    }

    /** The coordinates other than the offset. */
    default int[] searched() {
        return IntStream.range(0, start().length)
                .filter(coordinate -> coordinate != offset().orElse(-1))
                .toArray();
    }

    default Trial at(double[] position) {
        return at(List.of(position)).get(0);
    }
}
