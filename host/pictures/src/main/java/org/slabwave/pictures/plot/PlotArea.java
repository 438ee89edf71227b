package org.slabwave.pictures.plot;

import java.awt.geom.Rectangle2D;

/** A plot's rectangle on the canvas, and its scales. */
public record PlotArea(Rectangle2D box, Scale x, Scale y) {
    /** How many widths or heights away a far point is put, so that no renderer overflows. */
    private static final double FAR = 1000;

    public double px(double value) {
        return box.getMinX() + box.getWidth() * near(x.fraction(value));
    }

    public double py(double value) {
        return box.getMaxY() - box.getHeight() * near(y.fraction(value));
    }

    public double xAt(double px) {
        return x.valueAt((px - box.getMinX()) / box.getWidth());
    }

    public Rectangle2D grown(double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    private static double near(double fraction) {
        return Math.max(-FAR, Math.min(fraction, FAR));
    }
}
