package org.slabwave.pictures.reduction;

import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.pictures.plot.DecibelAxis;

/** Which of a result's decibels a picture shows. */
public enum PlottedValue {
    FIELD,
    BASIC_LOSS,
    LOSS,
    MARGIN;

    /** The value for a field in the scenario's decibels. */
    double of(ProblemInfo info, double fieldDb) {
        FieldQuantity quantity = info.scenario().quantity();
        return switch (this) {
            case FIELD -> fieldDb;
            case BASIC_LOSS ->
                info.problem()
                        .map(problem -> quantity.basicLossDb(problem, fieldDb))
                        .orElse(Double.NaN);
            case LOSS ->
                info.problem().map(problem -> quantity.lossDb(problem, fieldDb)).orElse(Double.NaN);
            case MARGIN -> info.scenario().marginDb(info.frequencyHz(), fieldDb);
        };
    }

    public DecibelAxis axis(Scenario scenario) {
        FieldQuantity field = scenario.quantity();
        return switch (this) {
            case FIELD ->
                new DecibelAxis(
                        field.isMagnetic() ? "Magnetic field strength" : "Field strength", field.decibelUnit(), 1);
            case BASIC_LOSS -> new DecibelAxis("Basic loss, referred to free space", "dB", -1);
            case LOSS -> new DecibelAxis("Loss by ITU-R P.368, 6 dB over the basic loss", "dB", -1);
            case MARGIN -> new DecibelAxis("Margin over the threshold", "dB", 1);
        };
    }
}
