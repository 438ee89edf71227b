package org.slabwave.pictures.mark;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.reduction.CellGrid;

/**
 * The line on a heat map along which the field just meets the threshold, with its label.
 *
 * @param margins the margin over the threshold in the heat map's cells
 * @param threshold in words
 */
public record ThresholdContour(HeatMap map, CellGrid margins, String threshold) implements Mark {
    private static final double LABEL_RISE = 10;
    private static final int MAX_LABEL = 16;
    // One of the two stands out on any colour.
    private static final Pen OUTLINE = Pen.solid(Color.WHITE, 3.6);
    private static final Pen LINE = Pen.solid(Pen.INK, 1.6);

    public Chart.Key key() {
        return new Chart.Key("threshold: " + threshold, (canvas, x, y) -> canvas.line(x - 13, y, x + 13, y, LINE));
    }

    /** Says why no line is drawn, if none is. */
    public Optional<String> absence() {
        List<Path2D> lines = Contours.of(margins, new double[] {0}, Point2D.Double::new);
        if (lines.isEmpty()) {
            return Optional.of("The field crosses the threshold too often for its contour to be drawn.");
        }
        DoubleSummaryStatistics span =
                margins.values().filter(margin -> !Double.isNaN(margin)).summaryStatistics();
        if (span.getCount() == 0 || (span.getMin() < 0 && span.getMax() >= 0)) {
            return Optional.empty();
        }
        return Optional.of(
                "The field is " + (span.getMin() < 0 ? "below" : "above") + " the threshold wherever it is known.");
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        for (Path2D line : Contours.of(margins, new double[] {0}, (u, v) -> map.point(area, u, v))) {
            canvas.clipped(area.box(), () -> {
                canvas.draw(line, OUTLINE);
                canvas.draw(line, LINE);
            });
            String label = threshold.length() <= MAX_LABEL ? threshold : "threshold";
            double halfWidth = canvas.width(label, TextStyle.SMALL) / 2 + 5;
            Rectangle2D box = area.box();
            labelPlace(line, box)
                    .ifPresent(at -> canvas.tag(
                            label,
                            Math.max(box.getMinX() + halfWidth, Math.min(at.getX(), box.getMaxX() - halfWidth)),
                            Math.max(at.getY() - LABEL_RISE, box.getMinY() + LABEL_RISE),
                            Canvas.CENTRE));
        }
    }

    /** The point of the line that is nearest to the middle of the plot's upper half, away from a map's source. */
    private static Optional<Point2D> labelPlace(Path2D line, Rectangle2D box) {
        List<Point2D> points = new ArrayList<>();
        double[] at = new double[6];
        for (PathIterator pieces = line.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            pieces.currentSegment(at);
            points.add(new Point2D.Double(at[0], at[1]));
        }
        return points.stream()
                .min(Comparator.comparingDouble(
                        point -> point.distance(box.getCenterX(), box.getMinY() + box.getHeight() / 4)));
    }
}
