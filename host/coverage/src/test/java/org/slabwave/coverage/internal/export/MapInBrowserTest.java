package org.slabwave.coverage.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.slabwave.coverage.internal.export.TestMaps.HOSTILE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapFiles;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.MapSite;
import org.slabwave.pictures.Browser;

class MapInBrowserTest {
    @TempDir
    Path folder;

    /** From 50° S to 70° S and across 180°, where a picture that is not resampled would be nearly a degree out. */
    private static CoverageMap map() {
        MapGrid grid = new MapGrid(-50, 170, 0.5, 1, 20, 40);
        float[] fieldDb = new float[grid.cells()];
        float[] error = new float[grid.cells()];
        float[] site = new float[grid.cells()];
        float[] elevationM = new float[grid.cells()];
        Arrays.fill(elevationM, 120);
        for (int cell = 0; cell < fieldDb.length; cell++) {
            fieldDb[cell] = cell == 45 ? Float.NaN : cell / 10f;
            error[cell] = cell / 20 == 20 ? 2 : 0.25f;
            site[cell] = cell % 20 < 10 ? 0 : 1;
        }
        return CoverageMap.builder(grid, fieldDb, error)
                .siteIndex(site)
                .elevationM(elevationM)
                .sites(List.of(new MapSite("west", -55, 172), new MapSite(HOSTILE, -65, -175)))
                .thresholdDb(50)
                .unit("dB")
                .title(HOSTILE)
                .notes(List.of(HOSTILE))
                .build();
    }

    /** Moves the real pointer to a place, and reads the lines under its coordinates. */
    private static String hover(Browser browser, double latitudeDeg, double longitudeDeg) throws Exception {
        String[] at = browser.evaluate("(at => [at.x, at.y])(map.latLngToContainerPoint([%s, %s]))"
                        .formatted(latitudeDeg, longitudeDeg))
                .split(",", -1);
        browser.moveMouse(at[0], at[1]);
        String readout = browser.evaluate("document.getElementById(`readout`).textContent");
        return readout.substring(readout.indexOf('\n') + 1);
    }

    /** The colour of the picture where the page shows this place. */
    private static String colour(Browser browser, double latitudeDeg, double longitudeDeg) throws Exception {
        return browser.evaluate("""
                (() => {
                  const image = document.images[0];
                  const box = image.getBoundingClientRect();
                  const at = map.latLngToContainerPoint([%s, %s]);
                  const canvas = new OffscreenCanvas(1000, 1000).getContext(`2d`);
                  canvas.imageSmoothingEnabled = false;
                  canvas.drawImage(image, box.x, box.y, box.width, box.height);
                  return canvas.getImageData(at.x, at.y, 1, 1).data.join();
                })()""".formatted(latitudeDeg, longitudeDeg));
    }

    @Test
    void showsValuesWhereTheyBelongPansZoomsAndFetchesNothing() throws Exception {
        Optional<Path> chromium = Browser.find();
        assumeTrue(chromium.isPresent(), "no Chromium on PATH, so the HTML map is not tested in a browser");
        Path page = folder.resolve("map.html");
        MapFiles.write(page, map());
        Path profile = Files.createDirectory(folder.resolve("profile"));
        try (Browser browser = new Browser(chromium.get(), profile)) {
            browser.open(profile, page);
            browser.evaluate("ready.then(() => document.images[0].decode()).then(() => 1)");
            String east = "61.5 dB\nrelative error 0.25\nmargin 11.5 dB\nfrom " + HOSTILE + "\nelevation 120 m";
            assertEquals(east, hover(browser, -65.25, 185.5));
            assertTrue(browser.evaluate("document.getElementById(`readout`).textContent")
                    .matches("(?s)65\\.2\\d+° S, 174\\.\\d+° W\n.*"));
            assertEquals("no good digit\nfrom west\nelevation 120 m", hover(browser, -60.25, 172.5));
            assertEquals("no value\nelevation 120 m", hover(browser, -51.25, 175.5));
            String grey = "184,184,184,255";
            assertEquals(grey, colour(browser, -60.25, 172.5));
            assertTrue(!colour(browser, -59.75, 172.5).equals(grey)
                    && !colour(browser, -60.75, 172.5).equals(grey));

            browser.evaluate("(map.dragging.disable(), map.options.inertia = false, map.dragging.enable(), 1)");
            browser.drag(300, 400, 250, 300);
            assertTrue(Double.parseDouble(browser.evaluate("map.getCenter().lng")) > 181);
            assertEquals("1", browser.evaluate("""
                    new Promise(done => {
                      const before = map.getZoom();
                      map.once(`zoomend`, () => done(map.getZoom() - before));
                      document.querySelector(`.leaflet-control-zoom-in`).click();
                    })"""));
            assertEquals(east, hover(browser, -65.25, 185.5));

            assertEquals(HOSTILE + " - Slabwave 1", browser.evaluate("document.title + ` ` + document.images.length"));
            assertEquals(HOSTILE, browser.evaluate("document.querySelector(`#notes p:last-child`).textContent"));
            assertEquals(HOSTILE, browser.evaluate("document.querySelectorAll(`.leaflet-tooltip`)[1].textContent"));
            assertEquals(
                    1,
                    browser.events("Network.requestWillBeSent").stream()
                            .filter(request -> !request.contains("\"url\":\"data:"))
                            .count());
            assertEquals(List.of(), browser.events("Runtime.exceptionThrown"));
            assertEquals(List.of(), browser.events("Log.entryAdded"));
        }
    }
}
