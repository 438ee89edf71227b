package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.antenna.Point;
import org.slabwave.input.internal.text.InputLimits;

/** Gathers a deck's wires in NEC's order, and moves, copies, reflects and scales them. */
final class Geometry {
    private static final int TAGS_COMPARED_IN_A_STEP = 100;

    private final List<DeckWire> wires = new ArrayList<>();
    private final DeckLimits limits;
    private int segments;

    /** The segments that the last GR or GX card repeated, if no later card has spoilt the symmetry; otherwise 0. */
    private int section;

    /** Whether the symmetry holds only in free space. */
    private boolean tilted;

    /** A GW card with no radius, which the next card must taper. */
    private @Nullable Card untapered;

    Geometry(DeckLimits limits) {
        this.limits = limits;
    }

    static void requireFewWires(double count, Card card) {
        InputLimits.require(count, DeckLimits.WIRES, "straight wires", card.place());
    }

    /** Carries out a geometry card other than GE. */
    void take(Card card) {
        if (card.type() != CardType.GC) {
            requireRadius();
        }
        try {
            switch (card.type()) {
                case GW -> straight(card);
                case GC -> taper(card);
                case GA -> add(WireCards.arc(card), card);
                case GH -> add(WireCards.helix(card), card);
                case GM -> move(card);
                case GR, GX -> repeat(card);
                case GS -> scale(card);
                default -> throw new AssertionError(card.type() + " makes no wire");
            }
        } catch (IllegalArgumentException outOfRange) {
            throw card.refuse(String.valueOf(outOfRange.getMessage()));
        }
    }

    /** The finished wires, which this card needs. */
    Segments finish(Card card) {
        requireRadius();
        if (wires.isEmpty()) {
            throw card.refuse("no wire comes before this card");
        }
        limits.spend(segments, card);
        Junctions.check(wires, limits, card);
        boolean overGround = card.type() == CardType.GE && card.integer(1) != 0;
        return new Segments(wires, section == 0 || (tilted && overGround) ? segments : section);
    }

    private void requireRadius() {
        if (untapered != null) {
            throw untapered.refuse("the wire has no radius (field 9), and no GC card follows to taper it");
        }
    }

    private void straight(Card gw) {
        if (gw.integer(2) == 0) {
            gw.warn("a wire with no segments is left out, as in NEC");
            section = 0;
        } else if (gw.number(9) == 0) {
            untapered = gw;
        } else {
            add(WireCards.straight(gw), gw);
        }
    }

    private void taper(Card gc) {
        if (untapered == null) {
            throw gc.refuse("must follow a GW card whose radius is 0");
        }
        add(WireCards.tapered(untapered, gc), gc);
        untapered = null;
    }

    private void add(List<DeckWire> more, Card card) {
        limits.spend(more.size(), card);
        requireFewWires(wires.size() + more.size(), card);
        for (DeckWire wire : more) {
            segments += wire.segments();
            InputLimits.require(segments, DeckLimits.SEGMENTS, "segments", card.place());
        }
        wires.addAll(more);
        section = 0;
    }

    /** GM: tag increment, copies, turns about x, y and z in that order, shift, and the tag from which on it applies. */
    private void move(Card gm) {
        int increment = gm.integer(1);
        int copies = gm.atLeast(0, 2, "the number of copies");
        UnaryOperator<Point> motion = point -> {
            Point turned = Degrees.turned(point, gm.number(3), gm.number(4), gm.number(5));
            return new Point(turned.xM() + gm.number(6), turned.yM() + gm.number(7), turned.zM() + gm.number(8));
        };
        List<DeckWire> chosen = from(gm.integer(9), gm);
        if (copies == 0) {
            limits.spend(chosen.size(), gm);
            section = chosen.size() == wires.size() ? section : 0;
            tilted |= gm.number(3) != 0 || gm.number(4) != 0;
            chosen.replaceAll(wire -> wire.moved(motion, increment));
            return;
        }
        for (int n = 0; n < copies; n++) {
            chosen = moved(chosen, motion, increment);
            add(chosen, gm);
        }
    }

    /** A view of the wires from the first with this tag to the last of all. */
    private List<DeckWire> from(int tag, Card card) {
        limits.spend(wires.size() / TAGS_COMPARED_IN_A_STEP, card);
        for (int n = 0; n < wires.size(); n++) {
            if (tag == 0 || wires.get(n).tag() == tag) {
                return wires.subList(n, wires.size());
            }
        }
        throw card.refuse(tag == 0 ? "no wire comes before this card" : "no wire before this card has the tag " + tag);
    }

    private void repeat(Card card) {
        int before = segments;
        if (card.type() == CardType.GR) {
            rotate(card);
        } else {
            reflect(card);
        }
        section = before;
        tilted = card.type() == CardType.GX && card.integer(2) % 10 != 0;
    }

    /** GR: tag increment, and how many times the wires occur round the z axis. */
    private void rotate(Card gr) {
        int count = gr.atLeast(1, 2, "the number of times that the wires occur");
        List<DeckWire> first = List.copyOf(from(0, gr));
        limits.spend(first.size(), gr);
        for (int n = 1; n < count; n++) {
            double angleDeg = 360.0 * n / count;
            add(moved(first, point -> Degrees.turned(point, 0, 0, angleDeg), (long) n * gr.integer(1)), gr);
        }
    }

    /** GX: tag increment, and three digits for x, y and z. It reflects z first, and doubles the increment each time. */
    private void reflect(Card gx) {
        int digits = gx.atLeast(0, 2, "the choice of planes");
        long increment = gx.integer(1);
        if (digits % 10 != 0) {
            add(moved(from(0, gx), point -> new Point(point.xM(), point.yM(), -point.zM()), increment), gx);
            increment *= 2;
        }
        if (digits / 10 % 10 != 0) {
            add(moved(from(0, gx), point -> new Point(point.xM(), -point.yM(), point.zM()), increment), gx);
            increment *= 2;
        }
        if (digits / 100 != 0) {
            add(moved(from(0, gx), point -> new Point(-point.xM(), point.yM(), point.zM()), increment), gx);
        }
    }

    /** GS: in xnec2c a first and a last tag, and then the factor. */
    private void scale(Card gs) {
        double factor = gs.positive(3, "the factor");
        int firstTag = gs.integer(1);
        int lastTag = gs.integer(2);
        boolean some = firstTag > 0 && lastTag >= firstTag;
        if (some) {
            section = 0;
            gs.warn("only the tags from field 1 to field 2 are scaled, as in xnec2c; NEC-2 would scale every wire");
        }
        limits.spend(wires.size(), gs);
        for (int n = 0; n < wires.size(); n++) {
            DeckWire wire = wires.get(n);
            if (factor != 1 && (!some || (wire.tag() >= firstTag && wire.tag() <= lastTag))) {
                wires.set(n, wire.scaled(factor));
                if (wire.card().fields().stream().anyMatch(field -> field.form() == Card.Form.GAUGE)) {
                    wire.card().warn("a gauge is a radius in metres, which GS then scales; in feet, write #12/ft");
                }
            }
        }
    }

    private static List<DeckWire> moved(List<DeckWire> some, UnaryOperator<Point> motion, long tagIncrement) {
        return some.stream().map(wire -> wire.moved(motion, tagIncrement)).toList();
    }
}
