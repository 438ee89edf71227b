package org.slabwave.measurements;

import org.slabwave.api.NumberText;

/** A number for a fit to find: where to start, its bounds, and the scale on which to search. Immutable. */
public final class Unknown {
    private final String name;
    private final String unit;
    private final double start;
    private final double min;
    private final double max;

    /** NaN on a linear scale. */
    private final double origin;

    private Unknown(String name, String unit, double start, double min, double max, double origin) {
        this.name = name;
        this.unit = unit;
        this.start = start;
        this.min = min;
        this.max = max;
        this.origin = origin;
    }

    /**
     * An unknown that is searched evenly from one bound to the other.
     *
     * @param unit for messages; empty for a pure number
     * @throws IllegalArgumentException unless the bounds are finite and differ, and the start is within them
     */
    public static Unknown of(String name, String unit, double start, double min, double max) {
        Unknown unknown = new Unknown(name, unit, start, min, max, Double.NaN);
        if (!(min < max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(
                    name + ": the bounds must be finite, with the lower first, not " + unknown.span(min, max));
        }
        if (!(start >= min && start <= max)) {
            throw new IllegalArgumentException(
                    name + ": starts at " + unknown.text(start) + ", outside its bounds of " + unknown.span(min, max));
        }
        return unknown;
    }

    /**
     * This unknown, searched evenly in the logarithm of its distance from an origin. That suits bounds which are decades
     * apart: take 0 for a thickness, -1e-6 for a conductivity that may be 0, and 0.97 for a permittivity that may be 1.
     *
     * @throws IllegalArgumentException unless the origin is finite, and below the lower bound
     */
    public Unknown logarithmicFrom(double value) {
        if (!(value < min && Double.isFinite(value))) {
            throw new IllegalArgumentException(
                    name + ": the origin must lie below " + text(min) + ", not at " + text(value));
        }
        return new Unknown(name, unit, start, min, max, value);
    }

    /** Its name in results. */
    public String name() {
        return name;
    }

    /** Its unit; empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** The first value tried. */
    public double start() {
        return start;
    }

    /** The lower bound. */
    public double min() {
        return min;
    }

    /** The upper bound. */
    public double max() {
        return max;
    }

    /** Where a value lies on the scale: 0 at the lower bound, and 1 at the upper. */
    double position(double value) {
        return Double.isNaN(origin)
                ? (value - min) / (max - min)
                : Math.log1p((value - min) / (min - origin)) / logSpan();
    }

    double valueAt(double position) {
        if (position == position(start)) {
            return start;
        }
        double rise = Double.isNaN(origin) ? position * (max - min) : (min - origin) * Math.expm1(position * logSpan());
        return position >= 1 ? max : Math.min(min + rise, max);
    }

    /** Whether these values differ by a factor of two on a logarithmic scale, or by a quarter of a linear one. */
    boolean areFarApart(double low, double high) {
        return Double.isNaN(origin) ? high - low > (max - min) / 4 : high - origin > 2 * (low - origin);
    }

    private double logSpan() {
        return Math.log1p((max - min) / (min - origin));
    }

    String text(double value) {
        return (NumberText.of(value, 4) + " " + unit).strip();
    }

    String span(double low, double high) {
        return NumberText.of(low, 4) + " to " + text(high);
    }
}
