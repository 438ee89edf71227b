package org.slabwave.pictures.plot;

import java.util.Optional;
import org.slabwave.pictures.canvas.Canvas;

/** Something drawn inside a plot. */
public interface Mark {
    void paint(Canvas canvas, PlotArea area);

    /** The JSON from which the report's script shows values on hover. */
    default Optional<String> hover(PlotArea area) {
        return Optional.empty();
    }
}
