package org.slabwave.runtime;

/** Why a jar gives no service, and what to do about it. */
final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    final String reason;
    final String remedy;

    /** Whether the arrival of another bundle may let it start. */
    final boolean awaitsAnother;

    Fault(String reason, String remedy) {
        this(reason, remedy, false);
    }

    // No cause and no stack trace: either could keep a plugin's classes alive.
    Fault(String reason, String remedy, boolean awaitsAnother) {
        super(reason, null, false, false);
        this.reason = reason;
        this.remedy = remedy;
        this.awaitsAnother = awaitsAnother;
    }

    /** The innermost cause, in one line. */
    static String rootOf(Throwable thrown) {
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root.toString().lines().findFirst().orElse("");
    }
}
