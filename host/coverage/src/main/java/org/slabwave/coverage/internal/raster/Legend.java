package org.slabwave.coverage.internal.raster;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The classes of a land-cover product. */
public enum Legend {
    WORLDCOVER,
    NLCD,
    CORINE;

    /** The legend that a scenario calls by this name. */
    public static Optional<Legend> named(String name) {
        return Arrays.stream(values()).filter(legend -> legend.key().equals(name)).findFirst();
    }

    /** The names that a scenario may use. */
    public static List<String> keys() {
        return Arrays.stream(values()).map(Legend::key).toList();
    }

    /** The name in a scenario. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Every class, by its code. A code that is absent is not of this legend, or marks no data. */
    public Map<Integer, LandCover> classes() {
        throw new UnsupportedOperationException();
    }
}
