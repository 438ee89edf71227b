package org.slabwave.coverage.internal.crs;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.io.Proj4FileReader;

/** A coordinate system as PROJ's parameters, such as {@code +proj=utm +zone=18}. A flag has an empty value. */
public record ProjParameters(Map<String, String> values) {
    public static final ProjParameters NONE = new ProjParameters(Map.of());

    // Each look-up reads through the whole dataset, and a folder's tiles share a code.
    private static final Map<Integer, ProjParameters> BY_EPSG_CODE = new ConcurrentHashMap<>();

    /**
     * Systems whose parameters in Proj4J's dataset lack something: axes that run south and west (2065, 5513, 8044, 8045), a
     * sound datum shift (3303, 4688, 6990, 6991), or the right unit (3167, 4901).
     */
    private static final Set<Integer> MISSTATED = Set.of(2065, 3167, 3303, 4688, 4901, 5513, 6990, 6991, 8044, 8045);

    public ProjParameters {
        values = Map.copyOf(values);
    }

    /** The system with this code in the EPSG dataset. */
    public static ProjParameters epsg(int code) throws IOException {
        ProjParameters known = BY_EPSG_CODE.get(code);
        if (known != null) {
            return known;
        }
        if (MISSTATED.contains(code)) {
            throw CoordinateSystem.unsupported("EPSG:" + code);
        }
        String[] words = new Proj4FileReader().readParametersFromFile("epsg", Integer.toString(code));
        if (words == null) {
            throw CoordinateSystem.unsupported("EPSG:" + code + ", which is not in our edition of the EPSG dataset");
        }
        ProjParameters parameters = NONE;
        for (String word : words) {
            String[] pair = word.substring(1).split("=", 2);
            parameters = parameters.with(pair[0], pair.length > 1 ? pair[1] : "");
        }
        BY_EPSG_CODE.put(code, parameters);
        return parameters;
    }

    /** Without an exponent, whose E Proj4J would take for east. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** The value, or an empty text if there is none. */
    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    public double number(String name, double otherwise) {
        return has(name) ? Double.parseDouble(get(name)) : otherwise;
    }

    public ProjParameters with(String name, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value);
        return new ProjParameters(more);
    }

    public ProjParameters with(String name, double value) {
        return with(name, plain(value));
    }

    public ProjParameters without(String... names) {
        Map<String, String> fewer = new TreeMap<>(values);
        for (String name : names) {
            fewer.remove(name);
        }
        return new ProjParameters(fewer);
    }

    public boolean isGeographic() {
        return get("proj").equals("longlat");
    }

    /** The length of a projected system's unit. */
    public double unitM() {
        return switch (get("units")) {
            case "ft" -> LengthUnit.FOOT.lengthM();
            case "us-ft" -> LengthUnit.US_SURVEY_FOOT.lengthM();
            case "link" -> LengthUnit.LINK.lengthM();
            default -> number("to_meter", 1);
        };
    }

    CoordinateReferenceSystem parse() {
        return new CRSFactory().createFromParameters("", words());
    }

    String[] words() {
        return values.entrySet().stream()
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .toArray(String[]::new);
    }
}
