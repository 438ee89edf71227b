package org.slabwave.pictures.plot;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.pictures.canvas.Canvas;

/** Plots stacked over one horizontal scale, with their headings, legend and notes. */
public record Chart(String title, String subtitle, List<Key> legend, List<Panel> panels, List<String> notes) {
    /** Draws a symbol around a point. */
    public interface Swatch {
        void paint(Canvas canvas, double x, double y);
    }

    /** An entry of the legend. */
    public record Key(String label, Swatch swatch) {}

    /** One plot. Its marks are painted in order. */
    public record Panel(
            Scale x,
            Scale y,
            Form form,
            List<Mark> marks,
            @Nullable ColourScale colours) {
        public Panel(Scale x, Scale y, Form form, List<Mark> marks) {
            this(x, y, form, marks, null);
        }

        /** This plot with one more mark on top. */
        public Panel with(Mark mark) {
            return new Panel(
                    x, y, form, Stream.concat(marks.stream(), Stream.of(mark)).toList(), colours);
        }
    }

    /** The proportions of a plot. */
    public enum Form {
        MAIN,
        STRIP,
        /** A metre is as long on both scales, unless the plot would then be a sliver. */
        TRUE_TO_SCALE,
        /** Degrees of longitude and latitude, true to scale at the middle latitude. */
        GEOGRAPHIC,
        /** True to scale, with no frame, grid or ticks: its marks draw their own. */
        BARE
    }
}
