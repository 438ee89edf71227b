package org.slabwave.pictures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Site;

class ReportInBrowserTest {
    private static final String HOSTILE = "</script></text><img src=x onerror=\"document.title='broken'\"> & <!--";

    @TempDir
    Path folder;

    private static String report() throws IOException {
        Runs.Field error = (block, point, problem) -> 1e-8;
        Runs.Field withGap = (block, point, problem) ->
                block.rangeM(point) == 300 ? Double.NaN : Runs.FALLING.at(block, point, problem);
        Runs.Field byAzimuth = (block, point, problem) -> block.yM(point);
        Axis ranges = Axis.linear(0, 1000, 101);
        Site site = Site.on(MediumSpec.named(HOSTILE));
        RunPictures pictures = Runs.run(
                Runs.scenario(Receivers.polar(ranges, Axis.of(2))).name(HOSTILE).site(site), withGap);
        Runs.feed(pictures, Runs.scenario(Receivers.polar(ranges, Axis.of(42))).build(), "exact", Runs.FALLING, error);
        Runs.feed(
                pictures,
                Runs.scenario(Receivers.polar(ranges, Axis.linear(0, 40, 41))).build(),
                "exact",
                withGap,
                error);
        Receivers polar = Receivers.polar(Axis.linear(0, 100, 11), Axis.linear(0, 350, 36), Axis.of(2));
        Runs.feed(pictures, Runs.scenario(polar).build(), "exact", byAzimuth, error);
        Runs.feed(pictures, SectionOnTerrainTest.slope(Axis.linear(0, 100, 11)).build(), "exact", Runs.FALLING, error);
        pictures.warn(HOSTILE);
        return Runs.html(pictures, "{\"name\": \"" + HOSTILE + "\"}");
    }

    /** Moves the real pointer to shares of a plot's width and height, from its lower left corner, and reads the tip. */
    private static String hover(Browser browser, int figure, double across, double up) throws Exception {
        String[] at = browser.evaluate("""
                (figure => {
                  figure.scrollIntoView();
                  const [left, top, right, bottom] = JSON.parse(figure.querySelector(`script`).textContent)[0].box;
                  const at = new DOMPoint(left + %s * (right - left), bottom - %s * (bottom - top))
                      .matrixTransform(figure.querySelector(`svg`).getScreenCTM());
                  return new Promise(done => requestAnimationFrame(() => done([at.x, at.y])));
                })(document.querySelectorAll(`figure`)[%s])""".formatted(across, up, figure)).split(",", -1);
        browser.moveMouse(at[0], at[1]);
        return browser.evaluate("(tip => tip.hidden ? `` : tip.innerText)(document.getElementById(`tip`))");
    }

    @Test
    void showsValuesOnHoverKeepsTextAsTextAndFetchesNothing() throws Exception {
        Optional<Path> chromium = Browser.find();
        assumeTrue(chromium.isPresent(), "no Chromium on PATH, so the HTML report is not tested in a browser");
        Path page = Files.writeString(folder.resolve("report.html"), report());
        Path profile = Files.createDirectory(folder.resolve("profile"));
        try (Browser browser = new Browser(chromium.get(), profile)) {
            browser.open(profile, page);
            assertEquals("test\nrange 0 m\n142.00 dB(µV/m)\nrelative error 1e-8", hover(browser, 0, 0, 1));
            assertTrue(
                    hover(browser, 0, 0.3, 0).matches("</script></text><img .*\nrange 300 m\nno value\nout of reach"));
            assertEquals(
                    "range 250 m\nreceiver height 30 m\n105.00 dB(µV/m)\nrelative error 1e-8",
                    hover(browser, 1, 0.25, 0.75));
            assertEquals("range 300 m\nreceiver height 10 m\nno value", hover(browser, 1, 0.3, 0.25));
            assertEquals(
                    "range 50 m\nazimuth 270°\n−50.00 dB(µV/m)\nrelative error 1e-8", hover(browser, 2, 0.5, 0.25));
            assertEquals("", hover(browser, 2, 0.02, 0.02));
            // The plot runs from 976 m to 1204 m, and at 800 m the ground is at 1080 m.
            assertEquals(
                    "range 800 m\nreceiver height 30 m\n50.00 dB(µV/m)\nrelative error 1e-8",
                    hover(browser, 3, 0.8, (1110 - 976) / 228.0));
            assertEquals("", hover(browser, 3, 0.8, (1030 - 976) / 228.0));

            assertEquals("5 scenarios - Slabwave 0", browser.evaluate("document.title + ` ` + document.images.length"));
            assertEquals(HOSTILE, browser.evaluate("document.querySelector(`#warnings li:last-child`).textContent"));
            assertEquals(
                    "{\"name\": \"" + HOSTILE + "\"}",
                    browser.evaluate("document.querySelector(`#input pre`).textContent"));
            assertTrue(browser.evaluate("document.querySelector(`#versions`).innerText")
                    .contains("solver-exact\t1.2.3"));
            assertTrue(browser.evaluate("document.querySelector(`#accuracy`).innerText")
                    .contains("exact\tin-slab\t4141\t41\t0\t0\t1e-8\t1e-6"));
            assertEquals("5", browser.evaluate("document.querySelectorAll(`#scenarios figure`).length"));

            List<String> requests = browser.events("Network.requestWillBeSent");
            assertEquals(
                    1,
                    requests.stream()
                            .filter(request -> !request.contains("\"url\":\"data:"))
                            .count());
            assertEquals(List.of(), browser.events("Runtime.exceptionThrown"));
            assertEquals(List.of(), browser.events("Log.entryAdded"));
        }
    }
}
