package org.slabwave.api.antenna;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabwave.api.NumberText;

/** Turns a position and a length into a stretch of wire. */
final class GapFinder {
    /** A point may miss a thin wire by this share of the wire's length, since people round coordinates. */
    private static final double MISS = 1e-4;

    private static final double USUAL_SHARE = 0.02;
    private static final double LONGEST_USUAL_M = 0.1;

    private final List<Wire> wires;

    GapFinder(List<Wire> wires) {
        this.wires = wires;
    }

    double usualLengthM(Point centre) {
        Wire wire = wires.get(indexThrough(centre));
        double lengthM = Math.max(2 * wire.radiusM(), Math.min(LONGEST_USUAL_M, USUAL_SHARE * wire.lengthM()));
        return Math.min(lengthM, wire.lengthM());
    }

    private int indexThrough(Point centre) {
        return IntStream.range(0, wires.size())
                .filter(each -> passesThrough(wires.get(each), centre))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no wire passes through " + centre));
    }

    Gap find(Point centre, double lengthM) {
        int index = indexThrough(centre);
        Wire wire = wires.get(index);
        double wireM = wire.lengthM();
        double slackM = Antenna.ROUNDING * wireM;
        double atM = wire.nearestDistanceM(centre);
        double startM = atM - lengthM / 2;
        double endM = atM + lengthM / 2;
        Optional<Gap.Span> before = startM < -slackM ? onward(index, wire.from(), -startM) : Optional.empty();
        Optional<Gap.Span> after = endM > wireM + slackM ? onward(index, wire.to(), endM - wireM) : Optional.empty();
        boolean startFits = startM >= -slackM || before.isPresent();
        boolean endFits = endM <= wireM + slackM || after.isPresent();
        if (startFits && endFits) {
            List<Gap.Span> spans = new ArrayList<>();
            before.ifPresent(
                    span -> spans.add(new Gap.Span(span.wire(), /* startM= */ span.endM(), /* endM= */ span.startM())));
            spans.add(new Gap.Span(index, Math.max(0, startM), Math.min(wireM, endM)));
            after.ifPresent(spans::add);
            return new Gap(spans);
        }
        if (lengthM <= wireM + slackM && Math.min(atM, wireM - atM) <= reachM(wire)) {
            return atM < wireM / 2 ? Gap.on(index, 0, lengthM) : Gap.on(index, wireM - lengthM, wireM);
        }
        throw new IllegalArgumentException(
                "a gap of " + NumberText.length(lengthM) + " at " + centre + " runs past the end of " + wire.name());
    }

    /** The span that leads away from a wire's end, if just one other wire meets it there, with an end of its own. */
    private Optional<Gap.Span> onward(int index, Point joint, double lengthM) {
        int[] others = IntStream.range(0, wires.size())
                .filter(each -> each != index && passesThrough(wires.get(each), joint))
                .toArray();
        if (others.length != 1) {
            return Optional.empty();
        }
        Wire next = wires.get(others[0]);
        double nextM = next.lengthM();
        double atM = next.nearestDistanceM(joint);
        if (lengthM > nextM || Math.min(atM, nextM - atM) > reachM(next)) {
            return Optional.empty();
        }
        return Optional.of(
                atM < nextM / 2
                        ? new Gap.Span(others[0], 0, lengthM)
                        : new Gap.Span(others[0], nextM, nextM - lengthM));
    }

    private static boolean passesThrough(Wire wire, Point point) {
        return wire.pointAt(wire.nearestDistanceM(point)).distanceM(point) <= reachM(wire);
    }

    private static double reachM(Wire wire) {
        return Math.max(wire.radiusM(), MISS * wire.lengthM());
    }
}
