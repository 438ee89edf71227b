package org.slabwave.solver.wires.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;

/** The mesh from which refinement starts: a few elements to a wavelength, shrinking towards free ends and gaps. */
public final class FirstMesh {
    /** The limit on any mesh, however large the heap. The matrix takes 8 bytes times the square of this. */
    public static final int MOST_UNKNOWNS = 10_000;

    /** The most phase along an element, and the most for which degrees 1 and 2 will do. */
    private static final double LONGEST_PHASE = 1.6;

    private static final double LINEAR_PHASE = 0.2;
    private static final double QUADRATIC_PHASE = 0.7;

    /** Each element is at most this many times as long as its neighbour on the way from a sharp point. */
    private static final double GROWTH = 5;

    /** The share of the longest element that the first has at a free end, and at an interface. */
    private static final double FREE_END_SHARE = 0.04;

    private static final double INTERFACE_SHARE = 0.2;

    /** The length of the element next to a gap, in gaps. */
    private static final double BESIDE_GAP = 4;

    /** Where the medium damps the current within a wavelength, a branch starts with this many elements, or with this
     * many to each wavelength in free space. Refinement finds where they must be shorter. */
    private static final int DAMPED_ELEMENTS = 12;

    private static final double DAMPED_LOSS_TANGENT = 1;

    private final Structure structure;
    private final LayerStack stack;
    private final int mostUnknowns;
    private final double[] nodeSizesM;
    private final List<Element> elements = new ArrayList<>();
    private int unknowns;

    private FirstMesh(Structure structure, int mostUnknowns) {
        this.structure = structure;
        this.mostUnknowns = mostUnknowns;
        stack = structure.stack();
        nodeSizesM = new double[structure.nodeCount()];
        Arrays.fill(nodeSizesM, Double.POSITIVE_INFINITY);
        unknowns = structure.nodeUnknowns() - structure.branches().size();
    }

    /** Throws {@link Unsolvable} as soon as there prove to be too many unknowns. */
    public static List<Element> of(Structure structure, int mostUnknowns) {
        FirstMesh mesh = new FirstMesh(structure, mostUnknowns);
        double totalM = structure.branches().stream()
                .mapToDouble(branch -> branch.axis().lengthM())
                .sum();
        List<NavigableMap<Double, Double>> marks = structure.branches().stream()
                .map(branch -> mesh.sharpPoints(branch, totalM))
                .toList();
        for (int n = 0; n < marks.size(); n++) {
            mesh.fill(structure.branches().get(n), marks.get(n));
        }
        return mesh.elements;
    }

    /** The number of unknowns on any mesh of a structure. */
    public static int unknowns(Structure structure, List<Element> elements) {
        return structure.nodeUnknowns()
                - structure.branches().size()
                + elements.stream().mapToInt(Element::degree).sum();
    }

    /** The edges of the gaps inside a branch, each with the size of the elements beside it. Also sizes its two nodes. */
    private NavigableMap<Double, Double> sharpPoints(Branch branch, double totalM) {
        double lengthM = branch.conductor().wire().lengthM();
        double closest = Math.min(branch.conductor().outerRadiusM() / 2 / lengthM, (branch.end() - branch.start()) / 4);
        TreeMap<Double, Double> marks = new TreeMap<>();
        double longestM =
                Math.min(totalM / 2, LONGEST_PHASE / wavenumber(branch).abs());
        marks.put(
                branch.start(),
                sizeAtNodeM(branch.startNode(), branch.axis().from().zM(), longestM));
        marks.put(branch.end(), sizeAtNodeM(branch.endNode(), branch.axis().to().zM(), longestM));
        for (Gap.Span span : structure.spansOn(branch.conductor())) {
            for (double edge : new double[] {span.startM() / lengthM, span.endM() / lengthM}) {
                if (edge > branch.start() - closest && edge < branch.end() + closest) {
                    Double known = marks.ceilingKey(edge - closest);
                    double at = known != null && known <= edge + closest ? known : edge;
                    marks.merge(at, BESIDE_GAP * Math.abs(span.endM() - span.startM()), Math::min);
                }
            }
        }
        nodeSizesM[branch.startNode()] =
                Math.min(nodeSizesM[branch.startNode()], marks.firstEntry().getValue());
        nodeSizesM[branch.endNode()] =
                Math.min(nodeSizesM[branch.endNode()], marks.lastEntry().getValue());
        return marks;
    }

    private double sizeAtNodeM(int node, double heightM, double longestM) {
        if (structure.isGrounded(node)) {
            return longestM;
        }
        if (structure.valence(node) == 1) {
            return FREE_END_SHARE * longestM;
        }
        boolean isOnInterface =
                !stack.mediumAt(heightM).equals(stack.mediumAt(heightM - 2 * LayerStack.INTERFACE_WIDTH_M));
        return isOnInterface ? INTERFACE_SHARE * longestM : LONGEST_PHASE * longestM;
    }

