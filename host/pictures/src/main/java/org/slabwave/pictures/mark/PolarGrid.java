package org.slabwave.pictures.mark;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.plot.Chart;
import org.slabwave.pictures.plot.Mark;
import org.slabwave.pictures.plot.PlotArea;
import org.slabwave.pictures.plot.Scale;
import org.slabwave.pictures.text.Typography;

/**
 * Rings of gain and spokes of angle on the unit circle, or on its upper half. Radius is linear in decibels.
 *
 * @param angleText the label of the spoke at an angle in degrees, anticlockwise from the right
 */
public record PolarGrid(double outerDbi, int ringDb, boolean isWhole, IntFunction<String> angleText) implements Mark {
    private static final int RINGS = 6;
    private static final int FINE_RING_DB = 5;
    private static final int COARSE_RING_DB = 10;
    private static final int SPOKE_DEG = 30;
    private static final double LABEL_RADIUS = 1.1;
    private static final double EDGE = 1.16;
    private static final Pen LINE = Pen.solid(new Color(0xd0d0d0), 0.7);

    /** With the outer ring next above the strongest peak, and a scale that shows the weakest if it can. */
    public static PolarGrid holding(DoubleSummaryStatistics peaksDbi, boolean isWhole, IntFunction<String> angleText) {
        int ringDb = peaksDbi.getMax() - peaksDbi.getMin() > RINGS * FINE_RING_DB / 2.0 ? COARSE_RING_DB : FINE_RING_DB;
        return new PolarGrid(FINE_RING_DB * Math.ceil(peaksDbi.getMax() / FINE_RING_DB), ringDb, isWhole, angleText);
    }

    /** A gain too small for the scale lies at the centre. */
    public Polyline.Vertex vertex(double angleDeg, double gainDbi, String text) {
        double radius = Math.max(0, 1 + (gainDbi - outerDbi) / (RINGS * ringDb));
        double angle = Math.toRadians(angleDeg);
        return new Polyline.Vertex(radius * Math.cos(angle), radius * Math.sin(angle), text);
    }

    public Chart.Panel panel(List<? extends Mark> curves) {
        return new Chart.Panel(
                new Scale("", "", -EDGE, EDGE, false),
                new Scale("", "", isWhole ? -EDGE : 1 - EDGE, EDGE, false),
                Chart.Form.BARE,
                Stream.<Mark>concat(Stream.of(this), curves.stream()).toList());
    }

    @Override
    public void paint(Canvas canvas, PlotArea area) {
        int lastDeg = isWhole ? 360 : 180;
        for (int angleDeg = 0; angleDeg <= Math.min(lastDeg, 360 - SPOKE_DEG); angleDeg += SPOKE_DEG) {
            canvas.draw(new Line2D.Double(at(area, 0, 0), at(area, 1, angleDeg)), LINE);
            Point2D label = at(area, LABEL_RADIUS, angleDeg);
            canvas.text(angleText.apply(angleDeg), label.getX(), label.getY(), Canvas.CENTRE, TextStyle.BODY, Pen.INK);
        }
        for (int belowDb = 0; belowDb < RINGS * ringDb; belowDb += ringDb) {
            double radius = 1 - (double) belowDb / (RINGS * ringDb);
            Path2D ring = new Path2D.Double();
            ring.moveTo(area.px(radius), area.py(0));
            for (int angleDeg = 2; angleDeg <= lastDeg; angleDeg += 2) {
                Point2D next = at(area, radius, angleDeg);
                ring.lineTo(next.getX(), next.getY());
            }
            canvas.draw(ring, belowDb == 0 ? Pen.RULE : LINE);
            Point2D label = at(area, radius, 90);
            canvas.tag(
                    Typography.plain(outerDbi - belowDb + 0.0) + " dBi",
                    label.getX() + 4,
                    label.getY() + 9,
                    Canvas.LEFT);
        }
    }

    private static Point2D at(PlotArea area, double radius, double angleDeg) {
        double angle = Math.toRadians(angleDeg);
        return new Point2D.Double(area.px(radius * Math.cos(angle)), area.py(radius * Math.sin(angle)));
    }
}
