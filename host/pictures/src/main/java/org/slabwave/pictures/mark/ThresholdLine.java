package org.slabwave.pictures.mark;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.reduction.Captions;
import org.slabwave.pictures.reduction.CurveSample;

/**
 * The threshold on a plot of curves. It slopes if it depends on what the curve sweeps, as noise does on frequency.
 *
 * @param threshold in words
 * @param shared whether all the plot's curves have it; otherwise it takes its curve's colour
 */
public record ThresholdLine(Curve curve, String threshold, boolean shared) implements Mark {
    private static final Pen SHARED = Pen.solid(Pen.INK, 1.2).dashed(Pen.Dash.DASHED);

    /** Empty if the scenario has no threshold. */
    public static Optional<ThresholdLine> of(Scenario scenario, Curve curve) {
        return samples(curve).isEmpty()
                ? Optional.empty()
                : Optional.of(new ThresholdLine(curve, Captions.threshold(scenario), false));
    }

    /** These lines or, if all of a plot's curves have the same threshold, one for them all. */
    public static List<ThresholdLine> merged(List<ThresholdLine> lines, int curveCount) {
        boolean same = lines.size() == curveCount
                && lines.stream().map(ThresholdLine::ends).distinct().count() == 1;
        return same ? List.of(new ThresholdLine(lines.get(0).curve, lines.get(0).threshold, true)) : lines;
    }

    private Point2D point(CurveSample sample, PlotArea area) {
        return curve.point(sample.at(), sample.threshold(), area);
    }

    private List<Double> ends() {
        List<CurveSample> samples = samples(curve);
        return List.of(
                samples.get(0).threshold(), samples.get(samples.size() - 1).threshold());
    }

    private static List<CurveSample> samples(Curve curve) {
        return curve.samples().stream()
                .filter(sample -> Double.isFinite(sample.threshold()))
                .toList();
    }

    public Chart.Key key() {
        return new Chart.Key("threshold: " + threshold, (canvas, x, y) -> canvas.line(x - 13, y, x + 13, y, SHARED));
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        List<CurveSample> samples = samples(curve);
        List<Double> ends = ends();
        Path2D line = new Path2D.Double();
        if (ends.get(0).equals(ends.get(1))) {
            // A level line runs from side to side, so that a single point has one too.
            Scale along = curve.upright() ? area.y() : area.x();
            line.append(
                    new Line2D.Double(
                            curve.point(along.min(), ends.get(0), area), curve.point(along.max(), ends.get(0), area)),
                    false);
        } else {
            for (int n = 1; n < samples.size(); n++) {
                line.append(new Line2D.Double(point(samples.get(n - 1), area), point(samples.get(n), area)), true);
            }
        }
        canvas.clipped(
                area.box(),
                () -> canvas.draw(
                        line, shared ? SHARED : new Pen(curve.pen().colour(), SHARED.width(), SHARED.dash())));
    }
}
