package org.slabwave.runtime;

import java.util.List;

/** Why a jar gives no service, and what to do about it. */
final class Fault extends Exception {
    private static final long serialVersionUID = 1;

    final String reason;
    final String remedy;

    /** Whether the arrival of another bundle may let it start. */
    final boolean awaitsAnother;

    /** The packages that it imports and no installed bundle exports. */
    final transient List<String> missingPackages;

    Fault(String reason, String remedy) {
        this(reason, remedy, false);
    }

    Fault(String reason, String remedy, boolean awaitsAnother) {
        this(reason, remedy, awaitsAnother, List.of());
    }

    // No cause and no stack trace: either could keep a plugin's classes alive.
    Fault(String reason, String remedy, boolean awaitsAnother, List<String> missingPackages) {
        super(reason, null, false, false);
        this.reason = reason;
        this.remedy = remedy;
        this.awaitsAnother = awaitsAnother;
        this.missingPackages = missingPackages;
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
