package org.slabwave.cli.status;

/** Exit statuses. */
public final class ExitStatus {
    public static final int DONE = 0;
    /** Something was declined, failed or missed its tolerance, or could not be written. */
    public static final int INCOMPLETE = 1;
    /** Nothing was computed or overwritten. */
    public static final int BAD_INPUT = 2;
    /** As shells report SIGINT. */
    public static final int INTERRUPTED = 130;
    /** As shells report SIGPIPE. */
    public static final int PIPE_CLOSED = 141;

    private ExitStatus() {}
}
