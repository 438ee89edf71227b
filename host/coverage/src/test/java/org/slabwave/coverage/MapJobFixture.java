package org.slabwave.coverage;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.composer.RunOptions;
import org.slabwave.runtime.Slabwave;

/** A host, and a folder in which tests make SRTM tiles and scenarios. */
abstract class MapJobFixture {
    static final int VOID = -32768;
    static Slabwave host;

    @TempDir
    Path folder;

    @BeforeAll
    static void openHost() {
        host = Slabwave.open();
    }

    @AfterAll
    static void closeHost() {
        host.close();
    }

    /** Writes the 3″ tile with this south-west corner, from a function of latitude and longitude. */
    void tile(String subfolder, int south, int west, DoubleBinaryOperator values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(2 * 1201 * 1201);
        for (int row = 0; row <= 1200; row++) {
            for (int column = 0; column <= 1200; column++) {
                bytes.putShort(
                        (short) Math.round(values.applyAsDouble(south + 1 - row / 1200.0, west + column / 1200.0)));
            }
        }
        String name = String.format(
                Locale.ROOT,
                "%s%02d%s%03d.hgt",
                south < 0 ? "S" : "N",
                Math.abs(south),
                west < 0 ? "W" : "E",
                Math.abs(west));
        Files.write(Files.createDirectories(folder.resolve(subfolder)).resolve(name), bytes.array());
    }

    MapJob job(String text) {
        return MapJob.parse(text, folder, host);
    }

    MapResult run(String text) {
        return job(text).run(RunOptions.defaults());
    }

    /** The way from the first site to the centre of a cell. */
    static GeodesicData way(CoverageMap map, int cell) {
        MapSite site = map.sites().get(0);
        MapGrid grid = map.grid();
        return Geodesic.WGS84.Inverse(
                site.latitudeDeg(),
                site.longitudeDeg(),
                grid.latitudeDeg(cell / grid.columns()),
                grid.longitudeDeg(cell % grid.columns()));
    }

    static float[] bits(CoverageMap map) {
        float[] all = new float[3 * map.grid().cells()];
        for (int cell = 0; cell < map.grid().cells(); cell++) {
            all[3 * cell] = map.fieldDb(cell);
            all[3 * cell + 1] = map.error(cell);
            all[3 * cell + 2] = (float) map.siteIndex(cell);
        }
        return all;
    }

    static void assertSays(Object said, String... parts) {
        for (String part : parts) {
            assertTrue(said.toString().contains(part), () -> "no '" + part + "' in " + said);
        }
    }
}
