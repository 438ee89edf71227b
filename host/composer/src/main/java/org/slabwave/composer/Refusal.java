package org.slabwave.composer;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Why a problem has no answer. It holds only text and numbers. */
@ProviderType
public interface Refusal {
    /** The problem's frequency. */
    double frequencyHz();

    /** The problem's source height. */
    double sourceHeightM();

    /** True if a plugin failed; false if something is missing, or everything in service declined. */
    boolean isFailure();

    /** Every reason, each naming the service that it concerns. */
    List<String> reasons();

    /** One line for the user: the cause, what to do about it, and then any other reasons. */
    String message();

    /** The stack trace of what a plugin threw, for its author; otherwise empty. */
    String stackTrace();
}
