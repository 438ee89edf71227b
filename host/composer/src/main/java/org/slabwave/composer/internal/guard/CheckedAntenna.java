package org.slabwave.composer.internal.guard;

import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.CurrentSample;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.composer.internal.registry.Plugin;

/** The host's checks on what an antenna solver returns. */
public final class CheckedAntenna {
    private CheckedAntenna() {}

    /** Throws {@link PluginFailure} at a fault. */
    public static void require(Plugin<?> solver, Antenna antenna, LayerStack stack, AntennaSolution solution) {
        if (solution.feeds().size() != antenna.feeds().size()) {
            throw PluginFailure.breach(
                    solver,
                    "it gave " + NumberText.count(solution.feeds().size(), "feed") + " for an antenna with "
                            + antenna.feeds().size());
        }
        for (CurrentElement element : solution.elements()) {
            if (!(Double.isFinite(element.momentAm().abs() + element.lengthM()) && element.lengthM() > 0)) {
                throw PluginFailure.breach(
                        solver, "it gave a dipole at " + element.position() + " with no finite moment or no length");
            }
            if (stack.mediumAt(element.position().zM()).isPerfectConductor()) {
                throw PluginFailure.breach(
                        solver, "it gave a dipole at " + element.position() + ", inside a perfect conductor");
            }
        }
        for (CurrentSample sample : solution.currents()) {
            if (sample.wire() < 0
                    || sample.wire() >= antenna.wires().size()
                    || !Double.isFinite(sample.currentA().abs() + sample.distanceM())) {
                throw PluginFailure.breach(solver, "it gave a current that is not finite, or lies on no wire");
            }
        }
    }
}
