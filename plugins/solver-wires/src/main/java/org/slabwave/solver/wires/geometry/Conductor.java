package org.slabwave.solver.wires.geometry;

import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Wire;

/**
 * A wire as it is modelled.
 *
 * @param index the wire's place in the antenna. Assumed ground rods come after the antenna's own wires.
 * @param axis the wire's axis, with an end that all but touches an interface moved on to it
 */
public record Conductor(int index, Wire wire, WireSegment axis) {
    /** The radius that the medium outside sees. */
    public double outerRadiusM() {
        return outerRadiusM(wire);
    }

    static double outerRadiusM(Wire wire) {
        return wire.insulation().map(Insulation::outerRadiusM).orElse(wire.radiusM());
    }

    String name() {
        return wire.name();
    }
}
