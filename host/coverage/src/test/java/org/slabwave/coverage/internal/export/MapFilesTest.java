package org.slabwave.coverage.internal.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.coverage.internal.export.TestMaps.HOSTILE;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapFiles;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.internal.raster.Mosaic;
import org.slabwave.pictures.plot.Symbols;
import org.w3c.dom.Document;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Each file is read back by the JDK's or Jackson's reader. */
class MapFilesTest {
    private static final CoverageMap MAP = TestMaps.cone(-17, 179.95).build();

    @TempDir
    Path folder;

    private Path write(String name, CoverageMap map) throws IOException {
        MapFiles.write(folder.resolve(name), map);
        return folder.resolve(name);
    }

    @Test
    void aGeoTiffHoldsFieldErrorAndSiteInTheirPlaces() throws IOException {
        Path file = write("map.TIF", MAP);
        Raster bands = ImageIO.read(file.toFile()).getRaster();
        for (int cell = 0; cell < MAP.grid().cells(); cell++) {
            float fieldDb = MAP.fieldDb(cell);
            assertArrayEquals(
                    Float.isNaN(fieldDb)
                            ? new float[] {fieldDb, fieldDb, fieldDb}
                            : new float[] {fieldDb, MAP.error(cell), 1},
                    bands.getPixel(cell % 121, cell / 121, (float[]) null));
        }
        // A degree of the parallel is 106.49 km long at 17°.
        assertEquals(80 - 0.15 * 106.49, Mosaic.open(List.of(file)).interpolated(-17, -179.9), 0.01);
    }

    @Test
    void aKmzKeepsNamesAsTextAndGreysCellsWithNoGoodDigit() throws Exception {
        try (ZipFile zip = new ZipFile(write("map.kmz", MAP).toFile())) {
            Document kml = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("doc.kml")));
            assertEquals(HOSTILE, first(kml, "name"));
            assertEquals(0, kml.getElementsByTagName("img").getLength());
            assertTrue(first(kml, "description").contains("&lt;img"));
            assertFalse(first(kml, "description").contains("<img"));
            assertEquals(-16.7, Double.parseDouble(first(kml, "north")), 1e-9);
            assertEquals(MAP.grid().eastDeg(), Double.parseDouble(first(kml, "east")));
            assertEquals(2, kml.getElementsByTagName("LineString").getLength());
            assertEquals(2, kml.getElementsByTagName("Point").getLength());
            BufferedImage field = ImageIO.read(zip.getInputStream(zip.getEntry(first(kml, "href"))));
            assertEquals(0, field.getRGB(0, 0));
            assertEquals(Symbols.NO_GOOD_DIGIT.getRGB(), field.getRGB(60, 8));
            assertEquals(255, field.getRGB(60, 60) >>> 24);
        }
    }

    private static String first(Document xml, String element) {
        return xml.getElementsByTagName(element).item(0).getTextContent();
    }

    @Test
    void geoJsonHoldsTheAreaTheContourAndTheSites() throws IOException {
        List<String> tokens = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), write("map.geojson", MAP))) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                tokens.add(json.getString());
            }
        }
        assertTrue(tokens.containsAll(List.of("MultiPolygon", "MultiLineString", "Point", HOSTILE, "-180.000000")));
        assertEquals(Math.PI * 400, Double.parseDouble(tokens.get(tokens.indexOf("covered_km2") + 1)), 12);
    }

    @Test
    void slopesThatFaceTheNorthWestAreLit() {
        MapGrid grid = new MapGrid(1, 1, 0.001, 0.001, 5, 1);
        float[] none = new float[5];
        Arrays.fill(none, Float.NaN);
        MapColours colours = new MapColours(CoverageMap.builder(grid, none, none)
                .elevationM(new float[] {0, 20, 40, 20, 0})
                .build());
        int level = colours.overRelief(2) & 255;
        assertTrue((colours.overRelief(1) & 255) > level && (colours.overRelief(3) & 255) < level);
    }

    @Test
    void everyFormatTakesAnEmptyMapAndASliver() throws IOException {
        for (MapGrid grid : List.of(new MapGrid(90, 0, 1e-5, 1, 1, 1), new MapGrid(0, -180, 1, 1e-3, 2, 3))) {
            float[] band = new float[grid.cells()];
            Arrays.fill(band, grid.cells() == 1 ? Float.NaN : 0);
            CoverageMap map =
                    CoverageMap.builder(grid, band, band).thresholdDb(0).build();
            for (String name : List.of("a.tif", "a.kmz", "a.html", "a.geojson")) {
                assertTrue(Files.size(write(name, map)) > 200);
            }
            assertEquals(1560, ImageIO.read(write("a.png", map).toFile()).getWidth());
        }
    }

    @Test
    void aPictureShowsGreyAndColour() throws IOException {
        BufferedImage picture = ImageIO.read(write("map.png", MAP).toFile());
        int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
        double grey = (double) Arrays.stream(pixels)
                .filter(pixel -> pixel == Symbols.NO_GOOD_DIGIT.getRGB())
                .count();
        double coloured = (double) Arrays.stream(pixels)
                .filter(pixel ->
                        Math.abs((pixel & 255) - ((pixel >> 16) & 255)) + Math.abs((pixel & 255) - ((pixel >> 8) & 255))
                                > 20)
                .count();
        assertEquals((30 * 30 - 27 * 27) / (27.0 * 27), grey / coloured, 0.03);
    }

    @Test
    void thinningKeepsPlaces() {
        CoverageMap thinned = ThinnedMap.of(MAP, 3);
        assertEquals(41 * 40, thinned.grid().cells());
        assertEquals(80 - 0.15 * 106.49, thinned.fieldDb(thinned.grid().cell(-17, -179.9)), 1.2);
    }

    @Test
    void refusesANameBeforeAnyWork() {
        assertThrows(IllegalArgumentException.class, () -> MapFiles.check(Path.of("map.csv"), true));
        assertThrows(IllegalArgumentException.class, () -> MapFiles.check(Path.of("map.geojson"), false));
    }
}
