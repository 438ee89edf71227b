package org.slabwave.coverage.internal.export;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.MapSite;
import org.slabwave.coverage.internal.export.Contour.Corner;
import org.slabwave.coverage.internal.export.Contour.Polygon;
import org.slabwave.pictures.canvas.BitmapCanvas;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.plot.Symbols;

/** KML 2.2 in a zip, for Google Earth: the field as an overlay, its scale, the threshold's contour and the sites. */
final class KmzMap {
    private static final int MOST_PIXELS_A_SIDE = 4096;
    private static final int LEGEND_WIDTH = 112;
    private static final int LEGEND_HEIGHT = 396;

    /** So that equal maps give equal files. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    // A balloon is HTML, and by default it holds the name. This one holds only the description, which is escaped for
    // it.
    // GDAL finds the overlay only in a document's sole folder.
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document>
            %s
            <Style id="plain"><LineStyle><color>ff202020</color><width>1.5</width></LineStyle>\
            <BalloonStyle><text>$[description]</text></BalloonStyle></Style>
            <Folder><name>Map</name><open>1</open>
            <GroundOverlay><name>Field</name><color>c0ffffff</color><Icon><href>field.png</href></Icon>
            <LatLonBox><north>%s</north><south>%s</south><east>%s</east><west>%s</west></LatLonBox></GroundOverlay>
            <ScreenOverlay><name>Scale</name><Icon><href>scale.png</href></Icon>
            <overlayXY x="0" y="1" xunits="fraction" yunits="fraction"/>
            <screenXY x="0.01" y="0.98" xunits="fraction" yunits="fraction"/></ScreenOverlay>
            """;

    private KmzMap() {}

    static void write(CoverageMap map, OutputStream out) throws IOException {
        MapColours colours = new MapColours(map);
        BufferedImage field = colours.image(
                Math.min(map.grid().columns(), MOST_PIXELS_A_SIDE),
                Math.min(map.grid().rows(), MOST_PIXELS_A_SIDE),
                colours::field);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, "doc.kml", kml(map).getBytes(StandardCharsets.UTF_8));
            add(zip, "field.png", BitmapCanvas.png(field));
            add(zip, "scale.png", BitmapCanvas.png(legend(colours)));
        }
        bytes.writeTo(out);
    }

    private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(bytes);
    }

    private static String kml(CoverageMap map) {
        MapGrid grid = map.grid();
        StringBuilder kml = new StringBuilder(START.formatted(
                heading(map.title(), MapText.notes(map)),
                MapText.degrees(grid.northDeg()),
                MapText.degrees(grid.southDeg()),
                MapText.degrees(grid.eastDeg()),
                MapText.degrees(grid.westDeg())));
        if (map.thresholdDb().isPresent()) {
            String name = "Threshold: " + MapText.threshold(map);
            kml.append("<Placemark>").append(heading(name, List.of(name))).append("<MultiGeometry>\n");
            for (Polygon polygon : Contour.of(map)) {
                polygon.lines().forEach(line -> appendLine(kml, polygon, line, grid));
            }
            kml.append("</MultiGeometry></Placemark>\n");
        }
        kml.append("<Folder><name>Sites</name>\n");
        for (MapSite site : map.sites()) {
            kml.append("<Placemark>%s<Point><coordinates>%s,%s</coordinates></Point></Placemark>\n"
                    .formatted(
                            heading(site.name(), List.of(site.name())),
                            MapText.degrees(MapText.wrapped(site.longitudeDeg())),
                            MapText.degrees(site.latitudeDeg())));
        }
        return kml.append("</Folder></Folder></Document></kml>\n").toString();
    }

    private static String heading(String name, List<String> paragraphs) {
        String html = paragraphs.stream()
                .map(paragraph -> "<p>" + MapText.xml(paragraph) + "</p>")
                .collect(Collectors.joining());
        return "<name>%s</name><description>%s</description><styleUrl>#plain</styleUrl>"
                .formatted(MapText.xml(name), MapText.xml(html));
    }

    private static void appendLine(StringBuilder kml, Polygon polygon, List<Corner> line, MapGrid grid) {
        kml.append("<LineString><tessellate>1</tessellate><coordinates>");
        for (Corner corner : line) {
            kml.append(MapText.degrees(polygon.wrappedLongitudeDeg(corner), grid))
                    .append(',')
                    .append(MapText.degrees(corner.latitudeDeg(), grid))
                    .append(' ');
        }
        kml.append("</coordinates></LineString>\n");
    }

    private static BufferedImage legend(MapColours colours) {
        BufferedImage image = new BufferedImage(LEGEND_WIDTH, LEGEND_HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        BitmapCanvas canvas = BitmapCanvas.on(image, 1);
        colours.scale().paintBar(canvas, new Rectangle2D.Double(10, 20, 14, LEGEND_HEIGHT - 66));
        Symbols.GREY_CELL.swatch().paint(canvas, 17, LEGEND_HEIGHT - 16);
        canvas.text(Symbols.GREY_CELL.label(), 29, LEGEND_HEIGHT - 16, Canvas.LEFT, TextStyle.SMALL, Pen.INK);
        canvas.graphics().dispose();
        return image;
    }
}
