package org.slabwave.coverage.internal.crs;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The units in which rasters give coordinates and heights. */
public enum LengthUnit {
    METRE(9001, 1, "m|met(re|er)s?"),
    FOOT(9002, 0.3048, "ft|(international)?f(oo|ee)t"),
    US_SURVEY_FOOT(9003, 1200.0 / 3937, "usft|ftus|footus|ussurveyf(oo|ee)t"),
    LINK(9098, 0.201168, "links?"),
    KILOMETRE(9036, 1000, "km|kilomet(re|er)s?"),
    DECIMETRE(-1, 0.1, "dm|decimet(re|er)s?"),
    CENTIMETRE(1033, 0.01, "cm|centimet(re|er)s?"),
    MILLIMETRE(1025, 0.001, "mm|millimet(re|er)s?");

    private final int epsgCode;
    private final double lengthM;
    private final String names;

    LengthUnit(int epsgCode, double lengthM, String names) {
        this.epsgCode = epsgCode;
        this.lengthM = lengthM;
        this.names = names;
    }

    public static Optional<LengthUnit> withCode(int epsgCode) {
        return Arrays.stream(values()).filter(unit -> unit.epsgCode == epsgCode).findFirst();
    }

    public static Optional<LengthUnit> named(String name) {
        String letters = name.toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
        return Arrays.stream(values())
                .filter(unit -> letters.matches(unit.names))
                .findFirst();
    }

    public double lengthM() {
        return lengthM;
    }
}
