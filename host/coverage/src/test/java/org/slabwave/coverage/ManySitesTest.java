package org.slabwave.coverage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slabwave.composer.RunOptions;

class ManySitesTest extends MapJobFixture {
    private static final String MAP = """
            frequency: 2 MHz
            ground: medium-dry-ground
            source: {height: 2, power: 5 W}
            receivers: {height: 2}
            area: {radius: 600 m, radials: 40, elevation: dem}
            """;
    private static final RunOptions ONE_THREAD = RunOptions.defaults().withThreads(1);

    private Path sites;

    @BeforeEach
    void writeSites() throws IOException {
        sites = Files.writeString(folder.resolve("sites.csv"), """
                name;latitude;longitude (°W);power (W)
                Mill <b>Hill</b>;44,5;71,5;
                #2 Érable;44°30'18" N;71 30;20
                """);
    }

    private void hills(double heightM) throws IOException {
        tile(
                "dem",
                44,
                -72,
                (latitude, longitude) -> 200 + heightM * Math.sin(500 * latitude) * Math.cos(300 * longitude));
    }

    @Test
    void eachCellHasTheStrongestFieldAndItsSite() throws IOException {
        hills(0);
        CoverageMap map = job(MAP).withSites(sites).run(ONE_THREAD).map();
        assertEquals(
                List.of(new MapSite("Mill <b>Hill</b>", 44.5, -71.5), new MapSite("#2 Érable", 44.505, -71.5)),
                map.sites());
        // Six pixels lie between the sites. On level ground, four times the power is 6.02 dB at the same range.
        int[] cells = IntStream.rangeClosed(0, 6)
                .map(pixel -> map.grid().cell(44.5 + pixel / 1200.0, -71.5))
                .toArray();
        assertArrayEquals(
                new int[] {0, 0, 1, 1, 1},
                IntStream.of(0, 1, 3, 5, 6).map(n -> map.siteIndex(cells[n])).toArray());
        assertEquals(6.02, map.fieldDb(cells[5]) - map.fieldDb(cells[1]), 0.05);
    }

    @Test
    void threadsAndResumingChangeNoBit() throws IOException {
        hills(15);
        Path kept = folder.resolve("kept");
        MapJob job = job(MAP).withSites(sites);
        float[] expected = bits(job.run(ONE_THREAD).map());
        MapJob resumable = job.withResumeFolder(kept);
        RunOptions interrupted = ONE_THREAD.cancelledWhen(() -> Files.exists(kept));
        assertThrows(CancellationException.class, () -> resumable.run(interrupted));
        MapResult resumed = resumable.run(RunOptions.defaults().withThreads(3));
        assertEquals(32, resumed.reusedRadials());
        assertArrayEquals(expected, bits(resumed.map()));

        try (Stream<Path> files = Files.list(kept)) {
            Path damaged = files.findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(damaged);
            bytes[bytes.length / 2] ^= 1;
            Files.write(damaged, bytes);
        }
        MapResult mended = resumable.run(ONE_THREAD);
        assertTrue(mended.reusedRadials() == 80 - 32 || mended.reusedRadials() == 80 - 8);
        assertArrayEquals(expected, bits(mended.map()));
    }

    @Test
    void nothingIsReusedWhoseInputOrPluginsChanged() throws IOException {
        hills(0);
        String small = MAP.replace("radials: 40", "radials: 8");
        assertEquals(0, reused(small));
        assertEquals(16, reused(small));
        assertEquals(0, reused(small.replace("2 MHz", "3 MHz")));
        Files.writeString(sites, Files.readString(sites).replace(";20", ";21"));
        assertEquals(8, reused(small));
        tile("dem", 44, -72, (latitude, longitude) -> latitude > 44.508 ? 201 : 200);
        assertEquals(8, reused(small));
        for (String content : List.of("one", "two")) {
            host.install(bundle(content));
            assertEquals(0, reused(small));
        }
    }

    private long reused(String text) {
        return job(text)
                .withSites(sites)
                .withResumeFolder(folder.resolve("kept"))
                .run(ONE_THREAD)
                .reusedRadials();
    }

    /** A bundle whose name and version stay the same. */
    private Path bundle(String content) throws IOException {
        Manifest manifest = new Manifest(new ByteArrayInputStream("""
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.data
                Bundle-Version: 1.0.0
                Export-Package: com.example.data
                """.getBytes(StandardCharsets.UTF_8)));
        Path file = folder.resolve("data.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            jar.putNextEntry(new JarEntry("com/example/data/table.txt"));
            jar.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }
}
