package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.slabwave.api.antenna.Point;
import org.slabwave.input.internal.text.InputLimits;

/** The cards that make wires: GW with GC, GA and GH. */
final class WireCards {
    private static final double FULL_TURN_DEG = 360.00001;

    /** A ratio of lengths this close to 1 means equal segments. */
    private static final double EVEN = 1e-6;

    private WireCards() {}

    /** GW: tag, segments, the two ends, radius. */
    static List<DeckWire> straight(Card gw) {
        return List.of(straight(gw, gw.positive(9, "the radius")));
    }

    private static DeckWire straight(Card gw, double radiusM) {
        Point from = new Point(gw.number(3), gw.number(4), gw.number(5));
        Point to = new Point(gw.number(6), gw.number(7), gw.number(8));
        if (from.equals(to)) {
            throw gw.refuse("the wire's two ends are the same point, " + from);
        }
        return new DeckWire(gw.integer(1), segments(gw), from, to, radiusM, gw);
    }

    /** GC: 0, 0, the ratio of each segment's length to the one before, the first radius and the last. */
    static List<DeckWire> tapered(Card gw, Card gc) {
        if (gc.integer(1) != 0) {
            throw gc.refuse("NEC-4's tapers by length are not handled; write 0 in field 1 and give the ratio");
        }
        double ratio = gc.positive(3, "the ratio of lengths");
        double firstM = gc.positive(4, "the first radius");
        double lastM = gc.positive(5, "the last radius");
        DeckWire whole = straight(gw, firstM);
        int count = whole.segments();
        boolean even = Math.abs(ratio - 1) < EVEN;
        if (count == 1 || (even && firstM == lastM)) {
            return List.of(whole);
        }
        IntToDoubleFunction share =
                n -> even ? (double) n / count : (1 - Math.pow(ratio, n)) / (1 - Math.pow(ratio, count));
        return chain(
                gw,
                n -> whole.from().towards(whole.to(), share.applyAsDouble(n)),
                n -> firstM * Math.pow(lastM / firstM, n / (count - 1.0)));
    }

    /** GA: tag, segments, the arc's radius, its first and last angles from x towards z, the wire's radius. */
    static List<DeckWire> arc(Card ga) {
        double arcM = ga.number(3);
        double firstDeg = ga.number(4);
        double spanDeg = ga.number(5) - firstDeg;
        double radiusM = ga.positive(6, "the wire's radius");
        if (Math.abs(spanDeg) > FULL_TURN_DEG) {
            throw ga.refuse("an arc cannot turn through more than 360°");
        }
        int count = segments(ga);
        return chain(
                ga,
                n -> {
                    double angleDeg = firstDeg + spanDeg * n / count;
                    return new Point(arcM * Degrees.cos(angleDeg), 0, arcM * Degrees.sin(angleDeg));
                },
                n -> radiusM);
    }

    /** GH: tag, segments, pitch, length (negative if left-handed), x and y radii at the foot and at the top, radius. */
    static List<DeckWire> helix(Card gh) {
        double pitchM = gh.number(3);
        double lengthM = gh.number(4);
        double footXM = gh.number(5);
        double topXM = gh.number(7);
        double radiusM = gh.number(9);
        if (pitchM == 0 || lengthM == 0) {
            throw gh.refuse("a helix needs a pitch (field 3) and a length (field 4); give a flat spiral as wires");
        }
        if (radiusM <= 0 || radiusM >= Math.max(Math.abs(footXM), Math.abs(topXM))) {
            throw gh.refuse("the wire's radius (field 9) must be above 0 and below the helix's;"
                    + " the fields are read as NEC-2's, and NEC-4's differ");
        }
        // NEC-2 tapers a helix only if its x radius changes.
        boolean tapers = topXM != footXM;
        double footYM = !tapers && gh.number(6) == 0 ? footXM : gh.number(6);
        double topYM = !tapers ? footYM : gh.number(8) == 0 ? topXM : gh.number(8);
        int count = segments(gh);
        return chain(
                gh,
                n -> {
                    double share = (double) n / count;
                    double zM = Math.abs(lengthM) * share;
                    double xM = (footXM + (topXM - footXM) * share) * Degrees.cos(360 * zM / pitchM);
                    double yM = (footYM + (topYM - footYM) * share) * Degrees.sin(360 * zM / pitchM);
                    return lengthM > 0 ? new Point(xM, yM, zM) : new Point(/* xM= */ yM, /* yM= */ xM, zM);
                },
                n -> radiusM);
    }

    private static int segments(Card card) {
        int count = card.atLeast(1, 2, "the number of segments");
        InputLimits.require(count, DeckLimits.SEGMENTS, "segments", card.place());
        return count;
    }

    private static List<DeckWire> chain(Card card, IntFunction<Point> corner, IntToDoubleFunction radiusM) {
        int count = segments(card);
        Geometry.requireFewWires(count, card);
        List<DeckWire> wires = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            wires.add(new DeckWire(
                    card.integer(1), 1, corner.apply(n), corner.apply(n + 1), radiusM.applyAsDouble(n), card));
        }
        return wires;
    }
}
