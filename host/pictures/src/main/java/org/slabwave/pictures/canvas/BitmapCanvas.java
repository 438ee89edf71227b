package org.slabwave.pictures.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java 2D, which needs no display. */
public record BitmapCanvas(Graphics2D graphics, double pixelsPerUnit) implements Canvas {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Covers the whole image, in white. */
    public static BitmapCanvas on(BufferedImage image, double pixelsPerUnit) {
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(pixelsPerUnit, pixelsPerUnit);
        return new BitmapCanvas(graphics, pixelsPerUnit);
    }

    public static double measure(String text, TextStyle style) {
        return font(style).getStringBounds(text, EXACT).getWidth();
    }

    private static Font font(TextStyle style) {
        return new Font(Font.SANS_SERIF, style == TextStyle.TITLE ? Font.BOLD : Font.PLAIN, style.size);
    }

    @Override
    public double width(String text, TextStyle style) {
        return measure(text, style);
    }

    @Override
    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    @Override
    public void draw(Shape shape, Pen pen) {
        float[] dashes = pen.dash() == Pen.Dash.SOLID ? null : pen.dash().pattern();
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(pen.colour());
        graphics.draw(shape);
    }

    @Override
    public void text(String text, double x, double y, double anchor, TextStyle style, Color colour) {
        graphics.setFont(font(style));
        graphics.setColor(colour);
        graphics.drawString(text, (float) (x - anchor * width(text, style)), (float) (y + 0.35 * style.size));
    }

    @Override
    public void upwardText(String text, double x, double y, TextStyle style) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(text, x, y, CENTRE, style, Pen.INK);
        graphics.setTransform(before);
    }

    @Override
    public void image(Rectangle2D box, BufferedImage image) {
        AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
        place.scale(box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
        graphics.drawImage(image, place, null);
    }

    @Override
    public void clipped(Rectangle2D box, Runnable drawing) {
        Shape before = graphics.getClip();
        graphics.clip(box);
        drawing.run();
        graphics.setClip(before);
    }

    /** As a PNG file. Made in memory, since ImageIO would otherwise want a temporary file. */
    public static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}
