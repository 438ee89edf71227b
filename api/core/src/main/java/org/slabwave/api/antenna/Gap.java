package org.slabwave.api.antenna;

import java.util.List;
import org.slabwave.api.internal.Require;

/**
 * A stretch of wire at which a feed, a load, a line or a network is attached. The field along it is uniform, and its
 * current is the mean over it. In a NEC deck it is a segment. {@link Antenna.Builder#gapAt} finds one from a position.
 *
 * <p>Equal gaps are one pair of terminals, as in NEC: loads there are in series with the wire, and a feed, lines and
 * networks are in parallel across the wire and its loads together.
 *
 * @param spans one, or more where the gap runs on from one wire into the next
 */
public record Gap(List<Span> spans) {
    /**
     * The part of a gap that lies on one wire. The gap's current is positive from start to end, which may be against the
     * wire's own direction.
     *
     * @param wire the index in {@link Antenna#wires}, from 0
     * @param startM the distance from the wire's first end at which the span starts
     * @param endM the distance at which it ends
     */
    public record Span(int wire, double startM, double endM) {
        /** Checks the values. */
        public Span {
            Require.notNegative("a wire's index", wire);
            startM = Require.finite("the start of a gap", startM) + 0.0;
            endM = Require.finite("the end of a gap", endM) + 0.0;
            Require.positive("a gap's length", Math.abs(endM - startM));
        }
    }

    /** Copies the spans. */
    public Gap {
        spans = List.copyOf(spans);
        Require.that(!spans.isEmpty(), "a gap needs a stretch of wire");
    }

    /** A gap on the wire with this index, from 0, between two distances from the wire's first end. */
    public static Gap on(int wire, double startM, double endM) {
        return new Gap(List.of(new Span(wire, startM, endM)));
    }

    /** The length along the wire. */
    public double lengthM() {
        return spans.stream()
                .mapToDouble(span -> Math.abs(span.endM() - span.startM()))
                .sum();
    }
}
