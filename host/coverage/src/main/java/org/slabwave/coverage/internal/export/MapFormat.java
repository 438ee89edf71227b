package org.slabwave.coverage.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.slabwave.coverage.CoverageMap;

/** The kinds of file that a map is written to. */
public enum MapFormat {
    GEOTIFF,
    KMZ,
    PNG,
    HTML,
    GEOJSON;

    public static MapFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".tif", ".tiff" -> GEOTIFF;
            case ".kmz" -> KMZ;
            case ".png" -> PNG;
            case ".html", ".htm" -> HTML;
            case ".geojson" -> GEOJSON;
            default ->
                throw new IllegalArgumentException(file + ": the name must end in .tif, .kmz, .png, .html or .geojson");
        };
    }

    public void write(CoverageMap map, OutputStream out) throws IOException {
        switch (this) {
            case GEOTIFF -> GeoTiffMap.write(map, out);
            case KMZ -> KmzMap.write(map, out);
            case PNG -> PngMap.write(map, out);
            case HTML -> HtmlMap.write(map, out);
            case GEOJSON -> GeoJsonMap.write(map, out);
        }
    }
}
