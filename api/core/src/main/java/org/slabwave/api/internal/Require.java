package org.slabwave.api.internal;

import org.slabwave.api.NumberText;

/** Argument checks whose messages can be shown to a user as they are. */
public final class Require {
    private Require() {}

    public static void that(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    public static double finite(String what, double value) {
        return check(Double.isFinite(value), what, "a finite number", value);
    }

    public static double positive(String what, double value) {
        return check(finite(what, value) > 0, what, "above zero", value);
    }

    public static double notNegative(String what, double value) {
        return check(finite(what, value) >= 0, what, "zero or more", value);
    }

    public static double tolerance(double value) {
        return check(value > 0 && value < 1, "tolerance", "between 0 and 1", value);
    }

    private static double check(boolean condition, String what, String expected, double value) {
        if (!condition) {
            throw new IllegalArgumentException(what + " must be " + expected + ", not " + NumberText.exact(value));
        }
        return value;
    }
}
