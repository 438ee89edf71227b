package org.slabwave.pictures.reduction;

import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;

/** Takes the value that a picture shows from a block, and judges its error. */
public record FieldSampler(Scenario scenario, boolean promisesTolerance) {
    /** An approximation promises nothing, so it is marked where it may be off by more than 1 dB. */
    private static final double ONE_DB = Math.pow(10, 1.0 / 20) - 1;

    public CurveSample sample(FieldBlock block, int point, PlotAxes.Place place) {
        double level = 20 * Math.log10(scenario.component().magnitudeVPerM(block, point)) + 120;
        return new CurveSample(
                place.index(), place.along(), level, block.error(point), isDoubtful(block, point), block.note(point));
    }

    boolean isDoubtful(FieldBlock block, int point) {
        return block.error(point) > (promisesTolerance ? scenario.tolerance() : ONE_DB);
    }
}
