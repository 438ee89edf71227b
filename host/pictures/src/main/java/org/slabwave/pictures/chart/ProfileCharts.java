package org.slabwave.pictures.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;
import org.slabwave.measurements.Fit;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.Dots;
import org.slabwave.pictures.mark.Polyline;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;

/** For each unknown of a fit, the least RMS residual at each of its values, over its interval. */
public final class ProfileCharts {
    private static final Color INTERVAL = new Color(0x40_56B4E9, true);
    private static final String REFITTED = "the other unknowns fitted again";
    private static final double MARGIN = 0.04;
    private static final double LEAST_SPAN_DB = 0.02;

    /** The picture reaches this many of the interval's widths beyond each of its ends. */
    private static final double SHOWN_WIDTHS = 1.5;

    private ProfileCharts() {}

    public static List<Chart> of(Fit fit) {
        return IntStream.range(0, fit.estimates().size())
                .mapToObj(index -> chart(fit, index))
                .toList();
    }

    private static Chart chart(Fit fit, int index) {
        Fit.Estimate estimate = fit.estimates().get(index);
        double reach = SHOWN_WIDTHS * (estimate.high() - estimate.low());
        List<Polyline.Vertex> vertices = estimate.profile().stream()
                .map(candidate -> new Polyline.Vertex(candidate.value(index), candidate.rmsDb(), ""))
                .filter(vertex -> vertex.x() >= estimate.low() - reach && vertex.x() <= estimate.high() + reach)
                .toList();
        DoubleSummaryStatistics values =
                vertices.stream().mapToDouble(Polyline.Vertex::x).summaryStatistics();
        DoubleSummaryStatistics rmsDb =
                vertices.stream().mapToDouble(Polyline.Vertex::y).summaryStatistics();
        boolean isLog = values.getMin() > 0 && values.getMax() >= Scale.LOG_RATIO * values.getMin();
        Polyline line = new Polyline(REFITTED, Pen.numbered(0), vertices);
        Dots dots = new Dots(
                line.pen().colour(),
                true,
                vertices.stream()
                        .<Point2D>map(vertex -> new Point2D.Double(vertex.x(), vertex.y()))
                        .toList());
        // Rivals lie in other valleys, and a line would suggest that all between them is known.
        boolean isJoined = fit.rivals().isEmpty();
        Dots best = new Dots(
                Pen.INK,
                false,
                List.of(new Point2D.Double(estimate.value(), fit.residuals().rmsDb())));
        Dots rivals = new Dots(
                Symbols.ALERT,
                false,
                fit.rivals().stream()
                        .<Point2D>map(rival -> new Point2D.Double(rival.value(index), rival.rmsDb()))
                        .toList());
        List<Chart.Key> legend = new ArrayList<>(List.of(
                new Chart.Key(
                        "95% interval",
                        (canvas, x, y) -> canvas.fill(new Rectangle2D.Double(x - 10, y - 6, 20, 12), INTERVAL)),
                best.key("best fit")));
        if (fit.estimates().size() > 1) {
            legend.add(isJoined ? line.key() : dots.key(REFITTED));
        }
        if (!fit.rivals().isEmpty()) {
            legend.add(rivals.key("rival"));
        }
        String unit = estimate.unknown().unit();
        Chart.Panel panel = new Chart.Panel(
                Scale.spanning(estimate.unknown().name(), unit, values.getMin(), values.getMax(), isLog)
                        .padded(MARGIN),
                Scale.spanning(
                                "RMS residual",
                                "dB",
                                rmsDb.getMin(),
                                Math.max(rmsDb.getMax(), rmsDb.getMin() + LEAST_SPAN_DB),
                                false)
                        .padded(MARGIN),
                Chart.Form.MAIN,
                List.of(band(estimate), isJoined ? line : dots, best, rivals));
        return new Chart(
                estimate.unknown().name() + " = " + (NumberText.of(estimate.value(), 4) + " " + unit).strip(),
                estimate.note(),
                legend,
                List.of(panel),
                List.of());
    }

    private static Mark band(Fit.Estimate estimate) {
        return (canvas, area) -> {
            double left = area.px(estimate.low());
            Rectangle2D box = area.box();
            canvas.fill(
                    new Rectangle2D.Double(left, box.getY(), area.px(estimate.high()) - left, box.getHeight()),
                    INTERVAL);
        };
    }
}
