package org.slabwave.composer;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** How the solvers that accept one problem agree with the reference. */
@ProviderType
public interface Comparison {
    /** One solver's totals. */
    @ProviderType
    interface Entry {
        /** The solver. */
        ServiceInfo solver();

        /** The time that it took to prepare, plus that of its blocks, summed over threads. */
        Duration time();

        /** The number of points at which it and the reference both give the component a strength. */
        long comparedPoints();

        /** The largest size of a difference in strength; NaN if no point was compared. */
        double worstDifferenceDb();

        /** The largest size of a difference in phase; NaN if no point was compared. */
        double worstDifferenceDeg();

        /**
         * The least receiver range from which outwards it is within 1 dB wherever the reference has a field, at every height
         * and azimuth. Empty if it is not within 1 dB at the farthest such point.
         */
        OptionalDouble within1DbFromM();

        /** Its first failure, if it failed. The points that failed are declined. */
        Optional<Refusal> failure();
    }

    /** The problem, whose solver is the reference. */
    ProblemInfo problem();

    /** The solvers that accept, the reference first. */
    List<Entry> entries();

    /** The solvers that do not accept, with their reasons. */
    List<Verdict> declined();

    /** Why there are no entries, if there are none. */
    Optional<Refusal> refusal();
}
