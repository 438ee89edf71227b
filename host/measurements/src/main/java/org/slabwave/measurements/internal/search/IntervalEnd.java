package org.slabwave.measurements.internal.search;

/**
 * Where an interval ends, and why.
 *
 * @param reason why there is no answer beyond it, if that is the cause
 */
public record IntervalEnd(Trial trial, Cause cause, String reason) {
    public enum Cause {
        /** Beyond it the fit is significantly worse. */
        MISFIT,
        BOUND,
        NO_ANSWER,
        NOT_CONVERGED
    }

    IntervalEnd(Trial trial, Cause cause) {
        this(trial, cause, "");
    }
}
