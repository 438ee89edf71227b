package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.slabwave.coverage.internal.crs.LengthUnit;

/** The unit of a GeoTIFF's heights. Proj4J has no vertical systems, so the EPSG dataset's few that are not metres up are here. */
final class VerticalSystems {
    private static final Set<Integer> US_SURVEY_FEET = Set.of(5702, 6360, 8052);

    /** The foot of 5754 is 2.5 parts in a million longer. */
    private static final Set<Integer> FEET = Set.of(5754, 6130, 6131, 6132, 8050, 8228);

    private static final Set<Integer> DEPTHS = Set.of(
            5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867, 5873, 6357,
            6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672);

    private VerticalSystems() {}

    /** The unit, if the keys state one. */
    static Optional<LengthUnit> unit(GeoKeys keys) throws IOException {
        int system = keys.code(GeoKey.VERTICAL_CRS);
        if (DEPTHS.contains(system)) {
            throw new IOException("it holds depths (EPSG:" + system + "), not heights");
        }
        if (keys.number(0, GeoKey.VERTICAL_UNITS) != 0) {
            int code = (int) keys.number(0, GeoKey.VERTICAL_UNITS);
            return Optional.of(LengthUnit.withCode(code)
                    .orElseThrow(() -> new IOException("its heights are in an unknown unit, EPSG:" + code)));
        }
        if (US_SURVEY_FEET.contains(system)) {
            return Optional.of(LengthUnit.US_SURVEY_FOOT);
        }
        if (FEET.contains(system)) {
            return Optional.of(LengthUnit.FOOT);
        }
        return system == 0 ? Optional.empty() : Optional.of(LengthUnit.METRE);
    }
}
