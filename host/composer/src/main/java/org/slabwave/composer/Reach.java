package org.slabwave.composer;

import org.osgi.annotation.versioning.ProviderType;

/** How far the field stays above a scenario's threshold along one radial: one frequency, pair of heights and azimuth. */
@ProviderType
public interface Reach {
    /** What the search found. */
    enum Outcome {
        /** The field falls through the threshold within the span of the ranges. */
        FOUND,
        /** The field is still above the threshold at the last range. */
        BEYOND_LAST_RANGE,
        /** The field is below the threshold throughout the span. */
        NOWHERE,
        /** The answer lies where points were declined or have no good digit. The note says why. */
        UNKNOWN
    }

    /** A range at which the field falls through the threshold, and the span that the field's error allows it. */
    @ProviderType
    interface Crossing {
        /** Whether there is such a range. */
        Outcome outcome();

        /** The range, to 0.1%; NaN unless it was {@linkplain Outcome#FOUND found}. */
        double rangeM();

        /** The least that the range may be; 0 if the field may be above the threshold nowhere in the span. */
        double lowM();

        /** The most that the range may be; infinite if it may lie beyond the last range. */
        double highM();
    }

    /** The frequency. */
    double frequencyHz();

    /** The source's height. */
    double sourceHeightM();

    /** The receiver's height. */
    double receiverHeightM();

    /** The radial's azimuth. */
    double azimuthDeg();

    /** Where the field first falls from above the threshold to below it. If it starts below, the note says so. */
    Crossing first();

    /** Where the field is last above the threshold. It differs from {@link #first} if the field recovers. */
    Crossing last();

    /** The solver's name; empty if none accepted. */
    String solver();

    /** Whether some ranges were declined or have no good digit. The note says which, and the spans allow for them. */
    boolean hasGaps();

    /** Any further remarks on the answer; otherwise empty. */
    String note();
}
