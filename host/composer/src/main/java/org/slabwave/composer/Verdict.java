package org.slabwave.composer;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.solver.Diagnostic;

/** The outcome of offering a problem to one region or solver. */
@ProviderType
public interface Verdict {
    /** The outcome. */
    enum Status {
        /** It answers the problem. */
        CHOSEN,
        /** It accepts, but another ranks higher or was named, or it is used only when named. */
        PASSED_OVER,
        /** It declines. */
        DECLINED,
        /** It threw, or broke its contract. */
        FAILED
    }

    /** The region or solver. */
    ServiceInfo service();

    /** The outcome. */
    Status status();

    /** Why, in words that follow the service's name. */
    String reason();

    /** In an {@link Explanation}, what a solver that accepts says of its answer; otherwise empty. */
    List<Diagnostic> diagnostics();
}
