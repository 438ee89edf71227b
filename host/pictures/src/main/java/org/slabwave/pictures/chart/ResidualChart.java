package org.slabwave.pictures.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.measurements.Measurements;
import org.slabwave.measurements.Residuals;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.Dots;
import org.slabwave.pictures.mark.Polyline;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.MeasuredSeries;

/** Measurements and predictions over one another, with the residuals beneath. */
public final class ResidualChart {
    private static final double MARGIN = 0.03;
    private static final int MOST_IN_FULL_COLOUR = 150;

    private final Residuals residuals;
    private final Measurements measured;
    private final MeasuredSeries series;
    private final List<Mark> levelMarks = new ArrayList<>();
    private final List<Mark> residualMarks = new ArrayList<>();
    private final List<Chart.Key> legend = new ArrayList<>();

    private ResidualChart(Residuals residuals) {
        this.residuals = residuals;
        measured = residuals.measurements();
        series = MeasuredSeries.of(residuals);
    }

    public static Chart of(Residuals residuals) {
        return new ResidualChart(residuals).chart();
    }

    private Chart chart() {
        Scale along = along();
        residualMarks.add((canvas, area) ->
                canvas.line(area.box().getMinX(), area.py(0), area.box().getMaxX(), area.py(0), Pen.RULE));
        legend.add(new Dots(Pen.INK, true, List.of()).key("measured"));
        legend.add(
                series.areCurves()
                        ? new Polyline("predicted", Pen.solid(Pen.INK, 1.7), List.of()).key()
                        : new Dots(Pen.INK, false, List.of()).key("predicted"));
        int number = 0;
        for (var entry : series.byLabel().entrySet()) {
            add(entry.getKey(), entry.getValue(), Pen.numbered(number++));
        }
        markDoubtful();
        boolean isLoss = measured.kind() == Measurements.Kind.BASIC_LOSS;
        Scale levels = scale(
                isLoss ? "Basic loss" : "Field",
                isLoss ? "dB" : residuals.scenario().quantity().decibelUnit(),
                DoubleStream.concat(values(measured::valueDb), values(residuals::predictedDb)));
        Scale differences =
                scale("Residual", "dB", DoubleStream.concat(values(residuals::residualDb), DoubleStream.of(-1, 1)));
        return new Chart(
                residuals.scenario().name() + ": measured and predicted",
                Captions.joined(
                        "; ",
                        MeasuredSeries.shared(residuals),
                        "component " + residuals.scenario().quantity().key(),
                        Captions.site(residuals.scenario())),
                legend,
                List.of(
                        new Chart.Panel(along, levels, Chart.Form.MAIN, levelMarks),
                        new Chart.Panel(along, differences, Chart.Form.STRIP, residualMarks)),
                List.of(statistics()));
    }

    private void add(String label, List<Integer> points, Pen pen) {
        // Beneath every prediction, and paler if they crowd, so that they hide none.
        Color colour = points.size() > MOST_IN_FULL_COLOUR ? paler(pen.colour()) : pen.colour();
        levelMarks.add(0, new Dots(colour, true, places(points, measured::valueDb)));
        List<Point2D> predicted = places(points, residuals::predictedDb);
        Polyline curve = new Polyline(
                label,
                pen,
                predicted.stream()
                        .map(place -> new Polyline.Vertex(place.getX(), place.getY(), ""))
                        .toList());
        Dots dots = new Dots(pen.colour(), false, predicted);
        levelMarks.add(series.areCurves() ? curve : dots);
        residualMarks.add(new Dots(pen.colour(), true, places(points, residuals::residualDb)));
        if (!label.isEmpty()) {
            legend.add(series.areCurves() ? curve.key() : dots.key(label));
        }
    }

    private static Color paler(Color colour) {
        return new Color((colour.getRed() + 255) / 2, (colour.getGreen() + 255) / 2, (colour.getBlue() + 255) / 2);
    }

    private void markDoubtful() {
        List<Integer> doubtful = IntStream.range(0, measured.size())
                .filter(point -> residuals.error(point) >= 1)
                .boxed()
                .toList();
        if (!doubtful.isEmpty()) {
            legend.add(new Chart.Key("no good digit", Symbols.DOUBTFUL.swatch()));
            levelMarks.add((canvas, area) -> Symbols.crosses(
                    canvas,
                    places(doubtful, residuals::predictedDb).stream()
                            .map(place -> new Point2D.Double(area.px(place.getX()), area.py(place.getY())))
                            .toList()));
        }
    }

    private String statistics() {
        if (residuals.count() == 0) {
            return "No point has a prediction.";
        }
        return "Residuals are measured less predicted. Over " + NumberText.count(residuals.count(), "point")
                + " their mean is " + NumberText.fixed(residuals.meanDb(), 2) + " dB and their deviation "
                + NumberText.fixed(residuals.deviationDb(), 2) + " dB.";
    }

    private Scale along() {
        MeasuredSeries.Variable variable = series.along();
        DoubleSummaryStatistics span =
                values(point -> variable.of(residuals, point)).summaryStatistics();
        boolean isLog = variable != MeasuredSeries.Variable.AZIMUTH
                && span.getMin() > 0
                && span.getMax() >= Scale.LOG_RATIO * span.getMin();
        return Scale.spanning(variable.title(), variable.unit(), span.getMin(), span.getMax(), isLog)
                .padded(MARGIN);
    }

    private static Scale scale(String name, String unit, DoubleStream values) {
        DoubleSummaryStatistics span = values.filter(Double::isFinite).summaryStatistics();
        return Scale.spanning(name, unit, span.getMin(), span.getMax(), false)
                .padded(MARGIN)
                .rounded();
    }

    private DoubleStream values(IntToDoubleFunction value) {
        return IntStream.range(0, measured.size()).mapToDouble(value);
    }

    private List<Point2D> places(List<Integer> points, IntToDoubleFunction value) {
        return points.stream()
                .<Point2D>map(
                        point -> new Point2D.Double(series.along().of(residuals, point), value.applyAsDouble(point)))
                .toList();
    }
}
