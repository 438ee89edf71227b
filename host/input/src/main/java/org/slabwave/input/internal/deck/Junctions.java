package org.slabwave.input.internal.deck;

import java.util.List;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;

/** NEC joins wires only at the ends of segments, and the solver wherever they meet. This says where that differs. */
final class Junctions {
    /** NEC joins ends that are within this share of a segment's length. */
    private static final double NEC_REACH = 1e-3;

    private static final int PAIRS_IN_A_STEP = 200;

    private Junctions() {}

    /** Warns of the first wire that ends partway along another's segment. */
    static void check(List<DeckWire> wires, DeckLimits limits, Card end) {
        limits.spend((long) wires.size() * wires.size() / PAIRS_IN_A_STEP, end);
        Point[] ends = new Point[2 * wires.size()];
        for (int n = 0; n < wires.size(); n++) {
            ends[2 * n] = wires.get(n).from();
            ends[2 * n + 1] = wires.get(n).to();
        }
        for (DeckWire wire : wires) {
            Wire axis = wire.card().check(() -> Wire.of(wire.from(), wire.to(), wire.radiusM()));
            Point middle = wire.card().check(() -> axis.pointAt(axis.lengthM() / 2));
            double halfM = axis.lengthM() / 2;
            for (int n = 0; n < ends.length; n++) {
                if (isWithin(halfM, middle, ends[n]) && isInsideSegment(ends[n], axis, wire.segmentM())) {
                    DeckWire other = wires.get(n / 2);
                    other.card()
                            .warn("this wire ends on " + wire.name() + " inside a segment, at " + ends[n]
                                    + ". Wires are joined wherever they meet; NEC would leave these apart");
                    return;
                }
            }
        }
    }

    private static boolean isWithin(double reachM, Point a, Point b) {
        return Math.abs(a.xM() - b.xM()) < reachM
                && Math.abs(a.yM() - b.yM()) < reachM
                && Math.abs(a.zM() - b.zM()) < reachM;
    }

    private static boolean isInsideSegment(Point point, Wire axis, double segmentM) {
        double alongM = axis.nearestDistanceM(point);
        double segments = alongM / segmentM;
        return Math.abs(segments - Math.rint(segments)) > NEC_REACH
                && axis.pointAt(alongM).distanceM(point) <= Math.min(axis.radiusM(), NEC_REACH * segmentM);
    }
}
