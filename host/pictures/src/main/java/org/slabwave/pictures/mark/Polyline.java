package org.slabwave.pictures.mark;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** Points joined in order, broken where one is not finite. */
public record Polyline(String label, Pen pen, List<Vertex> vertices) implements Mark {
    /** A point, with what the report says when it is pointed at. */
    public record Vertex(double x, double y, String text) {
        boolean isFinite() {
            return Double.isFinite(x + y);
        }
    }

    public Chart.Key key() {
        return new Chart.Key(label, (canvas, x, y) -> canvas.line(x - 13, y, x + 13, y, pen));
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        Path2D line = new Path2D.Double();
        Path2D dots = new Path2D.Double();
        boolean isJoined = false;
        for (Vertex vertex : vertices) {
            if (vertex.isFinite()) {
                double x = area.px(vertex.x());
                double y = area.py(vertex.y());
                if (isJoined) {
                    line.lineTo(x, y);
                } else {
                    line.moveTo(x, y);
                }
                if (vertices.size() <= Curve.MAX_DOTTED) {
                    dots.append(Symbols.disc(x, y, 2.5), false);
                }
            }
            isJoined = vertex.isFinite();
        }
        canvas.clipped(area.grown(3), () -> {
            canvas.draw(line, pen);
            canvas.fill(dots, pen.colour());
        });
    }

    @Override
    public Optional<String> hover(PlotArea area) {
        List<Vertex> shown = vertices.stream().filter(Vertex::isFinite).toList();
        return Optional.of("\"label\":" + Markup.json(Markup.shortened(label, 200)) + ",\"points\":"
                + Markup.jsonArray(shown.size(), n -> json(shown.get(n), area)));
    }

    private static String json(Vertex vertex, PlotArea area) {
        return "[" + Typography.hundredths(area.px(vertex.x())) + "," + Typography.hundredths(area.py(vertex.y())) + ","
                + Markup.json(vertex.text()) + "]";
    }
}
