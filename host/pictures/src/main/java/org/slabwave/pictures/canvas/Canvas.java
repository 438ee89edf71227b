package org.slabwave.pictures.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A surface to draw on, in units of about a screen pixel, with y downwards. */
public interface Canvas extends TextStyle.Metrics {
    double LEFT = 0;
    double CENTRE = 0.5;
    double RIGHT = 1;

    void fill(Shape shape, Color colour);

    void draw(Shape shape, Pen pen);

    /** A line of text whose middle is at height y, and of which the share {@code anchor} lies left of x. */
    void text(String text, double x, double y, double anchor, TextStyle style, Color colour);

    /** Centred text that reads upwards. */
    void upwardText(String text, double x, double y, TextStyle style);

    void image(Rectangle2D box, BufferedImage image);

    /** The resolution at which to make an image. */
    double pixelsPerUnit();

    void clipped(Rectangle2D box, Runnable drawing);

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        draw(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    /** Small text on a pale plate, legible on any background. */
    default void tag(String text, double x, double y, double anchor) {
        double width = width(text, TextStyle.SMALL);
        fill(new Rectangle2D.Double(x - anchor * width - 3, y - 7, width + 6, 14), new Color(255, 255, 255, 205));
        text(text, x, y, anchor, TextStyle.SMALL, Pen.INK);
    }
}
