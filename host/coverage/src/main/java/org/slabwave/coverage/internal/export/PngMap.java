package org.slabwave.coverage.internal.export;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;
import org.slabwave.coverage.MapSite;
import org.slabwave.coverage.internal.export.Contour.Corner;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.document.PngSheet;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.text.Markup;

/** A picture of the field over shaded relief, with its scale, the threshold's contour and the sites. */
final class PngMap {
    private static final double MOST_ELONGATION = 2.9;
    private static final int MOST_NOTES = 12;
    private static final int MOST_NAMED_SITES = 60;
    private static final int MOST_NAME_CHARACTERS = 24;
    private static final double LABEL_HEIGHT = 14;
    private static final double LABEL_OFFSET = 13;

    // One of the two stands out on any colour.
    private static final Pen OUTLINE = Pen.solid(new Color(255, 255, 255, 200), 1.9);
    private static final Pen LINE = Pen.solid(Pen.INK, 0.9);

    // A long contour drawn with those would hide the colours.
    private static final int MOST_OUTLINED_CORNERS = 30_000;
    private static final Pen HAIRLINE = Pen.solid(Color.BLACK, 0.45);

    private final CoverageMap map;
    private final MapGrid grid;
    private final MapColours colours;

    private PngMap(CoverageMap map) {
        this.map = map;
        grid = map.grid();
        colours = new MapColours(map);
    }

    static void write(CoverageMap map, OutputStream out) throws IOException {
        PngSheet.write(List.of(new PngMap(map).chart()), List.of(), List.of(), out);
    }

    private Chart chart() {
        Scale east = new Scale("longitude", Scale.DEGREES_EAST, grid.westDeg(), grid.eastDeg(), false);
        Scale north = new Scale("latitude", "degrees north", grid.southDeg(), grid.northDeg(), false);
        double shape = (north.max() - north.min()) / ((east.max() - east.min()) * eastwardScale());
        List<Mark> marks = List.of(this::paintField, this::paintContour, this::paintSites, this::paintScaleBar);
        Chart.Panel panel = new Chart.Panel(
                east.padded(Math.max(0, shape / MOST_ELONGATION - 1) / 2),
                north.padded(Math.max(0, 1 / (shape * MOST_ELONGATION) - 1) / 2),
                Chart.Form.GEOGRAPHIC,
                marks,
                colours.scale());
        List<String> notes = MapText.notes(map);
        if (notes.size() > MOST_NOTES) {
            String more = "And " + NumberText.count(notes.size() - MOST_NOTES, "more note") + ".";
            notes = new ArrayList<>(notes.subList(0, MOST_NOTES));
            notes.add(more);
        }
        return new Chart(map.title(), "", legend(), List.of(panel), notes);
    }

    /** The length of a degree of longitude in the middle of the map, in degrees of latitude. */
    private double eastwardScale() {
        return Math.cos(Math.toRadians((grid.northDeg() + grid.southDeg()) / 2));
    }

    private List<Chart.Key> legend() {
        List<Chart.Key> keys = new ArrayList<>();
        if (!map.sites().isEmpty()) {
            keys.add(new Chart.Key("transmitter", this::paintSite));
        }
        if (map.thresholdDb().isPresent()) {
            keys.add(new Chart.Key(
                    "threshold: " + MapText.threshold(map), (canvas, x, y) -> canvas.line(x - 13, y, x + 13, y, LINE)));
        }
        if (MapColours.countNoGoodDigit(map) > 0) {
            keys.add(Symbols.GREY_CELL);
        }
        return keys;
    }

    private void paintField(Canvas canvas, PlotArea area) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                area.px(grid.westDeg()), area.py(grid.northDeg()), area.px(grid.eastDeg()), area.py(grid.southDeg()));
        int width = (int) Math.ceil(box.getWidth() * canvas.pixelsPerUnit());
        int height = (int) Math.ceil(box.getHeight() * canvas.pixelsPerUnit());
        canvas.image(box, colours.image(width, height, colours::overRelief));
    }

    private void paintContour(Canvas canvas, PlotArea area) {
        Path2D path = new Path2D.Float();
        List<List<Corner>> lines = Contour.lines(map);
        for (List<Corner> line : lines) {
            path.moveTo(area.px(line.get(0).longitudeDeg()), area.py(line.get(0).latitudeDeg()));
            line.forEach(corner -> path.lineTo(area.px(corner.longitudeDeg()), area.py(corner.latitudeDeg())));
        }
        if (lines.stream().mapToLong(List::size).sum() > MOST_OUTLINED_CORNERS) {
            canvas.draw(path, HAIRLINE);
        } else {
            canvas.draw(path, OUTLINE);
            canvas.draw(path, LINE);
        }
    }

    /** A name is left out if it would cover another, or is the title. */
    private void paintSites(Canvas canvas, PlotArea area) {
        List<Rectangle2D> labels = new ArrayList<>();
        for (MapSite site : map.sites()) {
            double x = area.px(grid.westDeg() + grid.column(site.longitudeDeg()) * grid.longitudeStepDeg());
            double y = area.py(site.latitudeDeg());
            if (!area.box().contains(x, y)) {
                continue;
            }
            paintSite(canvas, x, y);
            String name = Markup.shortened(site.name().replaceAll("\\s+", " "), MOST_NAME_CHARACTERS);
            double width = canvas.width(name, TextStyle.SMALL);
            double left = x + LABEL_OFFSET + width < area.box().getMaxX() ? x + LABEL_OFFSET : x - LABEL_OFFSET - width;
            Rectangle2D label = new Rectangle2D.Double(left, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
            if (map.sites().size() <= MOST_NAMED_SITES
                    && !name.isBlank()
                    && !site.name().equals(map.title())
                    && labels.stream().noneMatch(label::intersects)) {
                labels.add(label);
                canvas.tag(name, left, y, Canvas.LEFT);
            }
        }
    }

    private void paintSite(Canvas canvas, double x, double y) {
        if (map.sites().size() <= MOST_NAMED_SITES) {
            Symbols.star(canvas, x, y);
        } else {
            canvas.fill(Symbols.disc(x, y, 2.2), Pen.INK);
            canvas.fill(Symbols.disc(x, y, 1.4), Color.WHITE);
        }
    }

    /** A round length of up to a quarter of the plot's width. */
    private void paintScaleBar(Canvas canvas, PlotArea area) {
        Rectangle2D box = area.box();
        double widthM = (area.x().max() - area.x().min()) * eastwardScale() * MapColours.METRES_PER_DEGREE;
        double decadeM = Math.pow(10, Math.floor(Math.log10(widthM / 4)));
        double decades = widthM / 4 / decadeM;
        double lengthM = decadeM * (decades >= 5 ? 5 : decades >= 2 ? 2 : 1);
        double left = box.getMinX() + 10;
        double right = left + box.getWidth() * lengthM / widthM;
        double y = box.getMaxY() - 10;
        canvas.line(left - 1, y, right + 1, y, Pen.solid(Color.WHITE, 4));
        canvas.line(left, y, right, y, Pen.solid(Pen.INK, 2));
        canvas.tag(NumberText.length(lengthM), (left + right) / 2, y - 11, Canvas.CENTRE);
    }
}