    /** The wavenumber of the current: the medium's, or the mean of two media's for a wire that lies between them. */
    private Complex wavenumber(Branch branch) {
        int layer = branch.layer();
        Complex squaredIndex = Polarisation.TE.squaredIndex(stack.medium(layer));
        Complex vertical = Polarisation.TM.squaredIndex(stack.medium(layer));
        squaredIndex = vertical.abs() > squaredIndex.abs() ? vertical : squaredIndex;
        if (branch.axis().highestM()
                        <= stack.bottomM(layer) + branch.conductor().outerRadiusM()
                && !stack.medium(layer + 1).isPerfectConductor()) {
            squaredIndex = squaredIndex
                    .add(Polarisation.TE.squaredIndex(stack.medium(layer + 1)))
                    .divide(2);
        }
        return squaredIndex.sqrt().multiply(stack.wavenumberPerM());
    }

    private void fill(Branch branch, NavigableMap<Double, Double> marks) {
        marks.put(branch.start(), nodeSizesM[branch.startNode()]);
        marks.put(branch.end(), nodeSizesM[branch.endNode()]);
        List<Map.Entry<Double, Double>> sizes = new ArrayList<>(marks.entrySet());
        for (int n = 1; n < sizes.size(); n++) {
            Map.Entry<Double, Double> from = sizes.get(n - 1);
            fill(
                    branch,
                    from.getKey(),
                    sizes.get(n).getKey(),
                    from.getValue(),
                    sizes.get(n).getValue());
        }
    }

    /** Fills the stretch between two sharp points, with elements that grow from each. Lengths are fractions of the wire. */
    private void fill(Branch branch, double start, double end, double startSizeM, double endSizeM) {
        double lengthM = branch.conductor().axis().lengthM();
        double shortest = Element.SHORTEST_RADII * branch.conductor().outerRadiusM() / lengthM;
        double longest = Math.max(shortest, longestM(branch) / lengthM);
        double lowSize = Math.max(shortest, startSizeM / lengthM);
        double highSize = Math.max(shortest, endSizeM / lengthM);
        double low = start;
        double high = end;
        Deque<Double> upperCuts = new ArrayDeque<>(List.of(end));
        boolean isGraded = false;
        while (Math.min(lowSize, highSize) < Math.min(longest / 2, (high - low) / 2)) {
            isGraded = true;
            if (lowSize <= highSize) {
                add(branch, low, low + lowSize, low == start, false, 2);
                low += lowSize;
                lowSize *= GROWTH;
            } else {
                high -= highSize;
                upperCuts.addFirst(high);
                highSize *= GROWTH;
            }
        }
        double count = Math.ceil((high - low) / longest);
        for (int n = 0; n < count; n++) {
            double from = low + (high - low) * n / count;
            double to = n + 1 == count ? high : low + (high - low) * (n + 1) / count;
            add(branch, from, to, from == start, to == end, isGraded ? 2 : 1);
        }
        for (double from = upperCuts.removeFirst(); !upperCuts.isEmpty(); from = upperCuts.removeFirst()) {
            add(branch, from, upperCuts.getFirst(), false, upperCuts.size() == 1, 2);
        }
    }

    private double longestM(Branch branch) {
        Complex k = wavenumber(branch);
        Complex squared = k.multiply(k);
        double dampedM = -squared.getImaginary() > DAMPED_LOSS_TANGENT * squared.getReal()
                ? Math.min(branch.axis().lengthM(), 2 * Math.PI / stack.wavenumberPerM()) / DAMPED_ELEMENTS
                : 0;
        return Math.max(LONGEST_PHASE / k.abs(), dampedM);
    }

    private void add(Branch branch, double start, double end, boolean sharpStart, boolean sharpEnd, int lowestDegree) {
        double phase = wavenumber(branch).abs()
                * (end - start)
                * branch.conductor().axis().lengthM();
        int degree = Math.max(lowestDegree, phase <= LINEAR_PHASE ? 1 : phase <= QUADRATIC_PHASE ? 2 : 3);
        // The current is curved along a gap, and on a lone wire, where a straight one would be zero.
        boolean isCurved = structure.hasGap(branch.conductor(), start, end)
                || (structure.valence(branch.startNode()) == 1 && structure.valence(branch.endNode()) == 1);
        elements.add(Element.of(branch, start, end, sharpStart, sharpEnd, Math.max(degree, isCurved ? 2 : 1)));
        unknowns += elements.get(elements.size() - 1).degree();
        if (unknowns > mostUnknowns) {
            throw new Unsolvable("the antenna needs more than " + NumberText.count(mostUnknowns) + " unknowns at "
                    + NumberText.frequency(stack.frequencyHz()) + ", which is the most that this solver can hold"
                    + (mostUnknowns < MOST_UNKNOWNS ? " in Java's heap: raise -Xmx" : ""));
        }
    }
}
