package org.slabwave.coverage.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.DeflaterOutputStream;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.internal.format.GeoKey;
import org.slabwave.coverage.internal.format.TiffTag;

/** A GeoTIFF on EPSG:4326 with float bands: the field, its error and, if there are several sites, the site's index. */
final class GeoTiffMap {
    private static final int STRIP_CELLS = 1 << 16;
    private static final int DEFLATE = 8;
    private static final int BLACK_IS_ZERO = 1;
    private static final int SEPARATE_PLANES = 2;
    private static final int FLOATING_POINT = 3;
    private static final int MODEL_GEOGRAPHIC = 2;
    private static final int PIXEL_IS_AREA = 1;
    private static final int WGS84 = 4326;

    private record Band(String name, IntToDoubleFunction value) {}

    private GeoTiffMap() {}

    static void write(CoverageMap map, OutputStream out) throws IOException {
        MapGrid grid = map.grid();
        List<Band> bands = new ArrayList<>(List.of(new Band("field", map::fieldDb), new Band("error", map::error)));
        if (map.sites().size() > 1) {
            bands.add(new Band("site", map::siteIndex));
        }
        int stripRows = Math.min(Math.max(1, STRIP_CELLS / grid.columns()), grid.rows());
        List<byte[]> strips = new ArrayList<>();
        for (Band band : bands) {
            for (int row = 0; row < grid.rows(); row += stripRows) {
                strips.add(strip(map, band, row, Math.min(stripRows, grid.rows() - row)));
            }
        }
        TiffWriter tiff = new TiffWriter();
        tiff.longs(TiffTag.IMAGE_WIDTH, grid.columns());
        tiff.longs(TiffTag.IMAGE_LENGTH, grid.rows());
        tiff.longs(TiffTag.ROWS_PER_STRIP, stripRows);
        tiff.shorts(TiffTag.SAMPLES_PER_PIXEL, bands.size());
        tiff.shorts(TiffTag.BITS_PER_SAMPLE, repeated(Float.SIZE, bands.size()));
        tiff.shorts(TiffTag.SAMPLE_FORMAT, repeated(FLOATING_POINT, bands.size()));
        tiff.shorts(TiffTag.EXTRA_SAMPLES, repeated(0, bands.size() - 1));
        tiff.shorts(TiffTag.COMPRESSION, DEFLATE);
        tiff.shorts(TiffTag.PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO);
        tiff.shorts(TiffTag.PLANAR_CONFIGURATION, SEPARATE_PLANES);
        tiff.text(TiffTag.GDAL_METADATA, metadata(map, bands));
        tiff.text(TiffTag.GDAL_NODATA, "nan");
        place(tiff, grid);
        tiff.write(strips, out);
    }

    private static void place(TiffWriter tiff, MapGrid grid) {
        tiff.doubles(TiffTag.MODEL_PIXEL_SCALE, grid.longitudeStepDeg(), grid.latitudeStepDeg(), 0);
        tiff.doubles(TiffTag.MODEL_TIEPOINT, 0, 0, 0, grid.westDeg(), grid.northDeg(), 0);
        // The version and the number of keys, and then each key with its one value.
        int[][] keys = {
            {1, 1, 0, 3},
            {GeoKey.MODEL_TYPE.code, 0, 1, MODEL_GEOGRAPHIC},
            {GeoKey.RASTER_TYPE.code, 0, 1, PIXEL_IS_AREA},
            {GeoKey.GEODETIC_CRS.code, 0, 1, WGS84}
        };
        tiff.shorts(
                TiffTag.GEO_KEY_DIRECTORY,
                Arrays.stream(keys).flatMapToInt(Arrays::stream).toArray());
    }

    private static int[] repeated(int value, int times) {
        int[] values = new int[times];
        Arrays.fill(values, value);
        return values;
    }

    private static byte[] strip(CoverageMap map, Band band, int firstRow, int rows) throws IOException {
        int columns = map.grid().columns();
        byte[] bytes = new byte[rows * columns * Float.BYTES];
        ByteBuffer samples = ByteBuffer.wrap(bytes).order(TiffWriter.ORDER);
        for (int cell = firstRow * columns; samples.hasRemaining(); cell++) {
            samples.putFloat(
                    Float.isNaN(map.fieldDb(cell))
                            ? Float.NaN
                            : (float) band.value().applyAsDouble(cell));
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(stored)) {
            deflater.write(bytes);
        }
        return stored.toByteArray();
    }

    private static String metadata(CoverageMap map, List<Band> bands) {
        StringBuilder xml = new StringBuilder("<GDALMetadata>\n");
        item(xml, "title", "", map.title());
        map.thresholdDb().ifPresent(thresholdDb -> item(xml, "threshold_db", "", Double.toString(thresholdDb)));
        for (int site = 0; site < map.sites().size(); site++) {
            item(xml, "site_" + site, "", map.sites().get(site).name());
        }
        for (int note = 0; note < map.notes().size(); note++) {
            item(xml, "note_" + note, "", map.notes().get(note));
        }
        for (int band = 0; band < bands.size(); band++) {
            item(
                    xml,
                    "DESCRIPTION",
                    " sample=\"" + band + "\" role=\"description\"",
                    bands.get(band).name());
        }
        item(xml, "UNITTYPE", " sample=\"0\" role=\"unittype\"", map.unit());
        return xml.append("</GDALMetadata>").toString();
    }

    /** GDAL unescapes a value twice. */
    private static void item(StringBuilder xml, String name, String attributes, String value) {
        xml.append("<Item name=\"%s\"%s>%s</Item>\n".formatted(name, attributes, MapText.xml(MapText.xml(value))));
    }
}
