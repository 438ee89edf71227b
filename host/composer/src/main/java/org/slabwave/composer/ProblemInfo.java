package org.slabwave.composer;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.scenario.Scenario;

/** One of a scenario's problems, and what was chosen to answer it. */
@ProviderType
public interface ProblemInfo {
    /** The scenario that it comes from. */
    Scenario scenario();

    /** Its frequency. */
    double frequencyHz();

    /** Its source's height. */
    double sourceHeightM();

    /**
     * The problem; empty if its media or its antenna's currents could not be found, and then every point is declined. With
     * a real antenna, its source is the dipole to which losses are referred: a vertical one, of the power that the feeds accept.
     */
    Optional<Problem> problem();

    /** The currents that make the field, if the source is a real antenna and they were found. */
    default Optional<AntennaSolution> antenna() {
        return Optional.empty();
    }

    /**
     * The error above which a point has missed the tolerance, if its solver promises that. It is the scenario's tolerance,
     * widened for a real antenna by what its currents leave uncertain.
     */
    default double allowedError() {
        return scenario().tolerance();
    }

    /** The solver's name; empty if none accepted. */
    String solver();

    /** The name of the source's region; empty if no solver accepted, or the solver uses no region. */
    String region();
}
