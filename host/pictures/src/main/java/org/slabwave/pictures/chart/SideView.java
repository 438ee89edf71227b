package org.slabwave.pictures.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.mark.LayerBands;
import org.slabwave.pictures.mark.PathProfile;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.plot.Symbols;
import org.slabwave.pictures.reduction.PlotAxes;

/** The scenario itself, from the side. */
public final class SideView {
    private static final int MAX_COLUMNS = 40;
    private static final int MAX_ROWS = 12;
    private static final Color RECEIVER = Pen.numbered(0).colour();

    private SideView() {}

    /** The terrain and cover to go under a plot, if that runs along a path. */
    static Optional<Chart.Panel> under(PlotAxes axes, int slice, Scale x) {
        PathProfile profile = new PathProfile(axes.scenario);
        DoubleUnaryOperator rangeAt = position -> axes.rangeM(slice, position);
        if (!profile.varies() || rangeAt.applyAsDouble(x.valueAt(0.3)) == rangeAt.applyAsDouble(x.max())) {
            return Optional.empty();
        }
        return Optional.of(new Chart.Panel(
                x,
                profile.elevations(x, rangeAt, 0, 0),
                Chart.Form.STRIP,
                List.of(new LayerBands(profile, rangeAt, LayerBands.Style.PROFILE))));
    }

    /** The layers, the source and the receivers, whatever their azimuth. */
    public static Chart of(Scenario scenario) {
        PathProfile profile = new PathProfile(scenario);
        Axis sourceHeightsM = scenario.source().heightsM();
        Axis heightsM = scenario.receivers().heightsM();
        double feedM = scenario.source()
                .antenna()
                .map(antenna -> antenna.centreOf(antenna.feeds().get(0).gap()).zM())
                .orElse(0.0);
        double reachM =
                scenario.receivers().maxRangeM() > 0 ? scenario.receivers().maxRangeM() : 1;
        Scale x = new Scale("Range", "m", 0, reachM, false).padded(0.02);
        DoubleUnaryOperator rangeAt = rangeM -> Math.max(0, Math.min(rangeM, reachM));
        Scale y = profile.elevations(
                x,
                rangeAt,
                Math.min(feedM + sourceHeightsM.min(), heightsM.min()),
                Math.max(feedM + sourceHeightsM.max(), heightsM.max()));
        List<Point2D> receivers = someReceivers(scenario.receivers());
        Mark antennas = (canvas, area) -> {
            Path2D dots = new Path2D.Double();
            for (Point2D at : receivers) {
                dots.append(
                        Symbols.disc(area.px(at.getX()), area.py(profile.elevationM(at.getX()) + at.getY()), 2), false);
            }
            canvas.fill(dots, RECEIVER);
            for (int index : some(sourceHeightsM, MAX_ROWS)) {
                Symbols.star(canvas, area.px(0), area.py(profile.elevationM(0) + feedM + sourceHeightsM.get(index)));
            }
        };
        String label = receivers.size() < scenario.receivers().count()
                ? "some of the " + NumberText.count(scenario.receivers().count(), "receiver")
                : NumberText.count(receivers.size(), "receiver");
        return new Chart(
                "The scenario from the side",
                "Heights and ranges are on different scales"
                        + (scenario.earth().isFlat() ? "." : ", and the earth's curvature is not drawn."),
                List.of(
                        Symbols.SOURCE,
                        new Chart.Key(label, (canvas, px, py) -> canvas.fill(Symbols.disc(px, py, 2.5), RECEIVER))),
                List.of(new Chart.Panel(
                        x,
                        y,
                        Chart.Form.MAIN,
                        List.of(new LayerBands(profile, rangeAt, LayerBands.Style.PROFILE).holding(antennas)))),
                List.of());
    }

    /** As range and height. */
    private static List<Point2D> someReceivers(Receivers receivers) {
        Axis first = receivers.firstAxis();
        Axis second = receivers.secondAxis();
        List<Point2D> points = new ArrayList<>();
        if (receivers.form() == Receivers.Form.LISTED) {
            for (int n : some(first, MAX_COLUMNS * MAX_ROWS)) {
                points.add(new Point2D.Double(
                        Receivers.rangeM(first.get(n), second.get(n)),
                        receivers.heightsM().get(n)));
            }
            return points;
        }
        boolean polar = receivers.form() == Receivers.Form.POLAR;
        int[] columns = some(first, MAX_COLUMNS);
        for (int row : some(receivers.heightsM(), MAX_ROWS)) {
            for (int across : some(second, polar ? 1 : MAX_COLUMNS / columns.length)) {
                for (int column : columns) {
                    double rangeM = polar ? first.get(column) : Receivers.rangeM(first.get(column), second.get(across));
                    points.add(new Point2D.Double(rangeM, receivers.heightsM().get(row)));
                }
            }
        }
        return points;
    }

    private static int[] some(Axis axis, int most) {
        return PlotAxes.spread(Math.min(axis.size(), most), axis.size());
    }
}
