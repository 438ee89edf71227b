package org.slabwave.pictures.mark;

import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.slabwave.api.problem.Receivers;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.plot.ColourScale;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.CurveSample;
import org.slabwave.pictures.reduction.PlotAxes;

/** Listed points on a map, each in the colour of its field. One with no field is left white. */
public record ColouredDots(PlotAxes axes, List<CurveSample> samples, ColourScale colours) implements Mark {
    private Point2D point(CurveSample sample, PlotArea area) {
        Receivers points = axes.scenario.receivers();
        return new Point2D.Double(
                area.px(points.firstAxis().get(sample.index())),
                area.py(points.secondAxis().get(sample.index())));
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        for (CurveSample sample : samples) {
            Point2D at = point(sample, area);
            Shape disc = Symbols.disc(at.getX(), at.getY(), samples.size() > 300 ? 3.5 : 6);
            canvas.fill(
                    disc,
                    sample.hasNoGoodDigit()
                            ? Symbols.NO_GOOD_DIGIT
                            : ColourScale.colour(colours.shade(sample.value())));
            if (samples.size() <= 300 || Double.isNaN(sample.value())) {
                canvas.draw(disc, Pen.solid(Pen.FAINT_INK, 0.6));
            }
        }
        Symbols.crosses(
                canvas,
                samples.stream()
                        .filter(CurveSample::doubtful)
                        .map(sample -> point(sample, area))
                        .toList());
    }

    @Override
    public Optional<String> hover(PlotArea area) {
        return Optional.of(Curve.hoverPoints(
                "",
                samples,
                sample -> point(sample, area),
                sample -> axes.position(sample) + "\n"
                        + sample.describe(colours.scale().unit())));
    }
}
