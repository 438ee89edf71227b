package org.slabwave.input.internal.deck;

import java.util.List;
import java.util.stream.Stream;
import org.slabwave.api.antenna.Point;

/** NEC joins wires only at the ends of segments, and the solver wherever they meet. This says where that differs. */
final class Junctions {
    /** NEC joins ends that are within this share of a segment's length. */
    private static final double NEC_REACH = 1e-3;

    private static final int PAIRS_IN_A_STEP = 200;

    private Junctions() {}

    /** Warns of the first wire that ends partway along another's segment. */
    static void check(List<DeckWire> wires, DeckLimits limits, Card end) {
        limits.spend((long) wires.size() * wires.size() / PAIRS_IN_A_STEP, end);
        Point[] ends = wires.stream()
                .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                .toArray(Point[]::new);
        for (DeckWire wire : wires) {
            int found = firstInsideSegment(ends, wire);
            if (found >= 0) {
                Card card = wires.get(found / 2).card();
                card.warn("this wire ends on " + wire.name() + " inside a segment, at " + ends[found]
                        + ". Wires are joined wherever they meet; NEC would leave these apart");
                return;
            }
        }
    }

    /** The index of the first point that lies on the wire between the ends of a segment, or −1. */
    private static int firstInsideSegment(Point[] points, DeckWire wire) {
        Point from = wire.from();
        double lengthM = from.distanceM(wire.to());
        double unitX = (wire.to().xM() - from.xM()) / lengthM;
        double unitY = (wire.to().yM() - from.yM()) / lengthM;
        double unitZ = (wire.to().zM() - from.zM()) / lengthM;
        double segmentM = wire.segmentM();
        double reachM = NEC_REACH * segmentM;
        double offAxisM = Math.min(wire.radiusM(), reachM);
        for (int n = 0; n < points.length; n++) {
            double x = points[n].xM() - from.xM();
            double y = points[n].yM() - from.yM();
            double z = points[n].zM() - from.zM();
            double alongM = x * unitX + y * unitY + z * unitZ;
            if (x * x + y * y + z * z - alongM * alongM <= offAxisM * offAxisM
                    && alongM > reachM
                    && alongM < lengthM
                    && Math.abs(Math.IEEEremainder(alongM, segmentM)) > reachM) {
                return n;
            }
        }
        return -1;
    }
}
