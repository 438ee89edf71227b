package org.slabwave.pictures.canvas;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** How a line is drawn. */
public record Pen(Color colour, double width, Dash dash) {
    public static final Color INK = new Color(0x202020);
    public static final Color FAINT_INK = new Color(0x585858);
    public static final Pen RULE = solid(INK, 0.8);

    /** Dark hues of Okabe and Ito's set, which readers with any common colour blindness tell apart. */
    private static final List<Color> CURVE_COLOURS = Stream.of(
                    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x333333)
            .map(Color::new)
            .toList();

    public enum Dash {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT;

        public static Dash numbered(int number) {
            return values()[number % values().length];
        }

        /** Never solid, so that a curve that lies under this one still shows. */
        public static Dash broken(int number) {
            return numbered(1 + number % (values().length - 1));
        }

        float[] pattern() {
            return switch (this) {
                case SOLID -> new float[0];
                case DASHED -> new float[] {7, 4};
                case DOTTED -> new float[] {2, 3};
                case DASH_DOT -> new float[] {9, 3, 2, 3};
            };
        }
    }

    public static Pen solid(Color colour, double width) {
        return new Pen(colour, width, Dash.SOLID);
    }

    /** The pen of a chart's curve with this number: by colour, and when those run out by dashes. */
    public static Pen numbered(int number) {
        return new Pen(
                CURVE_COLOURS.get(number % CURVE_COLOURS.size()), 1.7, Dash.numbered(number / CURVE_COLOURS.size()));
    }

    public Pen dashed(Dash other) {
        return new Pen(colour, width, other);
    }
}
