package org.slabwave.coverage.internal.raster;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The classes of a land-cover product, as the Earth Engine data catalogue lists them. What each counts as is our choice. */
public enum Legend {
    WORLDCOVER,
    NLCD,
    CORINE;

    /** The legend that a scenario calls by this name. */
    public static Optional<Legend> named(String name) {
        return Arrays.stream(values())
                .filter(legend -> legend.key().equals(name))
                .findFirst();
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
        Map<Integer, LandCover> classes = new TreeMap<>();
        switch (this) {
            case WORLDCOVER -> {
                put(classes, LandCover.FOREST, 10, 95);
                put(classes, LandCover.BUILT_UP, 50);
                put(classes, LandCover.WATER, 80);
                put(classes, LandCover.OPEN, 20, 30, 40, 60, 70, 90, 100);
            }
            case NLCD -> {
                put(classes, LandCover.FOREST, 41, 42, 43, 90);
                // 21 is mostly lawn.
                put(classes, LandCover.BUILT_UP, 22, 23, 24);
                put(classes, LandCover.WATER, 11);
                put(classes, LandCover.OPEN, 12, 21, 31, 51, 52, 71, 72, 73, 74, 81, 82, 95);
            }
            case CORINE -> putCorine(classes);
        }
        return classes;
    }

    private static void putCorine(Map<Integer, LandCover> classes) {
        put(classes, LandCover.FOREST, 311, 312, 313);
        put(classes, LandCover.BUILT_UP, 111, 112, 121, 123);
        put(classes, LandCover.WATER, 511, 512);
        put(classes, LandCover.SEA, 521, 522, 523);
        put(classes, LandCover.OPEN, 122, 124, 131, 132, 133, 141, 142);
        put(classes, LandCover.OPEN, 211, 212, 213, 221, 222, 223, 231, 241, 242, 243, 244);
        put(classes, LandCover.OPEN, 321, 322, 323, 324, 331, 332, 333, 334, 335, 411, 412, 421, 422, 423);
        // Its rasters number the same classes from 1 to 44.
        List<LandCover> inOrder = List.copyOf(classes.values());
        for (int n = 0; n < inOrder.size(); n++) {
            classes.put(n + 1, inOrder.get(n));
        }
    }

    private static void put(Map<Integer, LandCover> classes, LandCover cover, int... codes) {
        Arrays.stream(codes).forEach(code -> classes.put(code, cover));
    }
}
