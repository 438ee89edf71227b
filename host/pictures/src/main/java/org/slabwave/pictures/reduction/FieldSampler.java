package org.slabwave.pictures.reduction;

import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.ProblemInfo;

/** Takes the values that a picture shows from one problem's blocks, and judges their errors. */
public final class FieldSampler {
    /** An approximation promises nothing, so it is marked where it may be off by more than 1 dB. */
    private static final double ONE_DB = Math.pow(10, 1.0 / 20) - 1;

    private final Scenario scenario;
    private final boolean promisesTolerance;
    private final double allowedError;
    private final int sign;
    private final double valueAtZeroDb;
    private final double threshold;

    public FieldSampler(ProblemInfo problem, PlottedValue plotted, boolean promisesTolerance) {
        scenario = problem.scenario();
        this.promisesTolerance = promisesTolerance;
        allowedError = problem.allowedError();
        sign = plotted.axis(scenario).sign();
        valueAtZeroDb = plotted.of(problem, 0);
        threshold = plotted.of(problem, scenario.thresholdDb(problem.frequencyHz()));
    }

    public CurveSample sample(FieldBlock block, int point, PlotAxes.Place place) {
        double fieldDb = 20 * Math.log10(magnitude(block, point)) + 120;
        return new CurveSample(
                place.index(),
                place.along(),
                valueAtZeroDb + sign * fieldDb,
                block.error(point),
                isDoubtful(block, point),
                block.note(point),
                threshold);
    }

    double magnitude(FieldBlock block, int point) {
        return scenario.quantity().magnitude(block, point);
    }

    boolean promisesTolerance() {
        return promisesTolerance;
    }

    /** A value with no good digit is worse than that, and is shown in a way of its own. */
    boolean isDoubtful(FieldBlock block, int point) {
        double error = block.error(point);
        return error > (promisesTolerance ? allowedError : ONE_DB) && error < CurveSample.NO_GOOD_DIGIT_ERROR;
    }
}
