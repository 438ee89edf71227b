package org.slabwave.api.antenna;

import java.util.Objects;

/** A load in series with the wire at a gap. */
public record LumpedLoad(Gap gap, Load load) {
    /** Checks the values. */
    public LumpedLoad {
        Objects.requireNonNull(gap);
        Objects.requireNonNull(load);
    }
}
