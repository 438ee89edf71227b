package org.slabwave.pictures.canvas;

/** A size and weight of text. */
public enum TextStyle {
    TITLE(16),
    BODY(13),
    SMALL(11);

    final int size;

    TextStyle(int size) {
        this.size = size;
    }

    public double lineHeight() {
        return 1.4 * size;
    }

    /** Measures text. */
    public interface Metrics {
        double width(String text, TextStyle style);
    }
}
