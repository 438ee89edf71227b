package org.slabwave.solver.wires.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.problem.LayerStack;

/** Cuts conductors into branches where they meet one another or cross an interface, and numbers the nodes. */
final class Joints {
    /** NEC joins ends that are within this share of a segment's length. */
    static final double NEC_REACH = 1e-3;

    /** Points within this share of the shorter wire's length are meant to be one. */
    private static final double EXACT_REACH = 1e-4;

    /** A short, thick wire reaches no further than this share of its length, or both its ends would be joined. */
    private static final double LONGEST_REACH = 0.2;

    /** A point at which a conductor is cut. Those that are joined form a tree, whose root stands for the node. */
    private static final class Cut {
        private Cut parent = this;
        private boolean isJoined;
        private int node = -1;

        @SuppressWarnings("ReferenceEquality")
        Cut root() {
            Cut root = this;
            while (root.parent != root) {
                root.parent = root.parent.parent;
                root = root.parent;
            }
            return root;
        }
    }

    private final List<Conductor> conductors;
    private final List<TreeMap<Double, Cut>> cuts = new ArrayList<>();
    private final Doubts doubts;
    private int cutsLeft;
    private int nodes;

    Joints(List<Conductor> conductors, Neighbours neighbours, LayerStack stack, int mostBranches, Doubts doubts) {
        this.conductors = conductors;
        this.doubts = doubts;
        cutsLeft = mostBranches;
        for (Conductor conductor : conductors) {
            cuts.add(new TreeMap<>(Map.of(0.0, new Cut(), 1.0, new Cut())));
            cutAtInterfaces(conductor, stack);
        }
        // Exact joints come first, so that two thick tubes with a short feed wire between them are not shorted.
        neighbours.forEach(this::joinExactly);
        neighbours.forEach(this::joinLoosely);
    }

    /** How far apart two conductors' axes may be where they are joined. */
    static double reachM(Conductor a, Conductor b) {
        double shorterM = shorterM(a, b);
        double radiusM = Math.max(a.wire().radiusM(), b.wire().radiusM());
        return Math.min(LONGEST_REACH * shorterM, Math.max(radiusM, EXACT_REACH * shorterM));
    }

    private static double shorterM(Conductor a, Conductor b) {
        return Math.min(a.axis().lengthM(), b.axis().lengthM());
    }

    private void cutAtInterfaces(Conductor conductor, LayerStack stack) {
        WireSegment axis = conductor.axis();
        for (int layer = stack.layerAt(axis.highestM()); layer < stack.layerAt(axis.lowestM()); layer++) {
            cutAt(
                    conductor,
                    (stack.bottomM(layer) - axis.from().zM())
                            / (axis.to().zM() - axis.from().zM()),
                    0);
        }
    }

    private void joinExactly(Conductor a, Conductor b) {
        double reachM = EXACT_REACH * shorterM(a, b);
        for (int end = 0; end <= 1; end++) {
            joinIfWithin(reachM, a, end, b);
            joinIfWithin(reachM, b, end, a);
        }
    }

    private void joinLoosely(Conductor a, Conductor b) {
        double reachM = reachM(a, b);
        double crossing = a.axis().nearest(b.axis());
        Point point = a.axis().at(crossing);
        if (b.axis().distanceM(point) > reachM || areJoined(a, b)) {
            return;
        }
        boolean joined = false;
        for (int end = 0; end <= 1; end++) {
            joined |= !cutAt(a, end, 0).isJoined && joinIfWithin(reachM, a, end, b);
            joined |= !cutAt(b, end, 0).isJoined && joinIfWithin(reachM, b, end, a);
        }
        if (!joined && isInside(a, crossing, reachM) && isInside(b, b.axis().nearest(point), reachM)) {
            joined = joinIfWithin(reachM, a, crossing, b);
        }
        double missM = b.axis().distanceM(point);
        if (joined && missM > NEC_REACH * shorterM(a, b)) {
            doubts.add(
                    Doubts.Kind.LOOSE_JOINT,
                    () -> a.name() + " and " + b.name() + " touch, and are taken as joined although their axes are "
                            + NumberText.length(missM) + " apart");
        }
    }

    private static boolean isInside(Conductor conductor, double fraction, double marginM) {
        return Math.min(fraction, 1 - fraction) * conductor.axis().lengthM() > marginM;
    }

    private boolean joinIfWithin(double reachM, Conductor a, double fraction, Conductor b) {
        Point point = a.axis().at(fraction);
        double other = b.axis().nearest(point);
        if (b.axis().at(other).distanceM(point) > reachM) {
            return false;
        }
        Cut first = cutAt(a, fraction, reachM);
        Cut second = cutAt(b, other, reachM);
        first.isJoined = true;
        second.isJoined = true;
        second.root().parent = first.root();
        return true;
    }

    /** The conductor's nearest cut if one is within reach, or else a new one. */
    private Cut cutAt(Conductor conductor, double fraction, double reachM) {
        TreeMap<Double, Cut> known = cuts.get(conductor.index());
        Map.Entry<Double, Cut> below = known.floorEntry(fraction + 0.0);
        Map.Entry<Double, Cut> above = known.ceilingEntry(fraction + 0.0);
        Map.Entry<Double, Cut> nearest = fraction - below.getKey() <= above.getKey() - fraction ? below : above;
        if (Math.abs(nearest.getKey() - fraction) * conductor.axis().lengthM() <= reachM) {
            return nearest.getValue();
        }
        if (--cutsLeft < 0) {
            throw new Unsolvable("the wires cross one another or the layers at too many points");
        }
        Cut cut = new Cut();
        known.put(fraction, cut);
        return cut;
    }

    /** Whether two conductors share a node. */
    @SuppressWarnings("ReferenceEquality")
    boolean areJoined(Conductor a, Conductor b) {
        for (Cut first : cuts.get(a.index()).values()) {
            for (Cut second : cuts.get(b.index()).values()) {
                if (first.root() == second.root()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The branches, by conductor and then in order along it. */
    List<Branch> branches(LayerStack stack) {
        List<Branch> branches = new ArrayList<>();
        for (Conductor conductor : conductors) {
            List<Map.Entry<Double, Cut>> along =
                    new ArrayList<>(cuts.get(conductor.index()).entrySet());
            for (int n = 1; n < along.size(); n++) {
                double start = along.get(n - 1).getKey();
                double end = along.get(n).getKey();
                int layer = stack.layerAt(conductor.axis().at((start + end) / 2).zM());
                int startNode = node(along.get(n - 1).getValue());
                branches.add(new Branch(
                        conductor, start, end, startNode, node(along.get(n).getValue()), layer));
            }
        }
        return branches;
    }

    private int node(Cut cut) {
        Cut root = cut.root();
        if (root.node < 0) {
            root.node = nodes++;
        }
        return root.node;
    }

    /** The number of nodes that the branches use. */
    int nodeCount() {
        return nodes;
    }
}
