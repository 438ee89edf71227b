package org.slabwave.pictures.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;
import org.slabwave.pictures.text.Markup;

/** Stacks text and drawings down a page, so that its height is known before it is painted. */
public final class PageFlow {
    private static final double MARGIN = 16;
    private static final double SWATCH = 26;
    private static final int MAX_PARAGRAPH = 600;
    private static final int MAX_KEY = 100;

    private final TextStyle.Metrics metrics;
    private final double width;
    private final List<Consumer<Canvas>> drawings = new ArrayList<>();
    private double bottom;

    public PageFlow(TextStyle.Metrics metrics, double width, double top) {
        this.metrics = metrics;
        this.width = width;
        this.bottom = top;
    }

    public double bottom() {
        return bottom;
    }

    void skip(double height) {
        bottom += height;
    }

    public void add(Consumer<Canvas> drawing) {
        drawings.add(drawing);
    }

    public void paint(Canvas canvas) {
        drawings.forEach(drawing -> drawing.accept(canvas));
    }

    public void paragraph(String text, TextStyle style, Color colour) {
        String rest =
                Markup.shortened(text, MAX_PARAGRAPH).replaceAll("\\s+", " ").strip();
        while (!rest.isEmpty()) {
            String line = rest.substring(0, lineEnd(rest, style));
            double y = bottom + style.lineHeight() / 2;
            add(canvas -> canvas.text(line, MARGIN, y, Canvas.LEFT, style, colour));
            skip(style.lineHeight());
            rest = rest.substring(line.length()).strip();
        }
    }

    private int lineEnd(String text, TextStyle style) {
        int end = text.length();
        while (end > 1 && metrics.width(text.substring(0, end), style) > width - 2 * MARGIN) {
            int space = text.lastIndexOf(' ', end - 1);
            end = space > 0 ? space : end - 1;
        }
        int clause = text.lastIndexOf("; ", end - 1) + 1;
        return end < text.length() && clause > end / 2 ? clause : end;
    }

    /** Rows of keys that start at {@code left}. */
    void legend(List<Chart.Key> keys, double left) {
        double next = left;
        for (Chart.Key key : keys) {
            String label = Markup.shortened(key.label(), MAX_KEY);
            double length = SWATCH + 6 + metrics.width(label, TextStyle.BODY);
            if (next > left && next + length > width - MARGIN) {
                next = left;
                skip(TextStyle.BODY.lineHeight());
            }
            double x = next;
            double y = bottom + TextStyle.BODY.lineHeight() / 2;
            add(canvas -> {
                key.swatch().paint(canvas, x + SWATCH / 2, y);
                canvas.text(label, x + SWATCH + 6, y, Canvas.LEFT, TextStyle.BODY, Pen.INK);
            });
            next += length + 18;
        }
        skip(keys.isEmpty() ? 0 : TextStyle.BODY.lineHeight());
    }
}
