package org.slabwave.solver.wires.geometry;

import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/** Notes where current and charge are not spread evenly round a wire, as the thin-wire model has them. */
final class Thinness {
    /** The largest ka: a circumference of a tenth of a wavelength. */
    private static final double THICKEST = 0.1;

    private static final double SHORTEST_RADII = 2;

    /** Side by side at this many times the sum of their radii, two wires' inductance comes out 10% too high. */
    private static final double CLOSEST_SPACING = 2;

    /** Wires run side by side if the cosine between them is above this. */
    private static final double SIDE_BY_SIDE = 0.95;

    private final LayerStack stack;
    private final Doubts doubts;

    Thinness(LayerStack stack, Doubts doubts) {
        this.stack = stack;
        this.doubts = doubts;
    }

    void check(Conductor conductor) {
        WireSegment axis = conductor.axis();
        double radiusM = conductor.outerRadiusM();
        double index = 0;
        for (int layer = stack.layerAt(axis.highestM()); layer <= stack.layerAt(axis.lowestM()); layer++) {
            if (stack.topM(layer) > axis.lowestM()) {
                index = Math.max(
                        index,
                        Math.sqrt(Polarisation.TE
                                .squaredIndex(stack.medium(layer))
                                .abs()));
            }
        }
        if (stack.wavenumberPerM() * index * radiusM > THICKEST) {
            doubts.add(
                    Doubts.Kind.THICK,
                    () -> conductor.name() + " is too thick for the thin-wire model: its circumference is over a tenth"
                            + " of the wavelength in the medium round it");
        }
        if (axis.lengthM() < SHORTEST_RADII * conductor.wire().radiusM()) {
            doubts.add(
                    Doubts.Kind.STUBBY,
                    () -> conductor.name()
                            + " is shorter than it is thick, which the thin-wire model cannot stand for");
        }
        for (int layer = 0; layer < stack.size() - 1; layer++) {
            checkClearance(conductor, layer);
        }
    }

    /** A wire that is centred on an interface is modelled well, but not one that is just off it. */
    private void checkClearance(Conductor conductor, int layerAbove) {
        if (stack.medium(layerAbove).equals(stack.medium(layerAbove + 1))) {
            return;
        }
        double interfaceM = stack.bottomM(layerAbove);
        WireSegment axis = conductor.axis();
        double farthestM = Math.max(axis.highestM() - interfaceM, interfaceM - axis.lowestM());
        if (farthestM > 0
                && farthestM < CLOSEST_SPACING * conductor.outerRadiusM()
                && Math.abs(axis.unitZ()) < SIDE_BY_SIDE) {
            doubts.add(
                    Doubts.Kind.SUNK,
                    () -> conductor.name() + " runs within its own thickness of the interface at a height of "
                            + NumberText.length(interfaceM) + ", where the thin-wire model is rough");
        }
    }

    void check(Conductor a, Conductor b, Joints joints) {
        double radiiM = a.outerRadiusM() + b.outerRadiusM();
        double distanceM = a.axis().distanceM(b.axis());
        if (distanceM >= CLOSEST_SPACING * radiiM) {
            return;
        }
        boolean sideBySide = Math.abs(a.axis().cosine(b.axis())) > SIDE_BY_SIDE
                && (runsBeside(a, b, CLOSEST_SPACING * radiiM) || runsBeside(b, a, CLOSEST_SPACING * radiiM));
        if (sideBySide) {
            doubts.add(
                    Doubts.Kind.CLOSE,
                    () -> a.name() + " and " + b.name()
                            + " run closer together than twice their thickness, where the thin-wire model is rough");
        } else if (distanceM < radiiM && !joints.areJoined(a, b)) {
            doubts.add(
                    Doubts.Kind.CLOSE,
                    () -> a.name() + " and " + b.name() + " touch but are not joined, since their axes are "
                            + NumberText.length(distanceM) + " apart");
        }
    }

    /** Whether the middle of one wire is beside the other. Wires that coincide are reported as an overlap instead. */
    private static boolean runsBeside(Conductor a, Conductor b, double withinM) {
        double foot = b.axis().foot(a.axis().at(0.5));
        double distanceM = b.axis().distanceM(a.axis().at(0.5));
        return foot > 0 && foot < 1 && distanceM < withinM && distanceM > Joints.NEC_REACH * withinM;
    }

    void check(Gap gap, Antenna antenna) {
        Wire wire = antenna.wires().get(gap.spans().get(0).wire());
        if (gap.lengthM() < wire.radiusM()) {
            doubts.add(
                    Doubts.Kind.NARROW_GAP,
                    () -> "the gap of " + NumberText.length(gap.lengthM()) + " on " + wire.name()
                            + " is narrower than the wire's radius, so its own capacitance is not modelled in full");
        }
    }
}
