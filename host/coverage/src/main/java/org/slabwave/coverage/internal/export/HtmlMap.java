package org.slabwave.coverage.internal.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.pictures.canvas.SvgCanvas;
import org.slabwave.pictures.text.Markup;

/** One page that needs no network: Leaflet, the map's picture and its values are all inside it. */
final class HtmlMap {
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
    private static final int MOST_CELLS = 4_000_000;

    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
            style-src 'unsafe-inline'; script-src 'sha256-%s'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s - Slabwave</title>
            <style>%s</style></head>
            <body><div id="map"></div>
            <aside><h1>%2$s</h1>
            <p id="readout" role="status">Point at the map to read its values.</p>
            <svg id="scale" viewBox="0 0 120 370" role="img" aria-label="colour scale">%s</svg>
            <p><span class="grey"></span> no good digit</p>
            %s<div id="notes">%s</div></aside>
            <script id="data" type="application/json">%s</script>
            <script>%s</script></body></html>
            """;

    private HtmlMap() {}

    static void write(CoverageMap whole, OutputStream out) throws IOException {
        List<String> notes = new ArrayList<>(MapText.notes(whole));
        int stride = (int) Math.ceil(Math.sqrt(whole.grid().cells() / (double) MOST_CELLS));
        CoverageMap map = stride == 1 ? whole : ThinnedMap.of(whole, stride);
        if (stride > 1) {
            notes.add("This page holds one cell in " + stride + " each way. A GeoTIFF holds them all.");
        }
        MapColours colours = new MapColours(map);
        StringBuilder scale = new StringBuilder();
        colours.scale().paintBar(new SvgCanvas(scale, 1), new Rectangle2D.Double(1, 20, 14, 330));
        String threshold = map.thresholdDb().isPresent()
                ? "<p><span class=\"line\"></span> threshold: " + Markup.html(MapText.threshold(map)) + "</p>"
                : "";
        String script = "/* Leaflet's licence:\n\n" + resource(LEAFLET + "LICENSE") + "*/\n"
                + resource(LEAFLET + "dist/leaflet.js").replaceFirst("//# sourceMappingURL=.*", "")
                + resource("map.js");
        String page = PAGE.formatted(
                Markup.scriptDigest(script),
                Markup.html(map.title()),
                resource(LEAFLET + "dist/leaflet.css").replaceAll("url\\(images/[^)]*\\)", "none")
                        + resource("map.css"),
                scale,
                threshold,
                notes.stream().map(note -> "<p>" + Markup.html(note) + "</p>").collect(Collectors.joining()),
                PageData.json(map, colours),
                script);
        out.write(page.getBytes(StandardCharsets.UTF_8));
    }

    /** Without carriage returns, which a browser drops before it checks the script's digest. */
    private static String resource(String name) throws IOException {
        try (InputStream in = HtmlMap.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException(name + " is not on the class path");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }
}
