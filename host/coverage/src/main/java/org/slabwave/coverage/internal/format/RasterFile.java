package org.slabwave.coverage.internal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.slabwave.coverage.internal.crs.CoordinateSystem;

/** What a raster's header says, and the way to its pixels. */
public record RasterFile(
        Path path,
        Pixels pixels,
        CoordinateSystem system,
        Placement placement,
        ValueScale values,
        List<String> warnings) {
    /** Reads the header. An SRTM tile has none, and is known by its name; anything else must be a GeoTIFF. */
    public static RasterFile open(Path path) throws IOException {
        try (FileBytes file = new FileBytes(path)) {
            return isSrtm(path) ? SrtmTile.open(path, file) : GeoTiff.open(path, file);
        }
    }

    public static boolean isSrtm(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".hgt");
    }
}
