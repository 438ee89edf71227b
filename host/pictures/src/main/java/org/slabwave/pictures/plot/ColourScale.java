package org.slabwave.pictures.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.stream.DoubleStream;
import org.slabwave.pictures.canvas.Canvas;
import org.slabwave.pictures.canvas.Pen;
import org.slabwave.pictures.canvas.TextStyle;

/**
 * Colours for a field: a spiral through the Oklab space whose lightness rises in equal steps, from violet to yellow. So
 * equal steps in decibels look equal, in grey too.
 *
 * @param below whether some value is less than the scale's minimum
 * @param above whether some value is more than its maximum
 * @param reversed whether the least value is the lightest, so that a strong signal is light in a plot of loss too
 */
public record ColourScale(Scale scale, boolean below, boolean above, boolean reversed) {
    static final int SHADES = 253;

    /** The pixel of a point with no field. */
    static final int GAP = SHADES;

    /** The pixel where there is no receiver. */
    public static final int CLEAR = SHADES + 2;

    /** The pixel of a point with no good digit. */
    public static final int GREY = SHADES + 1;

    private static final double USUAL_SPAN_DB = 100;
    private static final double BAR_LENGTH = 330;
    private static final IndexColorModel PALETTE = palette();

    /** Spans all but the few most extreme values, since the field at the source and in a null has no bound. */
    public static ColourScale covering(DoubleStream values, DecibelAxis axis) {
        double[] sorted = values.filter(Double::isFinite)
                .map(value -> axis.sign() * value)
                .sorted()
                .toArray();
        boolean reversed = axis.sign() < 0;
        if (sorted.length == 0) {
            return new ColourScale(Scale.spanning(axis.name(), axis.unit(), 0, 100, false), false, false, reversed);
        }
        int last = sorted.length - 1;
        double top = sorted[last - last / 500];
        // In a good conductor most of the field lies far below the usual span.
        double floor = Math.min(top - USUAL_SPAN_DB, sorted[last / 4]);
        Scale scale = axis.scale(Math.max(sorted[last / 100], floor), top).rounded();
        double least = reversed ? -sorted[last] : sorted[0];
        double most = reversed ? -sorted[0] : sorted[last];
        return new ColourScale(scale, least < scale.min(), most > scale.max(), reversed);
    }

    public static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, PALETTE);
    }

    public static Color colour(int shade) {
        return new Color(PALETTE.getRGB(shade));
    }

    public int shade(double value) {
        return Double.isNaN(value)
                ? GAP
                : fromFoot((int) Math.max(0, Math.min(scale.fraction(value) * SHADES, SHADES - 1)));
    }

    /** The shade this many steps up the bar. */
    private int fromFoot(int steps) {
        return reversed ? SHADES - 1 - steps : steps;
    }

    /** Whether this value's colour needs a light line on it. */
    public boolean isDark(double value) {
        return shade(value) < SHADES / 2;
    }

    /** The levels that the bar labels, and at which contours are drawn. */
    public Ticks ticks() {
        return Ticks.up(scale, BAR_LENGTH);
    }

    /** A pointed end stands for the values beyond it. */
    public void paintBar(Canvas canvas, Rectangle2D box) {
        BufferedImage ramp = blank(1, SHADES);
        for (int shade = 0; shade < SHADES; shade++) {
            ramp.getRaster().setSample(0, SHADES - 1 - shade, 0, fromFoot(shade));
        }
        canvas.image(box, ramp);
        if (above) {
            canvas.fill(end(box, box.getMinY(), -10), colour(fromFoot(SHADES - 1)));
        }
        if (below) {
            canvas.fill(end(box, box.getMaxY(), 10), colour(fromFoot(0)));
        }
        PlotArea area = new PlotArea(box, scale, scale);
        Ticks ticks = ticks();
        for (Ticks.Tick tick : ticks.all()) {
            double y = area.py(tick.value());
            canvas.line(box.getMaxX(), y, box.getMaxX() + 4, y, Pen.RULE);
            canvas.text(tick.label(), box.getMaxX() + 7, y, Canvas.LEFT, TextStyle.BODY, Pen.INK);
        }
        double widest = ticks.all().stream()
                .mapToDouble(tick -> canvas.width(tick.label(), TextStyle.BODY))
                .max()
                .orElse(0);
        canvas.upwardText(ticks.title(), box.getMaxX() + widest + 19, box.getCenterY(), TextStyle.BODY);
    }

    private static Shape end(Rectangle2D box, double y, double rise) {
        return Symbols.triangle(box.getMinX(), y, box.getMaxX(), y, box.getCenterX(), y + rise);
    }

    private static IndexColorModel palette() {
        int[] colours = new int[CLEAR + 1];
        for (int shade = 0; shade < SHADES; shade++) {
            double t = shade / (SHADES - 1.0);
            double chroma = 0.09 + 0.26 * (t - 0.4) * (t - 0.4);
            double hue = Math.toRadians(315 - 212 * t);
            colours[shade] = fromOklab(0.27 + 0.66 * t, chroma * Math.cos(hue), chroma * Math.sin(hue));
        }
        colours[GREY] = Symbols.NO_GOOD_DIGIT.getRGB();
        colours[GAP] = Color.WHITE.getRGB();
        return new IndexColorModel(8, colours.length, colours, 0, false, CLEAR, DataBuffer.TYPE_BYTE);
    }

    private static int fromOklab(double lightness, double a, double b) {
        double l = Math.pow(lightness + 0.3963378 * a + 0.2158038 * b, 3);
        double m = Math.pow(lightness - 0.1055613 * a - 0.0638542 * b, 3);
        double s = Math.pow(lightness - 0.0894842 * a - 1.2914855 * b, 3);
        return new Color(
                        gamma(4.0767417 * l - 3.3077116 * m + 0.2309699 * s),
                        gamma(-1.2684380 * l + 2.6097574 * m - 0.3413194 * s),
                        gamma(-0.0041961 * l - 0.7034186 * m + 1.7076147 * s))
                .getRGB();
    }

    /** The spiral stays inside sRGB: {@link Color} refuses what does not. */
    private static float gamma(double linear) {
        return (float) (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055);
    }
}
