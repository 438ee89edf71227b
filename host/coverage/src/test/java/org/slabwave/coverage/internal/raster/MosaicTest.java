package org.slabwave.coverage.internal.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.input.InputException;

/** The rasters hold planes, which bilinear interpolation must give back exactly. */
class MosaicTest {
    @TempDir
    Path folder;

    private Path srtm(String name) throws IOException {
        byte[] bytes = new byte[2 * 1201 * 1201];
        ByteBuffer heights = ByteBuffer.wrap(bytes);
        for (int n = 0; n < 1201 * 1201; n++) {
            heights.putShort(n == 600 * 1201 + 600 ? Short.MIN_VALUE : (short) (n % 1201 - 2 * (n / 1201)));
        }
        return Files.write(folder.resolve(name), bytes);
    }

    private String refusal(Path path) {
        return assertThrows(InputException.class, () -> Mosaic.open(List.of(path)))
                .getMessage();
    }

    @Test
    void anSrtmTileLiesNorthAndEastOfItsName() throws IOException {
        Path south = srtm("s17w180.SRTMGL3.HGT");
        srtm("N44W072.hgt");
        Mosaic mosaic = Mosaic.open(List.of(folder));
        assertEquals(1200 * 0.1234 - 2400 * 0.4321, mosaic.interpolated(-16.4321, 180.1234), 1e-6);
        assertEquals(List.of(south), mosaic.filesUsed());
        assertEquals(1200 - 2400, mosaic.nearest(44, -71));
        // Three seconds of the meridian, whose degree is 111,122 m long at 44.5°.
        assertEquals(111_122 / 1200.0, mosaic.pixelSizeM(44.5, -71.2), 0.01);
    }

    @Test
    void tellsAVoidFromAMissingTile() throws IOException {
        Path file = srtm("N44W072.hgt");
        Mosaic mosaic = Mosaic.open(List.of(file));
        assertEquals(Double.NaN, mosaic.interpolated(44.5, -71.5));
        assertEquals(
                new RasterGap(RasterGap.Kind.NO_DATA, file + " has no data at 44.50000° N, 71.50000° W"),
                mosaic.gap(44.5, -71.5));
        assertEquals(601 - 1200, mosaic.interpolated(44.5, -71.5 + 0.7 / 1200), 1e-6);
        assertEquals(Double.NaN, mosaic.interpolated(44.5, -72.01));
        assertEquals(
                new RasterGap(
                        RasterGap.Kind.NO_TILE,
                        file + " does not cover 44.50000° N, 72.01000° W: add the tile N44W073.hgt"),
                mosaic.gap(44.5, -72.01));
        assertTrue(mosaic.gap(-0.5, 180.5).message().endsWith("S01W180.hgt"));
        Path cover = new TestTiff().write(folder.resolve("ESA_WorldCover_10m.tif"));
        assertTrue(Mosaic.open(List.of(cover)).gap(-1, 8.9).message().endsWith("S03E006"));
    }

    @Test
    void tilesJoinWithoutAStepAcrossTheMeridiansAndTheEquator() throws IOException {
        for (int meridianDeg : new int[] {0, 180}) {
            Path tiles = Files.createDirectory(folder.resolve("at" + meridianDeg));
            for (int tile = 0; tile < 4; tile++) {
                int left = 20 * (tile % 2 - 1);
                int top = 20 * (tile / 2 - 1);
                TestTiff tiff = new TestTiff().at(left < 0 ? meridianDeg - 0.2 : -meridianDeg, -0.01 * top, 0.01);
                tiff.width = 20;
                tiff.height = 20;
                tiff.value = (column, row) -> 3 * (left + column) - 2 * (top + row);
                tiff.write(tiles.resolve(tile + ".tif"));
            }
            Mosaic mosaic = Mosaic.open(List.of(tiles));
            Random random = new Random(3);
            for (int n = 0; n < 500; n++) {
                double northDeg = n % 7 == 0 ? 0 : random.nextDouble(-0.02, 0.02);
                double eastDeg = n % 5 == 0 ? 0 : random.nextDouble(-0.02, 0.02);
                assertEquals(
                        3 * (100 * eastDeg - 0.5) + 2 * (100 * northDeg + 0.5),
                        mosaic.interpolated(northDeg, meridianDeg + eastDeg - 360 * (n % 2)),
                        1e-8);
            }
        }
    }

    @Test
    void aLaterFileFillsTheVoidsOfAnEarlierOne() throws IOException {
        Path first = new TestTiff().tag(42113, "100").write(folder.resolve("b.tif"));
        TestTiff second = new TestTiff();
        second.value = (column, row) -> 7;
        Mosaic mosaic = Mosaic.open(List.of(first, second.write(folder.resolve("a.tif"))));
        assertEquals(7, mosaic.nearest(44.995, 10.005));
        assertEquals(103, mosaic.nearest(44.995, 10.015));
        assertTrue(refusal(folder).contains("a.tif and b.tif cover the same pixels"));
    }

    @Test
    void threadsShareABoundedCache() throws IOException {
        TestTiff tiff = new TestTiff();
        tiff.width = 200;
        tiff.height = 200;
        tiff.tiled = true;
        WindowCache cache = new WindowCache(10_000);
        Mosaic mosaic = new Mosaic(List.of(tiff.write(folder.resolve("a.tif"))), cache);
        IntStream.range(0, 4000).parallel().forEach(n -> {
            double column = 1 + n * 0.6180339 % 198;
            double row = 1 + n * 7.31 % 198;
            assertEquals(
                    100 + 3 * (column - 0.5) - 2 * (row - 0.5),
                    mosaic.interpolated(45 - 0.01 * row, 10 + 0.01 * column),
                    1e-8);
        });
        assertTrue(cache.bytes() > 0 && cache.bytes() <= 10_000);
        mosaic.close();
        assertEquals(0, cache.bytes());
    }

    @Test
    void namesWhatIsNotARaster() throws IOException {
        assertTrue(refusal(folder).contains("holds no .tif or .hgt file"));
        assertTrue(refusal(folder.resolve("none.tif")).contains("no such file"));
        assertTrue(refusal(Files.writeString(folder.resolve("a.tif"), "<html>")).contains("neither a GeoTIFF"));
        assertTrue(refusal(Files.writeString(folder.resolve("a.zip"), "PK34")).contains("unpack"));
        assertTrue(refusal(srtm("tile.hgt")).contains("south-west corner"));
        assertTrue(refusal(Files.write(folder.resolve("N00E000.hgt"), new byte[100_000]))
                .contains("100,000 bytes"));
    }

    @Test
    void legendsKnowTheirForestsAndSeas() {
        Map<Legend, List<Integer>> forests = Map.of(
                Legend.WORLDCOVER, List.of(10, 95),
                Legend.NLCD, List.of(41, 42, 43, 90),
                Legend.CORINE, List.of(23, 24, 25, 311, 312, 313));
        forests.forEach((legend, codes) -> assertEquals(
                codes,
                legend.classes().keySet().stream()
                        .filter(code -> legend.classes().get(code) == LandCover.FOREST)
                        .toList()));
        assertEquals(
                List.of(11, 20, 2 * 44),
                List.of(Legend.values()).stream()
                        .map(legend -> legend.classes().size())
                        .toList());
        assertEquals(LandCover.SEA, Legend.CORINE.classes().get(44));
    }
}
