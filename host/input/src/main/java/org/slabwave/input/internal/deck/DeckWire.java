package org.slabwave.input.internal.deck;

import java.util.function.UnaryOperator;
import org.slabwave.api.antenna.Point;

/**
 * A straight wire of equal segments. An arc, a helix or a tapered wire is one of these for each segment.
 *
 * @param card the card that first made it
 */
record DeckWire(int tag, int segments, Point from, Point to, double radiusM, Card card) {
    /** This wire somewhere else. A tag of 0 stays 0. */
    DeckWire moved(UnaryOperator<Point> motion, long tagIncrement) {
        long newTag = tag == 0 ? 0 : tag + tagIncrement;
        if (newTag != (int) newTag) {
            throw new IllegalArgumentException("the tags grow too large");
        }
        return new DeckWire((int) newTag, segments, motion.apply(from), motion.apply(to), radiusM, card);
    }

    DeckWire scaled(double factor) {
        UnaryOperator<Point> scale = point -> new Point(factor * point.xM(), factor * point.yM(), factor * point.zM());
        return new DeckWire(tag, segments, scale.apply(from), scale.apply(to), factor * radiusM, card);
    }

    /** The point after this many segments. */
    Point after(int count) {
        return from.towards(to, (double) count / segments);
    }

    double segmentM() {
        return from.distanceM(to) / segments;
    }

    String name() {
        int line = card.place().line();
        return tag == 0 ? "the wire of line " + line : "wire " + tag + " (line " + line + ")";
    }
}
