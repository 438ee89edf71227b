package org.slabwave.composer;

/** Thrown by a job that returns its result in memory, if a problem was declined or a plugin failed. */
public final class JobException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Refusal refusal;

    /** Takes its message from the refusal. */
    public JobException(Refusal refusal) {
        super(refusal.message());
        this.refusal = refusal;
    }

    /** Why there is no answer. */
    public Refusal refusal() {
        return refusal;
    }
}
