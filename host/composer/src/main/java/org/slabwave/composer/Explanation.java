package org.slabwave.composer;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Which region and solver a problem gets, and why. */
@ProviderType
public interface Explanation {
    /** The problem, with the solver and region that {@link Composer#run} takes. */
    ProblemInfo problem();

    /** Every region's verdict on the source's place, best-ranked first. Empty if the media could not be made. */
    List<Verdict> regions();

    /** Every solver's verdict and diagnostics, best-ranked first. Empty if the media could not be made. */
    List<Verdict> solvers();

    /** Why the problem has no answer, if it has none. */
    Optional<Refusal> refusal();
}
