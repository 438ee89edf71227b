package org.slabwave.coverage.internal.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.input.InputException;

/** The expected values are those that the test wrote. */
class GeoTiffTest {
    @TempDir
    Path folder;

    private Mosaic open(TestTiff tiff) throws IOException {
        return Mosaic.open(List.of(tiff.write(folder.resolve("a.tif"))));
    }

    private static double pixel(Mosaic mosaic, int column, int row) {
        return mosaic.nearest(45 - 0.01 * (row + 0.5), 10 + 0.01 * (column + 0.5));
    }

    private static List<TestTiff> forms() {
        int[][] types = {{1, 8}, {2, 8}, {1, 16}, {2, 16}, {1, 32}, {2, 32}, {2, 64}, {3, 32}, {3, 64}};
        int[][] codings = {{1, 1}, {32773, 1}, {5, 1}, {5, 2}, {5, 3}, {8, 1}, {8, 2}, {8, 3}, {50000, 2}, {50000, 3}};
        Random random = new Random(1);
        List<TestTiff> forms = new ArrayList<>();
        for (int[] type : types) {
            for (int[] coding : codings) {
                for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
                    TestTiff tiff = new TestTiff();
                    tiff.format = type[0];
                    tiff.bits = type[1];
                    tiff.compression = coding[0];
                    tiff.predictor = coding[1];
                    tiff.order = order;
                    tiff.big = random.nextBoolean();
                    tiff.tiled = random.nextBoolean();
                    tiff.bands = 1 + random.nextInt(2);
                    double span = Math.pow(2, Math.min(tiff.bits, 32));
                    double lowest = tiff.format == 1 ? 0 : -span / 2;
                    double unit = tiff.format == 3 ? 1.0 / (1 << 20) : 1;
                    tiff.value = (column, row) ->
                            unit * (lowest + Math.floor(span * (1 + (column * 31 + row * row * 17) % 254) / 256));
                    if (tiff.predictor < 3 || (tiff.format == 3 && order == ByteOrder.LITTLE_ENDIAN)) {
                        forms.add(tiff);
                    }
                }
            }
        }
        return forms;
    }

    @Test
    void readsEveryPixelOfEveryForm() throws IOException {
        for (TestTiff tiff : forms()) {
            try (Mosaic mosaic = open(tiff)) {
                for (int cell = 0; cell < tiff.width * tiff.height; cell++) {
                    int column = cell % tiff.width;
                    int row = cell / tiff.width;
                    assertEquals(tiff.value.applyAsDouble(column, row), pixel(mosaic, column, row));
                }
                assertEquals(tiff.bands - 1, mosaic.warnings().size());
            }
        }
    }

    @Test
    void readsStripsWiderThanAWindow() throws IOException {
        for (int compression : new int[] {1, 8}) {
            TestTiff tiff = new TestTiff();
            tiff.width = 9000;
            tiff.height = 40;
            tiff.blockHeight = 40;
            tiff.compression = compression;
            try (Mosaic mosaic = open(tiff)) {
                for (int column : new int[] {0, 4095, 4096, 8192, 8999}) {
                    assertEquals(100 + 3 * column - 2 * 33, pixel(mosaic, column, 33));
                }
            }
        }
    }

    @Test
    void placesPixelsAsAreasOrPointsOrByAMatrix() throws IOException {
        assertEquals(100, open(new TestTiff()).interpolated(44.995, 10.005), 1e-9);
        assertEquals(100 + 3 - 4, open(new TestTiff().key(1025, 2)).interpolated(44.98, 10.01), 1e-9);
        // Columns run north and rows east.
        double[] matrix = {0, 0.01, 0, 10, 0.01, 0, 0, 45, 0, 0, 0, 0, 0, 0, 0, 1};
        TestTiff turned = new TestTiff().tag(33550, null).tag(33922, null).tag(34264, matrix);
        assertEquals(100 + 3 * 5 - 2 * 2, open(turned).nearest(45.055, 10.025));
    }

    @Test
    void appliesVoidsScalesAndUnits() throws IOException {
        String items = "<GDALMetadata><Item name=\"SCALE\" sample=\"0\" role=\"scale\">0.5</Item>"
                + "<Item name=\"OFFSET\" sample=\"0\" role=\"offset\">-10</Item>"
                + "<Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">ft</Item></GDALMetadata>";
        Mosaic scaled = open(new TestTiff().tag(42112, items).tag(42113, "103"));
        assertEquals(40 * 0.3048, pixel(scaled, 0, 0), 1e-12);
        assertEquals(Double.NaN, pixel(scaled, 1, 0));
        assertTrue(scaled.scaledFile().isPresent());
        assertEquals(30.48, pixel(open(new TestTiff().key(4099, 9002)), 0, 0), 1e-12);
        assertEquals(100 * 1200 / 3937.0, pixel(open(new TestTiff().key(4096, 6360)), 0, 0), 1e-12);
        TestTiff undeclared = new TestTiff();
        undeclared.value = (column, row) -> -9999;
        assertEquals(Double.NaN, pixel(open(undeclared), 0, 0));
        Files.writeString(
                folder.resolve("a.tif.aux.xml"),
                "<PAMDataset><PAMRasterBand band=\"1\"><NoDataValue>1.0E+02</NoDataValue></PAMRasterBand></PAMDataset>");
        assertEquals(Double.NaN, pixel(open(new TestTiff()), 0, 0));
        Files.writeString(folder.resolve("a.tif.aux.xml"), "<PAMData");
        Mosaic doubtful = open(new TestTiff());
        assertEquals(100, pixel(doubtful, 0, 0));
        assertTrue(doubtful.warnings().get(0).contains(".aux.xml"));
    }

    @Test
    void aSparseFilesMissingBlocksAreVoidsOrZerosWithAWarning() throws IOException {
        TestTiff sparse = new TestTiff().tag(273, new long[2]).tag(279, new long[2]);
        Mosaic zeros = open(sparse);
        assertEquals(0, pixel(zeros, 3, 3));
        assertTrue(zeros.warnings().get(0).contains("taken as 0"));
        assertEquals(Double.NaN, pixel(open(sparse.tag(42113, "nan")), 3, 3));
    }

    private void assertRefused(String words, Consumer<TestTiff> change) {
        TestTiff tiff = new TestTiff();
        change.accept(tiff);
        String message = assertThrows(InputException.class, () -> open(tiff)).getMessage();
        assertTrue(message.startsWith(folder.resolve("a.tif") + ": ") && message.contains(words), message);
    }

    @Test
    void refusesByNameWhatItCannotRead() {
        assertRefused("JPEG", tiff -> tiff.compression = 7);
        assertRefused("LERC", tiff -> tiff.compression = 34887);
        assertRefused("LZMA", tiff -> tiff.compression = 34925);
        assertRefused("12-bit", tiff -> tiff.tag(258, 12));
        assertRefused("complex", tiff -> tiff.tag(339, 6));
        assertRefused("colour picture", tiff -> tiff.tag(262, 2));
        assertRefused("alpha", tiff -> tiff.tag(338, 2));
        assertRefused("reversed", tiff -> tiff.tag(274, 4));
        assertRefused("ground control points", tiff -> tiff.tag(33550, null));
        assertRefused("world file", tiff -> tiff.tag(33922, null));
        assertRefused("no coordinate system", tiff -> tiff.tag(34735, null));
        assertRefused("EPSG:1234", tiff -> tiff.key(2048, 1234));
        assertRefused("polyconic", tiff -> tiff.key(1024, 1).key(3072, 5880));
        assertRefused("method 24", tiff -> tiff.key(1024, 1).key(3075, 24));
        assertRefused("another unit", tiff -> tiff.key(1024, 1).key(3072, 32618).key(3076, 9002));
        assertRefused("in degrees, but", tiff -> tiff.at(500_000, 4_000_000, 30));
        assertRefused("depths", tiff -> tiff.key(4096, 5715));
        assertRefused("big-endian", tiff -> {
            tiff.order = ByteOrder.BIG_ENDIAN;
            tiff.compression = 8;
            tiff.predictor = 3;
        });
    }

    @Test
    void refusesAVastImageFromItsHeaderAlone() {
        assertRefused("2,000,000,000 pixels across", tiff -> tiff.tag(256, 2_000_000_000));
        assertRefused("not what it lists", tiff -> tiff.tag(256, 1_000_000).tag(257, 1_000_000));
        for (int compression : new int[] {1, 8}) {
            assertRefused(compression == 1 ? "not of the size" : "over 64 MB", tiff -> {
                tiff.compression = compression;
                tiff.tag(256, 100_000).tag(257, 100_000).tag(278, 50_000);
            });
        }
    }

    @Test
    void aMutatedFileIsReadOrRefusedByName() throws IOException {
        Random random = new Random(2);
        List<TestTiff> forms = forms();
        Path file = folder.resolve("mutant.tif");
        int refused = 0;
        int trials = Integer.getInteger("mutants", 600);
        for (int trial = 0; trial < trials; trial++) {
            TestTiff tiff = forms.get(trial % forms.size());
            if (trial % 3 == 0) {
                tiff.key(1024, 1)
                        .key(3075, 11)
                        .key(3078, 40)
                        .key(3079, 50)
                        .key(3080, 10)
                        .key(3081, 45);
                tiff.at(0, 0, 1000).tag(42113, "-1");
            }
            byte[] bytes = tiff.bytes();
            for (int n = random.nextInt(3); n >= 0; n--) {
                // The header's fields are in the last few hundred bytes.
                int fromEnd = random.nextInt(random.nextInt(4) == 0 ? bytes.length : Math.min(500, bytes.length));
                bytes[bytes.length - 1 - fromEnd] =
                        (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
            }
            Files.write(file, trial % 20 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            try (Mosaic mosaic = Mosaic.open(List.of(file))) {
                for (int step = 0; step < 30; step++) {
                    assertTrue(!Double.isInfinite(mosaic.interpolated(45 - 0.01 * step, 10 + 0.012 * step)));
                }
            } catch (InputException refusal) {
                assertTrue(refusal.getMessage().startsWith(file + ": "), refusal.getMessage());
                refused++;
            }
        }
        assertTrue(refused > trials / 5 && refused < trials, refused + " refused");
    }

    @Test
    void damageToDeflatedPixelsIsNeverRead() throws IOException {
        TestTiff tiff = new TestTiff();
        tiff.compression = 8;
        byte[] bytes = tiff.bytes();
        bytes[60] ^= 4;
        Mosaic mosaic = Mosaic.open(List.of(Files.write(folder.resolve("a.tif"), bytes)));
        assertEquals(100 - 2 * 20, pixel(mosaic, 0, 20));
        assertThrows(InputException.class, () -> pixel(mosaic, 0, 0));
    }
}
