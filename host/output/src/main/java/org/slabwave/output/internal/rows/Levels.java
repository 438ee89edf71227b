package org.slabwave.output.internal.rows;

import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.ProblemInfo;

/**
 * Turns one problem's fields into the decibels that tables show. Each is NaN where there is none.
 *
 * @param lossAtZeroDb the loss at which the field is 0 dB
 */
public record Levels(FieldQuantity quantity, double lossAtZeroDb, double basicLossAtZeroDb, double thresholdDb) {
    public static Levels of(ProblemInfo info) {
        FieldQuantity quantity = info.scenario().quantity();
        return new Levels(
                quantity,
                info.problem().map(problem -> quantity.lossDb(problem, 0)).orElse(Double.NaN),
                info.problem().map(problem -> quantity.basicLossDb(problem, 0)).orElse(Double.NaN),
                info.scenario().thresholdDb(info.frequencyHz()));
    }

    /** Whether the total H is given beside E. It is for a loop, near which E says little of what another loop receives. */
    public static boolean addsTotalH(Scenario scenario) {
        return scenario.source().antenna().isEmpty()
                && scenario.source().type() == DipoleType.MAGNETIC
                && !scenario.quantity().isMagnetic();
    }

    /** Whether a relative error is as large as the value itself. False if there is none. */
    public static boolean hasNoGoodDigit(double error) {
        return error >= 1;
    }

    public double lossDb(double fieldDb) {
        return lossAtZeroDb - fieldDb;
    }

    public double basicLossDb(double fieldDb) {
        return basicLossAtZeroDb - fieldDb;
    }

    public double marginDb(double fieldDb) {
        return fieldDb - thresholdDb;
    }
}
