package org.slabwave.pictures.reduction;

import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/**
 * One point of a curve.
 *
 * @param index its number along the sweep
 * @param value NaN where there is none, and −∞ for the decibels of a field that is zero
 * @param error the estimated relative error; NaN if there is none
 * @param doubtful whether it is to be marked as inaccurate
 */
public record CurveSample(int index, double at, double value, double error, boolean doubtful, String note) {
    public static final String FIELD_UNIT = "dB(µV/m)";

    public static CurveSample plain(int index, double at, double value) {
        return new CurveSample(index, at, value, Double.NaN, false, "");
    }

    public static Scale fieldScale(double min, double max) {
        return Scale.spanning("Field strength", FIELD_UNIT, min, max, false);
    }

    public boolean isDrawn() {
        return Double.isFinite(value) && Double.isFinite(at);
    }

    /** Its value, error and note, a line each. */
    public String describe(String unit) {
        String shown =
                Double.isNaN(value) ? "no value" : Double.isInfinite(value) ? "zero" : Typography.withUnit(value, unit);
        return shown
                + (Double.isNaN(error) ? "" : "\nrelative error " + Typography.error(error))
                + (note.isEmpty() ? "" : "\n" + Markup.shortened(note, 160));
    }
}
