package org.slabwave.pictures.reduction;

import java.util.Locale;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.text.Typography;

/** Something that a scenario can sweep. */
public enum Dimension {
    RANGE("Range", "m"),
    AZIMUTH("Azimuth", "°"),
    X("x", "m"),
    Y("y", "m"),
    HEIGHT("Height", "m"),
    SOURCE_HEIGHT("Source height", "m"),
    FREQUENCY("Frequency", "Hz");

    final String title;
    final String unit;

    Dimension(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String describe(double value) {
        String name = this == HEIGHT ? "receiver height" : title.toLowerCase(Locale.ROOT);
        return (this == FREQUENCY ? "" : name + " ") + Typography.withUnit(value, unit);
    }

    public Scale scale(double min, double max, boolean log) {
        return Scale.spanning(title, unit, min, max, log);
    }

    public boolean isHeight() {
        return this == HEIGHT || this == SOURCE_HEIGHT;
    }
}
