package org.slabwave.pictures.chart;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.AntennaResult;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.LayerBands;
import org.slabwave.pictures.mark.PathProfile;
import org.slabwave.pictures.mark.Stratum;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.text.Typography;

/** The wires, from the side among the layers, and from above unless they lie in one of the upright planes of the axes. */
final class WireCharts {
    private static final Pen WIRE = Pen.solid(Pen.INK, 1.6);
    private static final Color LOAD = Pen.numbered(1).colour();
    private static final Pen LINE = Pen.numbered(0).dashed(Pen.Dash.DASHED);
    /** The cover's top is shown if it lies within this many times the antenna's size. */
    private static final double COVER_IN_VIEW = 4;
    /** The least and the most of a plot's height over its width. */
    private static final double FLATTEST = 0.3;

    private static final double TALLEST = 0.7;
    private static final double MARGIN = 0.12;

    private final Scenario scenario;
    private final Antenna antenna;

    private WireCharts(AntennaResult result) {
        scenario = result.scenario();
        antenna = result.antenna();
    }

    static List<Chart> of(AntennaResult result) {
        WireCharts charts = new WireCharts(result);
        double xM = width(charts.span(Point::xM));
        double yM = width(charts.span(Point::yM));
        String raised =
                result.sourceHeightM() == 0 ? "" : "source height " + Typography.withUnit(result.sourceHeightM(), "m");
        String subtitle = Captions.joined("; ", result.antenna().toString(), raised);
        Chart side = xM >= yM ? charts.side("x", Point::xM, subtitle) : charts.side("y", Point::yM, subtitle);
        return Math.min(xM, yM) > 0 ? List.of(side, charts.plan(subtitle)) : List.of(side);
    }

    private DoubleSummaryStatistics span(ToDoubleFunction<Point> coordinate) {
        return antenna.wires().stream()
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    private static double width(DoubleSummaryStatistics span) {
        return span.getMax() - span.getMin();
    }

    private Chart side(String name, ToDoubleFunction<Point> across, String subtitle) {
        DoubleSummaryStatistics heightsM = span(Point::zM);
        double sizeM = Math.max(width(heightsM), width(span(across)));
        List<Stratum> strata = Stratum.of(scenario.site());
        double coverM = strata.get(0).bottomM();
        if (strata.stream().anyMatch(stratum -> !stratum.isAir())) {
            heightsM.accept(0);
        }
        if (coverM > 0 && coverM < heightsM.getMax() + COVER_IN_VIEW * sizeM) {
            heightsM.accept(coverM);
        }
        Mark layers = new LayerBands(new PathProfile(scenario), position -> 0, LayerBands.Style.BACKGROUND)
                .holding(wires(across, Point::zM));
        return chart("from the side", subtitle, panel(name, span(across), "Height", heightsM, layers));
    }

    private Chart plan(String subtitle) {
        return chart(
                "from above", subtitle, panel("x", span(Point::xM), "y", span(Point::yM), wires(Point::xM, Point::yM)));
    }

    private static Chart.Panel panel(
            String xName, DoubleSummaryStatistics xM, String yName, DoubleSummaryStatistics yM, Mark mark) {
        double widthM = Math.max(width(xM), width(yM) / TALLEST);
        double heightM = Math.max(width(yM), FLATTEST * widthM);
        return new Chart.Panel(
                centred(xName, xM, widthM), centred(yName, yM, heightM), Chart.Form.TRUE_TO_SCALE, List.of(mark));
    }

    private static Scale centred(String name, DoubleSummaryStatistics span, double lengthM) {
        double middleM = (span.getMin() + span.getMax()) / 2;
        return new Scale(name, "m", middleM - lengthM / 2, middleM + lengthM / 2, false).padded(MARGIN);
    }

    private Mark wires(ToDoubleFunction<Point> across, ToDoubleFunction<Point> up) {
        return (canvas, area) -> {
            Function<Point, Point2D> place =
                    point -> new Point2D.Double(area.px(across.applyAsDouble(point)), area.py(up.applyAsDouble(point)));
            Function<Gap, Point2D> centre = place.compose(antenna::centreOf);
            Path2D wires = new Path2D.Double();
            antenna.wires()
                    .forEach(wire ->
                            wires.append(new Line2D.Double(place.apply(wire.from()), place.apply(wire.to())), false));
            canvas.draw(wires, WIRE);
            antenna.lines()
                    .forEach(line -> canvas.draw(
                            new Line2D.Double(centre.apply(line.first()), centre.apply(line.second())), LINE));
            antenna.networks()
                    .forEach(network -> canvas.draw(
                            new Line2D.Double(centre.apply(network.first()), centre.apply(network.second())), LINE));
            antenna.feeds().stream()
                    .map(feed -> centre.apply(feed.gap()))
                    .forEach(at -> Symbols.star(canvas, at.getX(), at.getY()));
            antenna.loads().stream()
                    .map(load -> centre.apply(load.gap()))
                    .forEach(at -> square(canvas, at.getX(), at.getY()));
        };
    }

    private static void square(Canvas canvas, double x, double y) {
        canvas.fill(new Rectangle2D.Double(x - 3, y - 3, 6, 6), LOAD);
    }

    private Chart chart(String view, String subtitle, Chart.Panel panel) {
        List<Chart.Key> legend = new ArrayList<>(List.of(new Chart.Key("feed", Symbols::star)));
        if (!antenna.loads().isEmpty()) {
            legend.add(new Chart.Key("load or trap", WireCharts::square));
        }
        if (!antenna.lines().isEmpty() || !antenna.networks().isEmpty()) {
            legend.add(new Chart.Key("line or network", (canvas, x, y) -> canvas.line(x - 13, y, x + 13, y, LINE)));
        }
        return new Chart(scenario.name() + ": the wires " + view, subtitle, legend, List.of(panel), List.of());
    }
}
