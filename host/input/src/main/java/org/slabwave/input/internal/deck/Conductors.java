package org.slabwave.input.internal.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.Wire;

/** A deck's wires with their metal, insulation and spread loads, cut wherever one of those changes. */
final class Conductors {
    private final List<Wire> wires = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();

    /** Makes the wires, given the LD and IS cards that are not lumped loads. */
    Conductors(Segments segments, List<Card> spread, LoadedSegments loaded, DeckLimits limits) {
        Applied[] applied = new Applied[segments.count()];
        for (Card card : spread) {
            Applied latest = null;
            for (int segment : loaded.of(card)) {
                latest = latest != null && Objects.equals(latest.earlier, applied[segment])
                        ? latest
                        : new Applied(card, applied[segment]);
                applied[segment] = latest;
            }
        }
        int first = 0;
        for (DeckWire wire : segments.wires()) {
            cut(wire, Arrays.copyOfRange(applied, first, first + wire.segments()), limits);
            first += wire.segments();
        }
    }

    /** The cards that apply to a segment, as a chain. Neighbours to which the same ones apply share a chain. */
    private static final class Applied {
        private final Card card;
        private final @Nullable Applied earlier;

        Applied(Card card, @Nullable Applied earlier) {
            this.card = card;
            this.earlier = earlier;
        }
    }

    List<Wire> wires() {
        return wires;
    }

    /** A segment as a stretch of one of the {@link #wires}. */
    Gap gap(int segment) {
        return gaps.get(segment);
    }

    private void cut(DeckWire whole, Applied[] applied, DeckLimits limits) {
        int start = 0;
        for (int end = 1; end <= applied.length; end++) {
            if (end == applied.length || !Objects.equals(applied[end], applied[start])) {
                add(whole, start, end, applied[start], limits);
                start = end;
            }
        }
    }

    private void add(DeckWire whole, int start, int end, @Nullable Applied applied, DeckLimits limits) {
        Wire wire = whole.card()
                .check(() -> Wire.of(whole.after(start), whole.after(end), whole.radiusM()))
                .withName(whole.name());
        List<Card> latestFirst = Stream.iterate(applied, Objects::nonNull, link -> link.earlier)
                .map(link -> link.card)
                .toList();
        for (int n = latestFirst.size() - 1; n >= 0; n--) {
            Card card = latestFirst.get(n);
            Wire before = wire;
            limits.spend(before.loadsPerMetre().size(), card);
            wire = card.check(() -> with(card, before, whole.segmentM()));
        }
        double lengthM = wire.lengthM();
        int count = end - start;
        for (int n = 0; n < count; n++) {
            int index = n;
            gaps.add(whole.card()
                    .check(() -> Gap.on(wires.size(), lengthM * index / count, lengthM * (index + 1) / count)));
        }
        wires.add(wire);
        Geometry.requireFewWires(wires.size(), whole.card());
    }

    private static Wire with(Card card, Wire wire, double segmentM) {
        if (card.type() == CardType.IS) {
            return insulated(card, wire, new Insulation(card.number(7), card.number(5), card.number(6)));
        }
        // NEC multiplies the capacitance by the segment's length, as it does the resistance and the inductance.
        double capacitanceFM = card.number(7) * segmentM * segmentM;
        return switch (card.integer(1)) {
            case 2 -> wire.withLoadPerMetre(Load.series(card.number(5), card.number(6), capacitanceFM));
            case 3 -> wire.withLoadPerMetre(Load.parallel(card.number(5), card.number(6), capacitanceFM));
            case 5 -> wire.withConductivity(conductivitySPerM(card, wire));
            case 7 -> {
                card.warn("type 7 is taken as 4nec2's insulation: a permittivity, and an outer radius in metres");
                yield insulated(card, wire, new Insulation(card.number(6), card.number(5), 0));
            }
            default -> throw card.refuse("there is no load of type " + card.integer(1) + "; expected -1 to 7");
        };
    }

    private static Wire insulated(Card card, Wire wire, Insulation sleeve) {
        if (wire.insulation().isPresent()) {
            card.warn("a wire that an earlier card insulated is given this insulation instead");
        }
        return wire.withInsulation(sleeve);
    }

    private static double conductivitySPerM(Card card, Wire wire) {
        double given = card.positive(5, "the conductivity");
        if (card.number(6) != 0 && card.number(6) != 1) {
            throw card.refuse("a wire's permeability (field 6) is not handled; where the skin is thin,"
                    + " divide the conductivity by it instead");
        }
        if (Double.isInfinite(wire.conductivitySPerM())) {
            return given;
        }
        card.warn("a wire has a conductivity from an earlier card too; the two skin resistances are added, as in NEC");
        return Math.pow(1 / Math.sqrt(given) + 1 / Math.sqrt(wire.conductivitySPerM()), -2);
    }
}
