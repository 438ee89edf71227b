package org.slabwave.pictures.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.text.Markup;

/** Lays a chart out, and paints it. */
public final class ChartPainter {
    public static final double WIDTH = 780;

    private static final double LEFT = 72;
    private static final double MAX_MAP_HEIGHT = 520;
    private static final double LATITUDE_LABEL_ROOM = 18;
    private static final Pen GRID = Pen.solid(new Color(0xdcdcdc), 0.7);
    private static final Pen MINOR_GRID = Pen.solid(new Color(0xf0f0f0), 0.6);

    private final Chart chart;
    private final PageFlow flow;
    private final List<PlotArea> areas = new ArrayList<>();

    public ChartPainter(Chart chart, TextStyle.Metrics metrics) {
        this.chart = chart;
        flow = new PageFlow(metrics, WIDTH, 12);
        flow.paragraph(Markup.shortened(chart.title(), 140), TextStyle.TITLE, Pen.INK);
        flow.paragraph(chart.subtitle(), TextStyle.SMALL, Pen.FAINT_INK);
        flow.skip(6);
        flow.legend(chart.legend(), LEFT);
        boolean colourBar = chart.panels().stream().anyMatch(panel -> panel.colours() != null);
        for (int n = 0; n < chart.panels().size(); n++) {
            Chart.Panel panel = chart.panels().get(n);
            boolean last = n == chart.panels().size() - 1;
            flow.skip(n == 0 ? 8 : 16);
            PlotArea area = place(panel, WIDTH - LEFT - (colourBar ? 100 : 32));
            areas.add(area);
            flow.add(canvas -> paint(canvas, panel, area, last));
            flow.skip(area.box().getHeight() + (last && panel.form() != Chart.Form.BARE ? 52 : 0));
        }
        chart.notes().forEach(note -> flow.paragraph(note, TextStyle.SMALL, Pen.FAINT_INK));
    }

    public double height() {
        return flow.bottom() + 4;
    }

    public void paint(Canvas canvas) {
        flow.paint(canvas);
    }

    /** A JSON array with an element for each mark that answers to the pointer. */
    public String hover() {
        StringJoiner all = new StringJoiner(",", "[", "]");
        for (int n = 0; n < areas.size(); n++) {
            PlotArea area = areas.get(n);
            Rectangle2D box = area.box();
            for (Mark mark : chart.panels().get(n).marks()) {
                mark.hover(area)
                        .ifPresent(fields -> all.add("{\"box\":[%s,%s,%s,%s],%s}"
                                .formatted(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), fields)));
            }
        }
        return all.toString();
    }

    private PlotArea place(Chart.Panel panel, double room) {
        double width = room;
        double height = panel.form() == Chart.Form.STRIP ? 150 : 360;
        double shape = (panel.y().max() - panel.y().min())
                / (panel.x().max() - panel.x().min());
        if (panel.form() == Chart.Form.GEOGRAPHIC) {
            width -= 2 * LATITUDE_LABEL_ROOM;
            shape /= Math.cos(Math.toRadians(panel.y().valueAt(0.5)));
        }
        if (panel.form() != Chart.Form.MAIN
                && panel.form() != Chart.Form.STRIP
                && !panel.x().log()
                && !panel.y().log()
                && shape > 0.24
                && shape < 3) {
            height = Math.min(width * shape, MAX_MAP_HEIGHT);
            width = height / shape;
        }
        Rectangle2D box = new Rectangle2D.Double(
                Math.rint(LEFT + (room - width) / 2), Math.rint(flow.bottom()), Math.rint(width), Math.rint(height));
        return new PlotArea(box, panel.x(), panel.y());
    }

    private static void paint(Canvas canvas, Chart.Panel panel, PlotArea area, boolean labelX) {
        if (panel.form() == Chart.Form.BARE) {
            panel.marks().forEach(mark -> mark.paint(canvas, area));
            return;
        }
        Rectangle2D box = area.box();
        Ticks across = Ticks.across(area.x(), box.getWidth());
        Ticks up = Ticks.up(area.y(), box.getHeight());
        ColourScale colours = panel.colours();
        for (Ticks.Tick tick : across.all()) {
            double x = area.px(tick.value());
            boolean minor = tick.label().isEmpty();
            canvas.line(x, box.getMinY(), x, box.getMaxY(), minor ? MINOR_GRID : GRID);
            canvas.line(x, box.getMaxY(), x, box.getMaxY() + (minor ? 2.5 : 5), Pen.RULE);
            if (labelX && !minor) {
                canvas.text(tick.label(), x, box.getMaxY() + 16, Canvas.CENTRE, TextStyle.BODY, Pen.INK);
            }
        }
        for (Ticks.Tick tick : up.all()) {
            double y = area.py(tick.value());
            boolean minor = tick.label().isEmpty();
            canvas.line(box.getMinX() - (minor ? 2.5 : 5), y, box.getMinX(), y, Pen.RULE);
            if (!minor) {
                canvas.line(box.getMinX(), y, box.getMaxX(), y, GRID);
                canvas.text(tick.label(), box.getMinX() - 8, y, Canvas.RIGHT, TextStyle.BODY, Pen.INK);
            }
        }
        if (labelX) {
            canvas.text(across.title(), box.getCenterX(), box.getMaxY() + 37, Canvas.CENTRE, TextStyle.BODY, Pen.INK);
        }
        double titleOffset = 56 + (panel.form() == Chart.Form.GEOGRAPHIC ? LATITUDE_LABEL_ROOM : 0);
        canvas.upwardText(up.title(), box.getMinX() - titleOffset, box.getCenterY(), TextStyle.BODY);
        canvas.draw(area.grown(0.4), Pen.RULE);
        panel.marks().forEach(mark -> mark.paint(canvas, area));
        if (colours != null) {
            colours.paintBar(
                    canvas, new Rectangle2D.Double(box.getMaxX() + 16, box.getY() + 10, 14, box.getHeight() - 20));
        }
    }
}
