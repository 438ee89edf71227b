package org.slabwave.coverage.internal.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The projected coordinates are from GDAL 3.6 with PROJ 9, given each system by its code or its PROJ parameters. */
class CoordinateSystemsTest {
    @TempDir
    Path folder;

    /** A raster of pixels one unit wide, with this point at the centre of pixel (10, 10). */
    private Mosaic around(String keys, double x, double y, boolean holdsRows) throws IOException {
        TestTiff tiff = new TestTiff().key(1024, 1).at(x - 10.5, y + 10.5, 1);
        tiff.value = (column, row) -> holdsRows ? row : column;
        for (String key : keys.split(" ", -1)) {
            double[] numbers = Arrays.stream(key.split("[=,]", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            tiff.key((int) numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
        }
        return Mosaic.open(List.of(tiff.write(folder.resolve(holdsRows + ".tif"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3072=5070 | 44.41 | -72.57 | 1842352.550 | 2608291.968
            3072=32760 | -17.1 | -179.5 | 872546.143 | 8106033.607
            3072=3857 | 60 | 10 | 1113194.908 | 8399737.890
            3072=3035 | 47 | 8 | 4168778.670 | 2656106.107
            3072=3031 | -78 | 166 | 316536.330 | -1269557.878
            3072=27700 | 53 | -1.5 | 433653.297 | 344858.883
            3072=2263 | 40.7 | -73.9 | 1011978.077 | 194321.166
            3072=2053 | -26 | 28.5 | 50059.251 | 2876930.325
            3072=3994 | -41 | 174 | 6226003.698 | -3767131.992
            3072=3006 | 68 | 23 | 833655.447 | 7564506.744
            3072=2193 | -43 | 171 | 1436980.930 | 5237244.358
            3072=3376 | 5 | 116 | 701050.315 | 553884.893
            3074=16012 2048=4269 | 37.3 | -113 | 322739.781 | 4130028.416
            3075=1 3080=-111 3092=0.9996 3082=500000 2048=32767 2057=6378137 2059=298.257222101 | 37.3 | -113 | 322739.781 | 4130028.416
            3074=16133 2048=32767 2057=6378388 2059=297 2062=-87,-98,-121 | -10 | 14 | 390468.569 | 8894515.899
            3075=11 3078=29.5 3079=45.5 3080=-96 3081=23 | 44 | -72 | 1897647.392 | 2575220.417
            3075=8 3078=40 3079=0 3084=-70 3085=10 3086=1000 3076=9002 | 44 | -72 | -541271.805 | 11888586.126
            3075=7 3078=40 3080=0.0001 | 44 | -72 | -6148366.240 | 4169796.727
            3075=15 3081=-71 3095=0 | -78 | 166 | 316536.330 | -1269557.878
            """)
    void placesAgreeWithGdal(String keys, double latitudeDeg, double longitudeDeg, double x, double y)
            throws IOException {
        assertEquals(10, around(keys, x, y, false).interpolated(latitudeDeg, longitudeDeg), 0.02);
        assertEquals(10, around(keys, x, y, true).interpolated(latitudeDeg, longitudeDeg), 0.02);
    }

    @Test
    void nad27IsShiftedAndWarnedOf() throws IOException {
        // NAD27 / UTM zone 18N. With no shift the place would be over 30 m away, and off the raster.
        double[] place = {44.41, -72.57, 693443.001, 4920070.149};
        Mosaic mosaic = around("3072=26718", place[2], place[3], false);
        assertEquals(10, mosaic.interpolated(place[0], place[1]), 0.02);
        assertTrue(mosaic.warnings().get(0).contains("one shift for the whole region"));
    }
}
