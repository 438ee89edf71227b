package org.slabwave.coverage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.slabwave.coverage.internal.export.MapFormat;
import org.slabwave.output.internal.file.AtomicFile;
import org.slabwave.pictures.canvas.Fonts;

/**
 * Writes a map in the format that the file name's ending chooses: {@code .tif}, {@code .kmz}, {@code .png}, {@code .html} or
 * {@code .geojson}. The file appears whole or not at all.
 */
public final class MapFiles {
    private MapFiles() {}

    /**
     * Checks a name before the work of making the map.
     *
     * @throws IllegalArgumentException if the name has an unknown ending, or its format needs a threshold or a font and there
     *     is none
     */
    public static void check(Path file, boolean hasThreshold) {
        MapFormat format = MapFormat.of(file);
        if (format == MapFormat.GEOJSON && !hasThreshold) {
            throw new IllegalArgumentException(file + ": GeoJSON holds the threshold's contour, so set a threshold");
        }
        if (format == MapFormat.PNG || format == MapFormat.KMZ) {
            try {
                Fonts.require();
            } catch (IOException noFonts) {
                throw new IllegalArgumentException(file + ": " + noFonts.getMessage(), noFonts);
            }
        }
    }

    /**
     * Writes a map.
     *
     * @throws IllegalArgumentException as {@link #check} does
     */
    public static void write(Path file, CoverageMap map) throws IOException {
        check(file, map.thresholdDb().isPresent());
        try (AtomicFile draft = AtomicFile.create(file)) {
            OutputStream out = new BufferedOutputStream(draft.stream());
            MapFormat.of(file).write(map, out);
            out.flush();
            draft.commit();
        }
    }
}
