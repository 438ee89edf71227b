package org.slabwave.pictures.mark;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Symbols;

/** Points that are not joined, as discs or as rings. One that is not finite is left out. */
public record Dots(Color colour, boolean areRings, List<Point2D> points) implements Mark {
    private static final int MOST_LARGE = 150;
    private static final double LARGE_RADIUS = 3;
    private static final double SMALL_RADIUS = 1.4;

    public Chart.Key key(String label) {
        return new Chart.Key(label, (canvas, x, y) -> paint(canvas, Symbols.disc(x, y, LARGE_RADIUS)));
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        double radius = points.size() > MOST_LARGE ? SMALL_RADIUS : LARGE_RADIUS;
        points.stream()
                .filter(point -> Double.isFinite(point.getX() + point.getY()))
                .forEach(point -> paint(canvas, Symbols.disc(area.px(point.getX()), area.py(point.getY()), radius)));
    }

    private void paint(Canvas canvas, Shape disc) {
        if (areRings) {
            canvas.draw(disc, Pen.solid(colour, 0.9));
        } else {
            canvas.fill(disc, colour);
        }
    }
}
