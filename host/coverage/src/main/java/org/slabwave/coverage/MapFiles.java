package org.slabwave.coverage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a map in the format that the file name's ending chooses. The file appears whole or not at all. */
public final class MapFiles {
    private MapFiles() {}

    /**
     * Checks a name before the work of making the map.
     *
     * @throws IllegalArgumentException if the name has an unknown ending, or its format needs a threshold and there is none
     */
    public static void check(Path file, boolean hasThreshold) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (Stream.of(".tif", ".tiff", ".kmz", ".png", ".html", ".geojson").noneMatch(name::endsWith)) {
            throw new IllegalArgumentException(file + ": the name must end in .tif, .kmz, .png, .html or .geojson");
        }
        if (name.endsWith(".geojson") && !hasThreshold) {
            throw new IllegalArgumentException(file + ": GeoJSON holds the threshold's contour, so set a threshold");
        }
    }

    /**
     * Writes a map.
     *
     * @throws IllegalArgumentException as {@link #check} does
     */
    public static void write(Path file, CoverageMap map) throws IOException {
        check(file, map.thresholdDb().isPresent());
        throw new UnsupportedOperationException("maps cannot be written yet");
    }
}
