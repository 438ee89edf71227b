package org.slabwave.solver.wires.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.problem.LayerStack;

/** An antenna among layers as a graph: straight branches, each in one layer, that meet at nodes. */
public final class Structure {
    /** A gap that shares less than this part of a branch with it only touches it. */
    private static final double TOUCHING = 1e-6;

    private final Antenna antenna;
    private final LayerStack stack;
    private final Doubts doubts = new Doubts();
    private final List<Conductor> conductors;
    private final Neighbours neighbours;
    private final Joints joints;
    private final Set<Gap> ports = new LinkedHashSet<>();
    private final Set<Gap> gaps = new LinkedHashSet<>();
    private final Map<Integer, List<Gap.Span>> spansByWire = new HashMap<>();
    private final List<Branch> branches;
    private final int[] valences;
    private final boolean[] grounded;

    /** Throws {@link Unsolvable} if the wires cannot stand in these layers, or cut one another into too many branches. */
    public Structure(Antenna antenna, LayerStack stack, int mostBranches) {
        this.antenna = antenna;
        this.stack = stack;
        collectGaps();
        conductors = WirePlacement.of(antenna.wires(), stack, doubts);
        neighbours = new Neighbours(conductors);
        joints = new Joints(conductors, neighbours, stack, mostBranches, doubts);
        branches = withoutOverlaps(joints.branches(stack));
        valences = new int[joints.nodeCount()];
        grounded = new boolean[joints.nodeCount()];
        double floorM = WirePlacement.floorM(stack);
        for (Branch branch : branches) {
            valences[branch.startNode()]++;
            valences[branch.endNode()]++;
            grounded[branch.startNode()] |= branch.axis().from().zM() == floorM;
            grounded[branch.endNode()] |= branch.axis().to().zM() == floorM;
        }
    }

    private void collectGaps() {
        antenna.feeds().forEach(feed -> ports.add(feed.gap()));
        antenna.lines().forEach(line -> ports.addAll(List.of(line.first(), line.second())));
        antenna.networks().forEach(network -> ports.addAll(List.of(network.first(), network.second())));
        gaps.addAll(ports);
        antenna.loads().forEach(load -> gaps.add(load.gap()));
        for (Gap gap : gaps) {
            for (Gap.Span span : gap.spans()) {
                spansByWire
                        .computeIfAbsent(span.wire(), any -> new ArrayList<>())
                        .add(span);
            }
        }
    }

    /** Two straight branches between the same nodes coincide, and would make the equations singular. */
    private List<Branch> withoutOverlaps(List<Branch> all) {
        Map<List<Integer>, Branch> byNodes = new HashMap<>();
        List<Branch> kept = new ArrayList<>();
        for (Branch branch : all) {
            List<Integer> nodes = List.of(
                    Math.min(branch.startNode(), branch.endNode()), Math.max(branch.startNode(), branch.endNode()));
            Branch twin = byNodes.putIfAbsent(nodes, branch);
            if (twin == null) {
                kept.add(branch);
                continue;
            }
            String overlap =
                    branch.conductor().name() + " overlaps " + twin.conductor().name();
            if (hasGap(branch) || hasGap(twin)) {
                throw new Unsolvable(overlap + ", which shorts the feed, load or line there");
            }
            doubts.add(Doubts.Kind.OVERLAP, () -> overlap + ", and is left out where it does");
        }
        return kept;
    }

    private boolean hasGap(Branch branch) {
        return hasGap(branch.conductor(), branch.start(), branch.end());
    }

    /** Whether a gap lies on a conductor between two fractions of its length. */
    boolean hasGap(Conductor conductor, double start, double end) {
        double lengthM = conductor.wire().lengthM();
        return spansOn(conductor).stream()
                .anyMatch(span -> Math.min(end, Math.max(span.startM(), span.endM()) / lengthM)
                                - Math.max(start, Math.min(span.startM(), span.endM()) / lengthM)
                        > TOUCHING * (end - start));
    }

    /** Checks the geometry against the thin-wire model, and returns all that the user should know of it. */
    public List<String> warnings() {
        Thinness thinness = new Thinness(stack, doubts);
        conductors.forEach(thinness::check);
        neighbours.forEach((a, b) -> thinness.check(a, b, joints));
        ports.forEach(gap -> thinness.check(gap, antenna));
        return doubts.warnings();
    }

    public Antenna antenna() {
        return antenna;
    }

    public LayerStack stack() {
        return stack;
    }

    public List<Branch> branches() {
        return branches;
    }

    /** The distinct gaps that have a feed, a line or a network. */
    public List<Gap> ports() {
        return List.copyOf(ports);
    }

    /** The ports, and then the gaps that have only loads. */
    public List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    List<Gap.Span> spansOn(Conductor conductor) {
        return spansByWire.getOrDefault(conductor.index(), List.of());
    }

    public int nodeCount() {
        return valences.length;
    }

    /** Whether a node is on a perfect ground, which takes any current. */
    public boolean isGrounded(int node) {
        return grounded[node];
    }

    /** The number of branches that meet at a node. */
    int valence(int node) {
        return valences[node];
    }

    /** The number of independent currents through the nodes. */
    public int nodeUnknowns() {
        int count = 0;
        for (int node = 0; node < valences.length; node++) {
            count += grounded[node] ? valences[node] : valences[node] - 1;
        }
        return count;
    }
}
