package org.slabwave.pictures.mark;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.DecibelAxis;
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

    private static final double DEEPEST_NULL_DB = 80;

    public enum Style {
        SWEEP,
        LINE,
        DOTS
    }

    /** A result at each position of a layout. */
    public static Curve of(String label, Pen pen, List<CurveSample> samples, PlotAxes axes, boolean upright) {
        return new Curve(label, pen, samples, axes::position, axes.isScattered() ? Style.DOTS : Style.SWEEP, upright);
    }

    /** A scale that holds the thresholds, and is stretched neither by a few deep nulls nor by values with no good digit. */
    public static Scale valueScale(List<Curve> curves, DecibelAxis axis) {
        boolean anyIsGood = curves.stream().flatMap(Curve::drawn).anyMatch(sample -> !sample.hasNoGoodDigit());
        DoubleSummaryStatistics strengths = new DoubleSummaryStatistics();
        for (Curve curve : curves) {
            double[] sorted = curve.drawn()
                    .filter(sample -> !(anyIsGood && sample.hasNoGoodDigit()))
                    .mapToDouble(sample -> axis.sign() * sample.value())
                    .sorted()
                    .toArray();
            if (sorted.length > 0) {
                strengths.accept(Math.max(sorted[0], sorted[sorted.length / 20] - DEEPEST_NULL_DB));
                strengths.accept(sorted[sorted.length - 1]);
            }
            curve.samples.stream()
                    .mapToDouble(sample -> axis.sign() * sample.threshold())
                    .filter(Double::isFinite)
                    .forEach(strengths);
        }
        double marginDb = strengths.getMin() == strengths.getMax() ? 5 : 0.5;
        return axis.scale(strengths.getMin() - marginDb, strengths.getMax() + marginDb)
                .rounded();
    }

    public Stream<CurveSample> drawn() {
        return samples.stream().filter(CurveSample::isDrawn);
    }

    public DoubleStream values() {
        return drawn().mapToDouble(CurveSample::value);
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
        return point(sample.at(), sample.isDrawn() ? sample.value() : (upright ? area.x() : area.y()).min(), area);
    }

    Point2D point(double at, double value, PlotArea area) {
        return upright
                ? new Point2D.Double(area.px(value), area.py(at))
                : new Point2D.Double(area.px(at), area.py(value));
    }

    private boolean isDrawn(int index) {
        return index >= 0 && index < samples.size() && samples.get(index).isDrawn();
    }

    /** A stretch with no good digit reaches to the good sample on each side. */
    private boolean isInGreyStretch(int index) {
        return isDrawn(index) && IntStream.rangeClosed(index - 1, index + 1).anyMatch(n -> isDrawn(n) && !isGood(n));
    }

    private boolean isGood(int index) {
        return isDrawn(index) && !samples.get(index).hasNoGoodDigit();
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        if (drawn().anyMatch(CurveSample::hasNoGoodDigit)) {
            paint(canvas, area, new Pen(Symbols.NO_GOOD_DIGIT, 1.4, Pen.Dash.DOTTED), this::isInGreyStretch);
        }
        paint(canvas, area, pen, this::isGood);
        List<Point2D> doubtful = drawn().filter(CurveSample::doubtful)
                .map(sample -> point(sample, area))
                .toList();
        canvas.clipped(area.grown(4), () -> Symbols.crosses(canvas, doubtful));
    }

    private void paint(Canvas canvas, PlotArea area, Pen stroke, IntPredicate isShown) {
        Path2D line = new Path2D.Double();
        Path2D dots = new Path2D.Double();
        for (int n = 0; n < samples.size(); n++) {
            if (!isShown.test(n)) {
                continue;
            }
            Point2D at = point(samples.get(n), area);
            if (joined() && isShown.test(n - 1)) {
                line.lineTo(at.getX(), at.getY());
            } else if (joined()) {
                line.moveTo(at.getX(), at.getY());
            }
            if (dotted() || !(isShown.test(n - 1) || isShown.test(n + 1))) {
                dots.append(Symbols.disc(at.getX(), at.getY(), samples.size() > 200 ? 1.6 : 3), false);
            }
        }
        canvas.clipped(area.grown(1), () -> canvas.draw(line, stroke));
        canvas.clipped(area.grown(4), () -> canvas.fill(dots, stroke.colour()));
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
