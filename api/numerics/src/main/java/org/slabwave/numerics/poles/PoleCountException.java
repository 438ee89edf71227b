package org.slabwave.numerics.poles;

/** The poles of a strip could not all be found. The message says why, in words for a user. */
public final class PoleCountException extends Exception {
    private static final long serialVersionUID = 1;

    PoleCountException(String reason) {
        super(reason, null, false, false);
    }

    static PoleCountException byRounding() {
        return new PoleCountException("rounding hides the poles that matter");
    }
}
