package org.slabwave.pictures.mark;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.ColourScale;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.plot.Ticks;
import org.slabwave.pictures.reduction.CellGrid;
import org.slabwave.pictures.reduction.Dimension;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/**
 * A grid in colour, with contours. Each pixel has the colour of the nearest cell.
 *
 * @param baseAt what is added to the rows' values at a position across the plot: the ground's elevation, or zero
 */
public record HeatMap(CellGrid grid, Dimension across, Dimension up, ColourScale colours, DoubleUnaryOperator baseAt)
        implements Mark {
    private static final Pen ON_LIGHT = Pen.solid(new Color(0, 0, 0, 130), 0.7);
    private static final Pen ON_DARK = Pen.solid(new Color(255, 255, 255, 170), 0.7);

    public HeatMap(CellGrid grid, Dimension across, Dimension up, ColourScale colours) {
        this(grid, across, up, colours, position -> 0);
    }

    /** This grid, with its rows at their heights above a ground of these elevations. */
    public HeatMap standingOn(DoubleUnaryOperator elevationAt) {
        return new HeatMap(grid, across, up, colours, elevationAt);
    }

    /** Range and azimuth are drawn as a map. */
    public boolean isPolar() {
        return across == Dimension.RANGE && up == Dimension.AZIMUTH;
    }

    /** Rising positions: on the canvas, or on a polar map the distance on the canvas from the source. */
    private double[] columnEdges(PlotArea area) {
        if (!isPolar()) {
            return grid.columns.edges(area::px);
        }
        double[] edges = grid.columns.edges(range -> area.px(range) - area.px(0));
        edges[edges.length - 1] = area.px(grid.columns.high(edges.length - 2)) - area.px(0);
        return edges;
    }

    /** Rising positions: minus y at the plot's left side, or on a polar map the azimuth. */
    private double[] rowEdges(PlotArea area) {
        double base = baseAt.applyAsDouble(area.x().min());
        return grid.rows.edges(value -> isPolar() ? value : -area.py(base + value));
    }

    /** How much higher on the canvas the rows lie at {@code px} than at the plot's left side. */
    private double rise(PlotArea area, double px) {
        return area.py(baseAt.applyAsDouble(area.x().min())) - area.py(baseAt.applyAsDouble(area.xAt(px)));
    }

    private static int between(double[] edges, double position) {
        int found = Arrays.binarySearch(edges, position);
        int bin = found >= 0 ? found : -found - 2;
        return bin < edges.length - 1 ? bin : -1;
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        Rectangle2D box = area.box();
        double[] columns = columnEdges(area);
        double[] rows = rowEdges(area);
        double sourceX = area.px(0);
        double sourceY = area.py(0);
        BufferedImage image = ColourScale.blank((int) Math.ceil(box.getWidth() * canvas.pixelsPerUnit()), (int)
                Math.ceil(box.getHeight() * canvas.pixelsPerUnit()));
        int[] line = new int[image.getWidth()];
        double[] xs = new double[line.length];
        Arrays.setAll(xs, i -> box.getX() + (i + 0.5) * box.getWidth() / xs.length);
        int[] columnAt = Arrays.stream(xs).mapToInt(x -> between(columns, x)).toArray();
        double[] rises = Arrays.stream(xs).map(x -> rise(area, x)).toArray();
        for (int j = 0; j < image.getHeight(); j++) {
            double y = box.getY() + (j + 0.5) * box.getHeight() / image.getHeight();
            for (int i = 0; i < line.length; i++) {
                double x = xs[i];
                line[i] = isPolar()
                        ? shade(
                                between(columns, Point2D.distance(x, y, sourceX, sourceY)),
                                between(rows, turned(Math.toDegrees(Math.atan2(sourceY - y, x - sourceX)), rows[0])))
                        : shade(columnAt[i], between(rows, -y - rises[i]));
            }
            image.getRaster().setSamples(0, j, line.length, 1, 0, line);
        }
        canvas.image(box, image);
        paintContours(canvas, area);
        Symbols.crosses(canvas, doubtfulPoints(area));
    }

    private void paintContours(Canvas canvas, PlotArea area) {
        double[] levels =
                colours.ticks().all().stream().mapToDouble(Ticks.Tick::value).toArray();
        List<Path2D> contours = Contours.of(grid, levels, (u, v) -> point(area, u, v));
        canvas.clipped(area.box(), () -> {
            for (int level = 0; level < contours.size(); level++) {
                canvas.draw(contours.get(level), colours.isDark(levels[level]) ? ON_DARK : ON_LIGHT);
            }
        });
    }

    /** The same direction, within one turn after {@code firstDeg}. */
    private static double turned(double degrees, double firstDeg) {
        return degrees - 360 * Math.floor((degrees - firstDeg) / 360);
    }

    private int shade(int column, int row) {
        int cell = row * grid.columns.count() + column;
        if (column < 0 || row < 0 || !grid.hasPoint(cell)) {
            return ColourScale.CLEAR;
        }
        return grid.hasNoGoodDigit(cell) ? ColourScale.GREY : colours.shade(grid.value(cell));
    }

    public boolean hasGreyCells() {
        return IntStream.range(0, grid.size()).anyMatch(grid::hasNoGoodDigit);
    }

    public boolean hasDoubts() {
        return IntStream.range(0, grid.size()).anyMatch(grid::isDoubtful);
    }

    private List<Point2D> doubtfulPoints(PlotArea area) {
        int columns = grid.columns.count();
        return IntStream.range(0, grid.size())
                .filter(grid::isDoubtful)
                .mapToObj(cell -> point(area, grid.columns.middle(cell % columns), grid.rows.middle(cell / columns)))
                .toList();
    }

    /** Where a value of each of the grid's axes lies on the canvas. */
    Point2D point(PlotArea area, double u, double v) {
        return isPolar()
                ? new Point2D.Double(area.px(u * Math.cos(Math.toRadians(v))), area.py(u * Math.sin(Math.toRadians(v))))
                : new Point2D.Double(area.px(u), area.py(baseAt.applyAsDouble(u) + v));
    }

    @Override
    public Optional<String> hover(PlotArea area) {
        return Optional.of(String.join(
                ",",
                "\"centre\":" + (isPolar() ? "[" + area.px(0) + "," + area.py(0) + "]" : "null"),
                "\"columnEdges\":" + Arrays.toString(columnEdges(area)),
                "\"rowEdges\":" + Arrays.toString(rowEdges(area)),
                "\"rises\":" + risesJson(area),
                "\"columns\":"
                        + Markup.jsonArray(grid.columns.count(), n -> Markup.json(grid.columns.describe(n, across))),
                "\"rows\":" + Markup.jsonArray(grid.rows.count(), n -> Markup.json(grid.rows.describe(n, up))),
                "\"unit\":" + Markup.json(colours.scale().unit()),
                "\"values\":" + Markup.jsonArray(grid.size(), this::valueJson),
                "\"errors\":" + Markup.jsonArray(grid.size(), this::errorJson)));
    }

    /** One for each unit of the canvas from the plot's left side, or none if the rows are level. */
    private String risesJson(PlotArea area) {
        double[] rises = IntStream.rangeClosed(0, (int) area.box().getWidth())
                .mapToDouble(step -> rise(area, area.box().getX() + step))
                .toArray();
        boolean level = Arrays.stream(rises).allMatch(rise -> rise == 0);
        return Markup.jsonArray(level ? 0 : rises.length, n -> Typography.hundredths(rises[n]));
    }

    private String valueJson(int cell) {
        if (grid.hasNoGoodDigit(cell)) {
            return "\"no good digit\"";
        }
        double value = grid.value(cell);
        if (Double.isFinite(value)) {
            return Typography.hundredths(value);
        }
        return !grid.hasPoint(cell) ? "null" : Double.isNaN(value) ? "\"no value\"" : "\"zero\"";
    }

    /** To two digits, and negative where the cell is inaccurate. */
    private String errorJson(int cell) {
        double error = Math.min(grid.error(cell), Float.MAX_VALUE);
        if (!(error > 0)) {
            return "0";
        }
        int exponent = (int) Math.floor(Math.log10(error)) - 1;
        return (grid.isDoubtful(cell) ? "-" : "") + Math.round(error / Math.pow(10, exponent)) + "e" + exponent;
    }
}
