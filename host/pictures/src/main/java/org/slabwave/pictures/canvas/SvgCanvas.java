package org.slabwave.pictures.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import org.slabwave.pictures.text.Markup;
import org.slabwave.pictures.text.Typography;

/** Writes the content of an SVG element. It needs no fonts: the browser has them. */
public record SvgCanvas(StringBuilder out, double pixelsPerUnit) implements Canvas {
    /** The browser's font is not known, so this allows for a wide one. */
    public static double estimate(String text, TextStyle style) {
        return text.length() * style.size * (style == TextStyle.TITLE ? 0.6 : 0.53);
    }

    @Override
    public double width(String text, TextStyle style) {
        return estimate(text, style);
    }

    @Override
    public void fill(Shape shape, Color colour) {
        out.append("<path d='%s' fill='%s'/>".formatted(outline(shape), css(colour)));
    }

    @Override
    public void draw(Shape shape, Pen pen) {
        out.append(
                "<path d='%s' stroke='%s' stroke-width='%s'".formatted(outline(shape), css(pen.colour()), pen.width()));
        if (pen.dash() != Pen.Dash.SOLID) {
            out.append(" stroke-dasharray='")
                    .append(Arrays.toString(pen.dash().pattern()).replaceAll("[\\[\\]]", ""))
                    .append('\'');
        }
        out.append("/>");
    }

    @Override
    public void text(String text, double x, double y, double anchor, TextStyle style, Color colour) {
        out.append("<text x='%s' y='%s' text-anchor='%s' font-size='%s' fill='%s'%s>%s</text>"
                .formatted(
                        Typography.hundredths(x),
                        Typography.hundredths(y + 0.35 * style.size),
                        anchor == LEFT ? "start" : anchor == RIGHT ? "end" : "middle",
                        style.size,
                        css(colour),
                        style == TextStyle.TITLE ? " font-weight='bold'" : "",
                        Markup.html(text)));
    }

    @Override
    public void upwardText(String text, double x, double y, TextStyle style) {
        out.append("<g transform='rotate(-90 %s)'>".formatted(pair(x, y)));
        text(text, x, y, CENTRE, style, Pen.INK);
        out.append("</g>");
    }

    @Override
    public void image(Rectangle2D box, BufferedImage image) {
        out.append("<image %s preserveAspectRatio='none' href='data:image/png;base64,%s'/>"
                .formatted(place(box), Base64.getEncoder().encodeToString(BitmapCanvas.png(image))));
    }

    @Override
    public void clipped(Rectangle2D box, Runnable drawing) {
        out.append("<svg %s viewBox='%s %s'>"
                .formatted(place(box), pair(box.getX(), box.getY()), pair(box.getWidth(), box.getHeight())));
        drawing.run();
        out.append("</svg>");
    }

    private static String place(Rectangle2D box) {
        return "x='%s' y='%s' width='%s' height='%s'"
                .formatted(
                        Typography.hundredths(box.getX()),
                        Typography.hundredths(box.getY()),
                        Typography.hundredths(box.getWidth()),
                        Typography.hundredths(box.getHeight()));
    }

    private static String outline(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] at = new double[6];
        for (PathIterator parts = shape.getPathIterator(null, 0.15); !parts.isDone(); parts.next()) {
            switch (parts.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> path.append('M').append(pair(at[0], at[1]));
                case PathIterator.SEG_LINETO -> path.append('L').append(pair(at[0], at[1]));
                default -> path.append('Z');
            }
        }
        return path.toString();
    }

    private static String pair(double x, double y) {
        return Typography.hundredths(x) + " " + Typography.hundredths(y);
    }

    private static String css(Color colour) {
        return String.format(Locale.ROOT, "#%06x%02x", colour.getRGB() & 0xffffff, colour.getAlpha());
    }
}
