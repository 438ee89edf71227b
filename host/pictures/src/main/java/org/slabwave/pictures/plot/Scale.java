package org.slabwave.pictures.plot;

import org.slabwave.pictures.text.Typography;

/** What one side of a plot measures, and from where to where. */
public record Scale(String name, String unit, double min, double max, boolean log) {
    /** Positive values that span this ratio read better on a log scale. */
    public static final double LOG_RATIO = 50;

    /** The unit of longitude. Such a scale may run past 180, and its labels go on from −180. */
    public static final String DEGREES_EAST = "degrees east";

    /** From one value to another, or around them if they are the same. */
    public static Scale spanning(String name, String unit, double min, double max, boolean log) {
        if (!(min <= max)) {
            return new Scale(name, unit, 0, 1, false);
        }
        if (max - min > 1e-9 * Math.max(Math.abs(min), Math.abs(max))) {
            return new Scale(name, unit, min, max, log);
        }
        double margin = min == 0 || unit.startsWith("dB") ? 1 : Math.abs(min) / 2;
        return new Scale(name, unit, min - margin, max + margin, false);
    }

    /** This scale with a share of its length added at each end. */
    public Scale padded(double share) {
        return new Scale(name, unit, valueAt(-share), valueAt(1 + share), log);
    }

    /** This scale, widened to round numbers. */
    public Scale rounded() {
        if (log) {
            double lowest = Math.pow(10, Math.floor(Math.log10(min)));
            return new Scale(name, unit, lowest > 0 ? lowest : min, Math.pow(10, Math.ceil(Math.log10(max))), true);
        }
        double step = Ticks.roundStep((max - min) / 12);
        return new Scale(name, unit, step * Math.floor(min / step), step * Math.ceil(max / step), false);
    }

    /** 0 at the minimum and 1 at the maximum. On a log scale, whatever is less than the minimum lies on it. */
    double fraction(double value) {
        return log
                ? (Math.log(Math.max(value, min)) - Math.log(min)) / (Math.log(max) - Math.log(min))
                : (value - min) / (max - min);
    }

    public double valueAt(double fraction) {
        return log
                ? Math.exp(Math.log(min) + fraction * (Math.log(max) - Math.log(min)))
                : min + fraction * (max - min);
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    public String describe(double value) {
        return name + " " + Typography.withUnit(value, unit);
    }
}
