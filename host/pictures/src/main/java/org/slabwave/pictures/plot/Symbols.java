package org.slabwave.pictures.plot;

import java.awt.Color;
import java.awt.Point;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;

/** The small signs that plots and legends share. */
public final class Symbols {
    public static final Color ALERT = new Color(0xE0002A);
    public static final Chart.Key SOURCE = new Chart.Key("source", Symbols::star);
    public static final Chart.Key SOURCE_HEIGHT = new Chart.Key("source height", Symbols::pointer);
    public static final Chart.Key DOUBTFUL =
            new Chart.Key("inaccurate", (canvas, x, y) -> crosses(canvas, List.of(new Point2D.Double(x, y))));

    /** The colour of a cell or a dot that has no good digit. No colour of a scale is grey. */
    public static final Color NO_GOOD_DIGIT = new Color(0xb8b8b8);

    public static final Chart.Key GREY_CELL = new Chart.Key(
            "no good digit",
            (canvas, x, y) -> canvas.fill(new Rectangle2D.Double(x - 6, y - 6, 12, 12), NO_GOOD_DIGIT));
    public static final Chart.Key GREY_CURVE = new Chart.Key(
            "no good digit",
            (canvas, x, y) -> canvas.line(
                    x - 13, y, x + 13, y, Pen.solid(NO_GOOD_DIGIT, 1.7).dashed(Pen.Dash.DOTTED)));

    private static final double CROSS_SPACING = 14;
    private static final double CROSS_ARM = 2.5;

    private Symbols() {}

    public static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public static void star(Canvas canvas, double x, double y) {
        Path2D star = new Path2D.Double();
        star.moveTo(x, y - 8);
        for (int corner = 1; corner < 10; corner++) {
            double radius = corner % 2 == 0 ? 8 : 3.4;
            star.lineTo(x + radius * Math.sin(corner * Math.PI / 5), y - radius * Math.cos(corner * Math.PI / 5));
        }
        outlined(canvas, star);
    }

    static void pointer(Canvas canvas, double x, double y) {
        outlined(canvas, triangle(x, y, x + 9, y - 5, x + 9, y + 5));
    }

    static Path2D triangle(double x1, double y1, double x2, double y2, double x3, double y3) {
        Path2D path = new Path2D.Double();
        path.moveTo(x1, y1);
        path.lineTo(x2, y2);
        path.lineTo(x3, y3);
        return path;
    }

    private static void outlined(Canvas canvas, Path2D path) {
        path.closePath();
        canvas.fill(path, Color.WHITE);
        canvas.draw(path, Pen.solid(Pen.INK, 1.1));
    }

    /** A cross at each point, but for those close to another cross. */
    public static void crosses(Canvas canvas, List<? extends Point2D> points) {
        Map<Point, Point2D> bySquare = new HashMap<>();
        Path2D path = new Path2D.Double();
        for (Point2D point : points) {
            Point square = new Point((int) (point.getX() / CROSS_SPACING), (int) (point.getY() / CROSS_SPACING));
            if (bySquare.containsKey(square) || isCrowded(point, square, bySquare)) {
                continue;
            }
            bySquare.put(square, point);
            for (double rise : new double[] {-CROSS_ARM, CROSS_ARM}) {
                path.moveTo(point.getX() - CROSS_ARM, point.getY() - rise);
                path.lineTo(point.getX() + CROSS_ARM, point.getY() + rise);
            }
        }
        if (!points.isEmpty()) {
            canvas.draw(path, Pen.solid(ALERT, 1));
        }
    }

    private static boolean isCrowded(Point2D point, Point square, Map<Point, Point2D> bySquare) {
        return IntStream.range(0, 9)
                .mapToObj(n -> bySquare.get(new Point(square.x + n % 3 - 1, square.y + n / 3 - 1)))
                .anyMatch(other -> other != null && other.distance(point) < CROSS_SPACING);
    }
}
