package org.slabwave.composer;

import java.util.Optional;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;

/** The flat layers and the frequency for which Green's tensors are wanted. Immutable. */
public final class TensorRequest {
    // Holds and checks the settings. Its source and receiver are never used.
    private final Scenario scenario;

    private TensorRequest(Scenario.Builder scenario) {
        this.scenario = scenario.build();
    }

    /** The total field at this site and frequency, to the default tolerance, by the best solver. */
    public static TensorRequest of(Site site, double frequencyHz) {
        return new TensorRequest(Scenario.builder()
                .site(site)
                .frequencyHz(frequencyHz)
                .source(Source.at(0).withMoment(1))
                .receivers(Receivers.point(1, 0, 0)));
    }

    /** This request for the total or the scattered field. The latter is finite where the two points coincide. */
    public TensorRequest withPart(FieldPart part) {
        return new TensorRequest(scenario.toBuilder().part(part));
    }

    /** This request with another relative error allowed. */
    public TensorRequest withTolerance(double relativeError) {
        return new TensorRequest(scenario.toBuilder().tolerance(relativeError));
    }

    /** This request for the solver with this name. */
    public TensorRequest withSolver(String name) {
        return new TensorRequest(scenario.toBuilder().solver(name));
    }

    /** The layers. */
    public Site site() {
        return scenario.site();
    }

    /** The frequency. */
    public double frequencyHz() {
        return scenario.frequenciesHz().get(0);
    }

    /** The total field or the scattered field. */
    public FieldPart part() {
        return scenario.part();
    }

    /** The error allowed in each column, relative to the magnitude of its vector E and to that of its H. */
    public double tolerance() {
        return scenario.tolerance();
    }

    /** The solver asked for by name; empty to let the host choose. */
    public Optional<String> solver() {
        return scenario.solver();
    }
}
