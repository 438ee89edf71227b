package org.slabwave.pictures.mark;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.PlotAxes;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/**
 * Samples as a line that breaks at each gap, or as dots.
 *
 * @param position says in words where a sample lies
 * @param upright whether the sweep runs up the plot, as height does, and the value across
 */
public record Curve(
        String label,
        Pen pen,
        List<CurveSample> samples,
        Function<CurveSample, String> position,
        Style style,
        boolean upright)
        implements Mark {
    /** A sweep of no more samples than this shows each as a dot on its line. */
    public static final int MAX_DOTTED = 25;

    public enum Style {
        SWEEP,
        LINE,
        DOTS
    }

    /** A result at each position of a layout. */
    public static Curve of(String label, Pen pen, List<CurveSample> samples, PlotAxes axes, boolean upright) {
        return new Curve(label, pen, samples, axes::position, axes.isScattered() ? Style.DOTS : Style.SWEEP, upright);
    }

    /** A scale for fields that is not stretched by a few nulls of great depth. */
    public static Scale fieldScale(List<Curve> curves) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Curve curve : curves) {
            double[] sorted = curve.values().sorted().toArray();
            if (sorted.length > 0) {
                lowest = Math.min(lowest, Math.max(sorted[0], sorted[sorted.length / 20] - 80));
                highest = Math.max(highest, sorted[sorted.length - 1]);
            }
        }
        double marginDb = lowest == highest ? 5 : 0.5;
        return CurveSample.fieldScale(lowest - marginDb, highest + marginDb).rounded();
    }

    public DoubleStream values() {
        return samples.stream().filter(CurveSample::isDrawn).mapToDouble(CurveSample::value);
    }

    public boolean hasDoubts() {
        return samples.stream().anyMatch(CurveSample::doubtful);
    }

    public boolean joined() {
        return style != Style.DOTS;
    }

    private boolean dotted() {
        return style == Style.DOTS || (style == Style.SWEEP && samples.size() <= MAX_DOTTED);
    }

    public Chart.Key key() {
        return new Chart.Key(label, (canvas, x, y) -> {
            if (joined() && samples.size() > 1) {
                canvas.line(x - 13, y, x + 13, y, pen);
            }
            if (dotted()) {
                canvas.fill(Symbols.disc(x, y, 3), pen.colour());
            }
        });
    }

    /** A sample with no value lies on the edge of the plot. */
    private Point2D point(CurveSample sample, PlotArea area) {
        if (upright) {
            return new Point2D.Double(
                    sample.isDrawn() ? area.px(sample.value()) : area.box().getMinX(), area.py(sample.at()));
        }
        return new Point2D.Double(
                area.px(sample.at()),
                sample.isDrawn() ? area.py(sample.value()) : area.box().getMaxY());
    }

    private boolean isDrawn(int index) {
        return index >= 0 && index < samples.size() && samples.get(index).isDrawn();
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        Path2D line = new Path2D.Double();
        Path2D dots = new Path2D.Double();
        List<Point2D> doubtful = new ArrayList<>();
        for (int n = 0; n < samples.size(); n++) {
            if (!isDrawn(n)) {
                continue;
            }
            Point2D at = point(samples.get(n), area);
            if (joined() && isDrawn(n - 1)) {
                line.lineTo(at.getX(), at.getY());
            } else if (joined()) {
                line.moveTo(at.getX(), at.getY());
            }
            if (dotted() || !(isDrawn(n - 1) || isDrawn(n + 1))) {
                dots.append(Symbols.disc(at.getX(), at.getY(), samples.size() > 200 ? 1.6 : 3), false);
            }
            if (samples.get(n).doubtful()) {
                doubtful.add(at);
            }
        }
        canvas.clipped(area.grown(1), () -> canvas.draw(line, pen));
        canvas.clipped(area.grown(4), () -> {
            canvas.fill(dots, pen.colour());
            Symbols.crosses(canvas, doubtful);
        });
    }

    @Override
    public Optional<String> hover(PlotArea area) {
        String unit = (upright ? area.x() : area.y()).unit();
        return Optional.of(hoverPoints(
                label,
                samples,
                sample -> point(sample, area),
                sample -> position.apply(sample) + "\n" + sample.describe(unit)));
    }

    static String hoverPoints(
            String label,
            List<CurveSample> samples,
            Function<CurveSample, Point2D> place,
            Function<CurveSample, String> text) {
        return "\"label\":" + Markup.json(Markup.shortened(label, 200)) + ",\"points\":"
                + Markup.jsonArray(samples.size(), n -> {
                    Point2D at = place.apply(samples.get(n));
                    return "[" + Typography.hundredths(at.getX()) + "," + Typography.hundredths(at.getY()) + ","
                            + Markup.json(text.apply(samples.get(n))) + "]";
                });
    }
}
