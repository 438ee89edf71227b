package org.slabwave.pictures.reduction;

import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/**
 * One point of a curve.
 *
 * @param index its number along the sweep
 * @param value NaN where there is none, and infinite for the decibels of a field that is zero
 * @param error the estimated relative error; NaN if there is none
 * @param doubtful whether it is to be marked as inaccurate
 * @param threshold the value at which the field would just meet the threshold; NaN if there is none
 */
public record CurveSample(
        int index, double at, double value, double error, boolean doubtful, String note, double threshold) {
    /** A relative error of this or more leaves a value no good digit. */
    static final double NO_GOOD_DIGIT_ERROR = 1;

    public static CurveSample plain(int index, double at, double value) {
        return new CurveSample(index, at, value, Double.NaN, false, "", Double.NaN);
    }

    public boolean isDrawn() {
        return Double.isFinite(value) && Double.isFinite(at);
    }

    public boolean hasNoGoodDigit() {
        return error >= NO_GOOD_DIGIT_ERROR;
    }

    /** This sample, not to be marked as inaccurate. */
    public CurveSample unmarked() {
        return new CurveSample(index, at, value, error, false, note, threshold);
    }

    /** Its value, error and note, a line each. */
    public String describe(String unit) {
        return describeValue(unit)
                + (Double.isNaN(error) ? "" : "\nrelative error " + Typography.error(error))
                + (note.isEmpty() ? "" : "\n" + Markup.shortened(note, 160));
    }

    public String describeValue(String unit) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "no value" : "zero";
        }
        return hasNoGoodDigit() ? "no good digit" : Typography.withUnit(value, unit);
    }
}
