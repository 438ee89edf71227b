package org.slabwave.coverage.internal.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.slabwave.coverage.CoverageMap;
import org.slabwave.coverage.MapGrid;

/**
 * The outline of where a map's field is at or above its threshold, by marching squares. The field is linear in decibels
 * between the centres of cells, and covered cells that touch only at a corner stay apart. Outlines are cut at 180°.
 */
final class Contour {
    /** Corners keep this share of a cell from its centre, so that no two rings touch. */
    private static final double LEAST_SHARE = 0.02;

    private static final double SLIVER_CELLS = 0.01;
    private static final int NORTH = 0;
    private static final int DIRECTIONS = 4;

    /**
     * A corner of an outline. Its longitude is as on the grid, so it may be over 180°.
     *
     * @param onThreshold false where the outline follows the edge of what was mapped
     */
    record Corner(double latitudeDeg, double longitudeDeg, boolean onThreshold) {}

    /** Rings that end where they start: an anticlockwise boundary, and then clockwise holes. */
    record Polygon(List<List<Corner>> rings, boolean beyondAntimeridian) {
        /** The parts of the rings along which the field equals the threshold. */
        List<List<Corner>> lines() {
            List<List<Corner>> lines = new ArrayList<>();
            for (List<Corner> ring : rings) {
                int start = 0;
                for (int end = 0; end <= ring.size(); end++) {
                    if (end == ring.size() || !ring.get(end).onThreshold()) {
                        if (end - start > 1) {
                            lines.add(ring.subList(start, end));
                        }
                        start = end + 1;
                    }
                }
            }
            return lines;
        }

        /** A corner's longitude from −180° to 180°. */
        double wrappedLongitudeDeg(Corner corner) {
            return corner.longitudeDeg() - (beyondAntimeridian ? 360 : 0);
        }
    }

    private final MarginLattice lattice;
    private final boolean beyondAntimeridian;

    /** To the next node north, west, south and east: each is a left turn from the one before. */
    private final int[] steps;

    private final BitSet covered = new BitSet();
    private final BitSet reached = new BitSet();

    /** Covered nodes whose northern side is on a ring already. Every ring has such a side. */
    private final BitSet traced = new BitSet();

    private Contour(MarginLattice lattice, boolean beyondAntimeridian) {
        this.lattice = lattice;
        this.beyondAntimeridian = beyondAntimeridian;
        steps = new int[] {-lattice.columns(), -1, lattice.columns(), 1};
        for (int node = 0; node < lattice.nodes(); node++) {
            if (lattice.marginDb(node) >= 0) {
                covered.set(node);
            }
        }
    }

    /** None if the map has no threshold. */
    static List<Polygon> of(CoverageMap map) {
        List<Polygon> polygons = new ArrayList<>();
        MapGrid grid = map.grid();
        double sliverDeg = SLIVER_CELLS * grid.longitudeStepDeg();
        if (map.thresholdDb().isPresent() && grid.westDeg() < 180 - sliverDeg) {
            new Contour(new MarginLattice(map, grid.westDeg(), Math.min(grid.eastDeg(), 180)), false).trace(polygons);
        }
        if (map.thresholdDb().isPresent() && grid.eastDeg() > 180 + sliverDeg) {
            new Contour(new MarginLattice(map, 180, grid.eastDeg()), true).trace(polygons);
        }
        return polygons;
    }

    static List<List<Corner>> lines(CoverageMap map) {
        return of(map).stream().flatMap(polygon -> polygon.lines().stream()).toList();
    }

    private void trace(List<Polygon> polygons) {
        for (int node = covered.nextSetBit(0); node >= 0; node = covered.nextSetBit(node + 1)) {
            if (!reached.get(node)) {
                polygons.add(polygon(node));
            }
        }
    }

    /** Visits all the nodes of one region. The first is in its northernmost row, so the first ring is its boundary. */
    private Polygon polygon(int first) {
        List<List<Corner>> rings = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        reached.set(first);
        while (!waiting.isEmpty()) {
            int node = waiting.removeFirst();
            if (!covered.get(node + steps[NORTH]) && !traced.get(node)) {
                rings.add(ring(node));
            }
            for (int step : steps) {
                if (covered.get(node + step) && !reached.get(node + step)) {
                    reached.set(node + step);
                    waiting.addLast(node + step);
                }
            }
        }
        return new Polygon(rings, beyondAntimeridian);
    }

    /** Walks from one side between a covered node and an uncovered one to the next, with the covered nodes on the left. */
    private List<Corner> ring(int first) {
        List<Corner> corners = new ArrayList<>();
        int node = first;
        int outwards = NORTH;
        do {
            if (outwards == NORTH) {
                traced.set(node);
            }
            Corner corner = crossing(node, node + steps[outwards]);
            if (corners.isEmpty() || !corner.equals(corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
            int forwards = (outwards + 1) % DIRECTIONS;
            int ahead = node + steps[forwards];
            if (!covered.get(ahead)) {
                outwards = forwards;
            } else if (!covered.get(ahead + steps[outwards])) {
                node = ahead;
            } else {
                node = ahead + steps[outwards];
                outwards = (outwards + DIRECTIONS - 1) % DIRECTIONS;
            }
        } while (node != first || outwards != NORTH);
        return closed(corners);
    }

    /** A ring starts off the threshold if it can, so that no line is broken where the ring closes. */
    private static List<Corner> closed(List<Corner> corners) {
        if (corners.get(0).equals(corners.get(corners.size() - 1))) {
            corners.remove(corners.size() - 1);
        }
        corners.stream()
                .filter(corner -> !corner.onThreshold())
                .findFirst()
                .ifPresent(start -> Collections.rotate(corners, -corners.indexOf(start)));
        corners.add(corners.get(0));
        return corners;
    }

    private Corner crossing(int inside, int outside) {
        double insideDb = lattice.marginDb(inside);
        double outsideDb = lattice.marginDb(outside);
        boolean onThreshold = !Double.isNaN(outsideDb);
        double share =
                onThreshold ? Math.max(LEAST_SHARE, Math.min(insideDb / (insideDb - outsideDb), 1 - LEAST_SHARE)) : 0.5;
        return new Corner(
                lattice.latitudeDeg(inside) + share * (lattice.latitudeDeg(outside) - lattice.latitudeDeg(inside)),
                lattice.longitudeDeg(inside) + share * (lattice.longitudeDeg(outside) - lattice.longitudeDeg(inside)),
                onThreshold);
    }
}
