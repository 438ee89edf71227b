package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The keys in which a GeoTIFF states its coordinate system. */
final class GeoKeys {
    private static final int USER_DEFINED = 32767;
    private static final int ENTRY_VALUES = 4;
    private static final int MOST_KEYS = 256;
    private static final int MOST_VALUES = 16;

    private final Map<Integer, double[]> values = new HashMap<>();
    private final String citations;

    GeoKeys(TiffDirectory image) throws IOException {
        citations = image.text(TiffTag.GEO_ASCII_PARAMS);
        double[] directory = image.numbers(TiffTag.GEO_KEY_DIRECTORY);
        double[] doubles = image.numbers(TiffTag.GEO_DOUBLE_PARAMS);
        int keys = directory.length < ENTRY_VALUES ? 0 : (int) directory[ENTRY_VALUES - 1];
        if (keys > MOST_KEYS || (keys > 0 && (keys + 1) * ENTRY_VALUES > directory.length)) {
            throw Refusal.damaged("it has fewer GeoTIFF keys than it promises");
        }
        for (int key = 1; key <= keys; key++) {
            int at = key * ENTRY_VALUES;
            int code = (int) directory[at];
            int location = (int) directory[at + 1];
            int count = (int) directory[at + 2];
            int value = (int) directory[at + 3];
            if (location == 0) {
                values.put(code, new double[] {value});
            } else if (location != TiffTag.GEO_ASCII_PARAMS.code) {
                values.put(code, part(location == TiffTag.GEO_DOUBLE_PARAMS.code ? doubles : directory, value, count));
            }
        }
    }

    private static double[] part(double[] all, int first, int count) throws IOException {
        if (first < 0 || count < 1 || count > MOST_VALUES || first > all.length - count) {
            throw Refusal.damaged("a GeoTIFF key has no value");
        }
        double[] part = Arrays.copyOfRange(all, first, first + count);
        if (!Arrays.stream(part).allMatch(value -> Math.abs(value) < Float.MAX_VALUE)) {
            throw Refusal.damaged("a GeoTIFF key is not a number");
        }
        return part;
    }

    boolean has(GeoKey key) {
        return values.containsKey(key.code);
    }

    /** The key's code, or 0 if it is absent, or says that other keys define the thing. */
    int code(GeoKey key) {
        int code = (int) number(0, key);
        return code == USER_DEFINED ? 0 : code;
    }

    /** The value of the first of these keys that is present. Writers differ in which they use for a parameter. */
    double number(double otherwise, GeoKey... keys) {
        return Arrays.stream(keys)
                .filter(this::has)
                .mapToDouble(key -> numbers(key)[0])
                .findFirst()
                .orElse(otherwise);
    }

    double[] numbers(GeoKey key) {
        return values.getOrDefault(key.code, new double[0]);
    }

    /** The free text of all keys. */
    String citations() {
        return citations;
    }
}
