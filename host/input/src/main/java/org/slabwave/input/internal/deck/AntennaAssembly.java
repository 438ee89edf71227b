package org.slabwave.input.internal.deck;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;

/** Attaches one run's sources, loads, lines and networks to its wires. */
final class AntennaAssembly {
    private static final Set<Integer> LUMPED_TYPES = Set.of(0, 1, 4, 6);

    /** 4nec2's, for a trap whose Q is left out. */
    private static final double USUAL_COIL_Q = 100;

    private final Antenna.Builder antenna = Antenna.builder();
    private final Segments segments;
    private final Conductors conductors;
    private final LoadedSegments loaded;

    private AntennaAssembly(Segments segments, Conductors conductors, LoadedSegments loaded) {
        this.segments = segments;
        this.conductors = conductors;
        this.loaded = loaded;
    }

    static Antenna of(Segments segments, Settings settings, Card execute, DeckLimits limits) {
        if (settings.sources().isEmpty()) {
            throw execute.refuse("the antenna has no source: an EX card must come before this");
        }
        limits.spend(segments.count(), execute);
        List<Card> spread =
                settings.loads().stream().filter(card -> !isLumped(card)).toList();
        LoadedSegments loaded = new LoadedSegments(segments, settings.loads(), limits);
        AntennaAssembly assembly =
                new AntennaAssembly(segments, new Conductors(segments, spread, loaded, limits), loaded);
        Antenna.Builder antenna = assembly.antenna;
        assembly.conductors.wires().forEach(antenna::wire);
        settings.ground().ifPresent(gn -> GroundCards.radials(gn, limits).forEach(antenna::wire));
        settings.sources().forEach(ex -> ex.check(() -> antenna.feed(assembly.feed(ex))));
        settings.loads().stream().filter(AntennaAssembly::isLumped).forEach(assembly::load);
        settings.networks().forEach(card -> card.check(() -> assembly.connect(card)));
        return settings.sources().get(0).check(antenna::build);
    }

    private static boolean isLumped(Card card) {
        return card.type() == CardType.LD && LUMPED_TYPES.contains(card.integer(1));
    }

    private Gap gap(Card card, int tagField) {
        return conductors.gap(segments.one(card, tagField));
    }

    /** EX: type, tag, segment, print options, and the voltage or current. NEC's are peak values, and ours RMS. */
    private Feed feed(Card ex) {
        int type = ex.integer(1);
        Complex drive = ex.complex(5);
        if (type != 6 && drive.abs() == 0) {
            ex.warn("a source of 0 V is taken as 1 V, as in NEC");
            drive = Complex.ONE;
        }
        Complex rms = drive.divide(Math.sqrt(2));
        return switch (type) {
            case 0 -> Feed.voltage(gap(ex, 2), rms);
            case 5 -> Feed.voltage(atStartOfSegment(ex), rms);
            case 6 -> {
                ex.warn("type 6 is taken as 4nec2's current source");
                yield Feed.current(gap(ex, 2), rms);
            }
            case 1, 2, 3 -> throw ex.refuse("an incident plane wave is not handled; an antenna is driven at its feeds");
            case 4 -> throw ex.refuse("a current element beside the wires is not handled; drive a short wire instead");
            default -> throw ex.refuse("there is no source of type " + type + "; expected 0, 5 or 6");
        };
    }

    /** NEC puts a source of type 5 where its segment meets the one before. */
    private Gap atStartOfSegment(Card ex) {
        Gap gap = gap(ex, 2);
        Gap.Span span = gap.spans().get(0);
        if (span.startM() == 0) {
            ex.warn("a source of type 5 at a wire's end is taken as a voltage across its segment");
            return gap;
        }
        ex.warn(
                "a source of type 5 is taken as a voltage across a gap one segment long, centred on the segment's start");
        return Gap.on(span.wire(), span.startM() - gap.lengthM() / 2, span.startM() + gap.lengthM() / 2);
    }

    /** LD: type, tag, first and last segments, and three values. Each segment gets the whole load. */
    private void load(Card ld) {
        Load load = ld.check(() -> switch (ld.integer(1)) {
            case 0 -> Load.series(ld.number(5), ld.number(6), ld.number(7));
            case 1 -> Load.parallel(ld.number(5), ld.number(6), ld.number(7));
            case 4 -> Load.fixed(ld.number(5), ld.number(6));
            default -> trap(ld);
        });
        loaded.of(ld).forEach(segment -> antenna.load(conductors.gap(segment), load));
    }

    private static Load trap(Card ld) {
        ld.warn("type 6 is taken as 4nec2's trap: a coil's Q (100 if left out), the same at every frequency, L and C");
        return Load.trap(ld.number(5) == 0 ? USUAL_COIL_Q : ld.number(5), ld.number(6), ld.number(7));
    }

    /** NT: two segments and Y11, Y12, Y22. TL: two segments, impedance (negative if crossed), length, and two shunts. */
    private Antenna.Builder connect(Card card) {
        Gap first = gap(card, 1);
        Gap second = gap(card, 3);
        if (card.type() == CardType.NT) {
            return antenna.network(new Network(first, second, card.complex(5), card.complex(7), card.complex(9)));
        }
        double lengthM = card.number(6) == 0 ? centre(first).distanceM(centre(second)) : card.number(6);
        TransmissionLine line = TransmissionLine.of(first, second, Math.abs(card.number(5)), lengthM)
                .withShunts(card.complex(7), card.complex(9));
        return antenna.line(card.number(5) < 0 ? line.crossed() : line);
    }

    private Point centre(Gap segment) {
        Gap.Span span = segment.spans().get(0);
        return conductors.wires().get(span.wire()).pointAt((span.startM() + span.endM()) / 2);
    }
}
