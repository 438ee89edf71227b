package org.slabwave.solver.march.profile;

import org.slabwave.api.problem.LayerStack;

/**
 * A straight piece of ground under one stack of layers.
 *
 * @param elevationM at its start, relative to the ground at the source
 */
public record GroundSegment(double startM, double endM, double elevationM, double slope, LayerStack stack) {
    public double lengthM() {
        return endM - startM;
    }

    public double elevationAtM(double rangeM) {
        return elevationM + slope * (rangeM - startM);
    }

    public double highestM() {
        return Math.max(elevationM, elevationAtM(endM));
    }

    /** The height of the cliff between the segment before and this one: positive if it rises, and usually zero. */
    public double cliffAfterM(GroundSegment before) {
        double jumpM = elevationM - before.elevationAtM(startM);
        return Math.abs(jumpM) > LayerStack.INTERFACE_WIDTH_M ? jumpM : 0;
    }

    GroundSegment endingAt(double rangeM) {
        return new GroundSegment(startM, rangeM, elevationM, slope, stack);
    }
}
