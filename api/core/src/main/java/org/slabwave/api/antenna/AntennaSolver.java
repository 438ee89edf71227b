package org.slabwave.api.antenna;

import org.osgi.annotation.versioning.ConsumerType;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Service;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.solver.SolverContext;

/**
 * The service that turns wires into currents, given the spectra of the layers round them. It knows nothing of receivers,
 * nor which region or media made the spectra.
 */
@ConsumerType
public interface AntennaSolver extends Service {
    /**
     * Whether this solver handles the antenna in these layers. It must be quick, and must decline what it would otherwise
     * ignore, and what is too large for it.
     */
    Acceptance accepts(Antenna antenna, LayerStack stack, SolverContext context);

    /**
     * The currents of an antenna that was accepted, at the stack's frequency, with the feeds driven as they say. Doubts
     * about the geometry go to {@link SolverContext#warn}, with the wire's name.
     *
     * @throws IllegalArgumentException with a message for the user, if the antenna proves to have no solution, as when a
     *     line shorts a voltage feed
     */
    AntennaSolution solve(Antenna antenna, LayerStack stack, SolverContext context);
}
