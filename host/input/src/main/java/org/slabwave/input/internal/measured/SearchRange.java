package org.slabwave.input.internal.measured;

import java.util.List;
import java.util.Optional;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.medium.Parameter;

/**
 * Where a fit looks for a number unless the user says otherwise, in the number's own unit.
 *
 * @param origin from which the scale is logarithmic; NaN for a linear scale
 */
record SearchRange(double min, double max, double origin) {
    /** Above that of water, the highest in nature. */
    private static final double HIGHEST_PERMITTIVITY = 100;

    /** A cover that starts below the first is mostly air, as forest and snow are, and stays below the second. */
    private static final double SPARSE_COVER_PERMITTIVITY = 2;

    private static final double HIGHEST_SPARSE_PERMITTIVITY = 3;

    /** Twice that of the sea. */
    private static final double HIGHEST_CONDUCTIVITY_S_PER_M = 10;

    private static final double HIGHEST_COVER_CONDUCTIVITY_S_PER_M = 0.1;

    /** These lie below the lower bounds, 1 and 0, by about the least that shows in a field. */
    private static final double PERMITTIVITY_ORIGIN = 0.97;

    private static final double CONDUCTIVITY_ORIGIN_S_PER_M = -1e-6;

    /** A number with no natural bounds is searched to this factor either side of its start. */
    private static final double FACTOR = 10;

    /** A cover can be seen. Ten times its height would be no forest on earth, and the slowest trial of a fit over terrain. */
    private static final double COVER_THICKNESS_FACTOR = 3;

    /** The range for the number with this key, which holds its start and lies within what its reader allows. */
    static SearchRange of(
            List<String> key, String unit, double start, Interval allowed, Optional<Parameter> parameter) {
        Interval valid = parameter.map(Parameter::valid).orElse(Interval.ALL);
        Interval limits = new Interval(
                Math.min(start, Math.max(allowed.min(), valid.min())),
                Math.max(start, Math.min(allowed.max(), valid.max())));
        SearchRange usual = usual(key, unit, start, limits);
        double min = Math.min(start, Math.max(usual.min, limits.min()));
        double max = Math.max(start, Math.min(usual.max, limits.max()));
        return new SearchRange(min, max, usual.origin);
    }

    private static SearchRange usual(List<String> key, String unit, double start, Interval limits) {
        boolean isCover = key.contains("cover") && !key.contains("inclusion");
        if (unit.equals("S/m")) {
            double highest = isCover ? HIGHEST_COVER_CONDUCTIVITY_S_PER_M : HIGHEST_CONDUCTIVITY_S_PER_M;
            return new SearchRange(0, Math.max(highest, FACTOR * start), CONDUCTIVITY_ORIGIN_S_PER_M);
        }
        if (unit.equals("Ω·m")) {
            return new SearchRange(1 / HIGHEST_CONDUCTIVITY_S_PER_M, -1 / CONDUCTIVITY_ORIGIN_S_PER_M, 0);
        }
        if (unit.isEmpty() && key.stream().anyMatch(name -> name.endsWith("permittivity"))) {
            boolean isSparse = isCover && start < SPARSE_COVER_PERMITTIVITY;
            double highest = isSparse ? HIGHEST_SPARSE_PERMITTIVITY : Math.max(HIGHEST_PERMITTIVITY, 2 * start);
            return new SearchRange(1, highest, PERMITTIVITY_ORIGIN);
        }
        if (Double.isFinite(limits.max() - limits.min())) {
            return new SearchRange(limits.min(), limits.max(), Double.NaN);
        }
        if (unit.equals("°")) {
            return new SearchRange(start - 180, start + 180, Double.NaN);
        }
        if (unit.equals("N-units")) {
            // From dry mountain air to a tropical coast.
            return new SearchRange(200, 450, Double.NaN);
        }
        if (start > 0) {
            double factor = isCover && key.contains("thickness") ? COVER_THICKNESS_FACTOR : FACTOR;
            return new SearchRange(start / factor, start * factor, 0);
        }
        return start < 0
                ? new SearchRange(start * FACTOR, start / FACTOR, Double.NaN)
                : new SearchRange(-FACTOR, FACTOR, Double.NaN);
    }
}
