package org.slabwave.coverage.internal.export;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.zip.DeflaterOutputStream;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.MapSite;
import org.slabwave.coverage.internal.export.Contour.Corner;
import org.slabwave.pictures.canvas.BitmapCanvas;
import org.slabwave.pictures.text.Markup;

/** The JSON from which {@code map.js} draws a map and reads out its values. */
final class PageData {
    /** Mercator has no pole. */
    private static final double HIGHEST_LATITUDE_DEG = 89.99;

    private static final int LINES_PER_ROW = 4;
    private static final int USUAL_MOST_LINES = 4096;

    private PageData() {}

    static String json(CoverageMap map, MapColours colours) throws IOException {
        MapGrid grid = map.grid();
        double northDeg = Math.min(grid.northDeg(), HIGHEST_LATITUDE_DEG);
        double southDeg = Math.max(grid.southDeg(), -HIGHEST_LATITUDE_DEG);
        List<List<Corner>> lines = Contour.lines(map);
        return new StringJoiner(",\n", "{", "}")
                .add("\"north\":" + grid.northDeg())
                .add("\"west\":" + grid.westDeg())
                .add("\"latitudeStep\":" + grid.latitudeStepDeg())
                .add("\"longitudeStep\":" + grid.longitudeStepDeg())
                .add("\"columns\":" + grid.columns())
                .add("\"rows\":" + grid.rows())
                .add("\"highestLatitude\":" + HIGHEST_LATITUDE_DEG)
                .add("\"bounds\":[[%s,%s],[%s,%s]]".formatted(southDeg, grid.westDeg(), northDeg, grid.eastDeg()))
                .add("\"unit\":" + Markup.json(map.unit()))
                .add("\"threshold\":"
                        + (map.thresholdDb().isPresent() ? map.thresholdDb().getAsDouble() : "null"))
                .add("\"sites\":"
                        + Markup.jsonArray(
                                map.sites().size(), n -> site(map.sites().get(n), grid)))
                .add("\"contour\":" + Markup.jsonArray(lines.size(), n -> line(lines.get(n), grid)))
                .add("\"picture\":" + base64(mercatorPicture(grid, colours, northDeg, southDeg)))
                .add("\"fieldTenths\":" + band(grid, cell -> Math.rint(10.0 * map.fieldDb(cell))))
                .add("\"error\":" + band(grid, cell -> shortened(map.error(cell))))
                .add("\"elevation\":" + band(grid, cell -> Math.rint(map.elevationM(cell))))
                .add("\"site\":" + band(grid, map::siteIndex))
                .toString();
    }

    /** On the grid's turn of the globe. */
    private static String site(MapSite site, MapGrid grid) {
        double longitudeDeg = grid.westDeg() + grid.column(site.longitudeDeg()) * grid.longitudeStepDeg();
        return "{\"name\":%s,\"place\":[%s,%s]}".formatted(Markup.json(site.name()), site.latitudeDeg(), longitudeDeg);
    }

    private static String line(List<Corner> line, MapGrid grid) {
        return Markup.jsonArray(
                line.size(),
                n -> "[" + MapText.degrees(line.get(n).latitudeDeg(), grid) + ","
                        + MapText.degrees(line.get(n).longitudeDeg(), grid) + "]");
    }

    /** Leaflet stretches a picture evenly in Mercator's northing, so its lines must be evenly spaced in that. */
    private static byte[] mercatorPicture(MapGrid grid, MapColours colours, double northDeg, double southDeg) {
        int lines = Math.max(grid.rows(), Math.min(LINES_PER_ROW * grid.rows(), USUAL_MOST_LINES));
        double top = northing(northDeg);
        double step = (top - northing(southDeg)) / lines;
        return BitmapCanvas.png(colours.image(
                grid.columns(), lines, line -> row(grid, top - (line + 0.5) * step), colours::overRelief));
    }

    private static int row(MapGrid grid, double northing) {
        int row = (int) grid.row(Math.toDegrees(Math.atan(Math.sinh(northing))));
        return Math.max(0, Math.min(row, grid.rows() - 1));
    }

    private static double northing(double latitudeDeg) {
        return Math.log(Math.tan(Math.PI / 4 + Math.toRadians(latitudeDeg) / 2));
    }

    /** Two significant digits, which compress well. An error under 1 stays under 1, since that is where grey begins. */
    private static double shortened(double error) {
        if (!(error > 0 && error < 1)) {
            return error;
        }
        double lastDigit = Math.pow(10, Math.floor(Math.log10(error)) - 1);
        return Math.min(Math.rint(error / lastDigit) * lastDigit, 0.99);
    }

    /** Big-endian floats, deflated. */
    private static String band(MapGrid grid, IntToDoubleFunction value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream floats =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            for (int cell = 0; cell < grid.cells(); cell++) {
                floats.writeFloat((float) value.applyAsDouble(cell));
            }
        }
        return base64(bytes.toByteArray());
    }

    private static String base64(byte[] bytes) {
        return '"' + Base64.getEncoder().encodeToString(bytes) + '"';
    }
}
