package org.slabwave.coverage;

import java.util.List;

/** A map, and how its making went. */
public final class MapResult {
    private final CoverageMap map;
    private final List<String> warnings;
    private final List<String> failures;
    private final long reusedRadials;

    MapResult(CoverageMap map, List<String> warnings, List<String> failures, long reusedRadials) {
        this.map = map;
        this.warnings = warnings;
        this.failures = failures;
        this.reusedRadials = reusedRadials;
    }

    /** The fields and their errors. */
    public CoverageMap map() {
        return map;
    }

    /** What was assumed of the input and the land, and what the media and solvers said, once each. */
    public List<String> warnings() {
        return warnings;
    }

    /** Why some cells have no field, or a solver missed its tolerance. Empty if the map is complete. */
    public List<String> failures() {
        return failures;
    }

    /** How many radials came from the {@linkplain MapJob#withResumeFolder resume folder}. */
    public long reusedRadials() {
        return reusedRadials;
    }
}
