package org.slabwave.solver.wires.green;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.wires.geometry.Branch;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.Structure;

/** The potentials between any two points of a structure, at one frequency. Thread-safe. */
public final class Green {
    /** The tables take at most 240 MB, and about a minute. */
    private static final double MOST_POINTS = 3e6;

    private static final double MOST_WORK = 2e10;

    private final LayerStack stack;
    private final Scales scales;
    private final Coupling[][] couplings;

    /** Makes the tables, or throws {@code Unsolvable} at once if they would be too large. */
    public Green(Structure structure, SolverContext context) {
        stack = structure.stack();
        scales = new Scales(stack);
        couplings = new Coupling[stack.size()][stack.size()];

        List<Extent> extents = extents(structure);
        List<SmoothPart> parts = plan(extents, stack, context);
        for (int above = 0, next = 0; above < extents.size(); above++) {
            int upper = extents.get(above).layer();

            for (Extent below : extents.subList(above, extents.size())) {
                SmoothPart part = parts.isEmpty() ? null : parts.get(next++);
                couplings[upper][below.layer()] = new Coupling(
                        Images.between(stack, upper, below.layer()),
                        part,
                        part == null ? null : part.tabulate(context));
            }
        }
    }

    /** Throws {@code Unsolvable} if the tables would be too large, without making them. */
    public static void checkSize(Structure structure, SolverContext context) {
        plan(extents(structure), structure.stack(), context);
    }

    private static List<Extent> extents(Structure structure) {
        Map<Integer, Extent> byLayer = new TreeMap<>();
        for (Branch branch : structure.branches()) {
            byLayer.merge(branch.layer(), Extent.of(branch), Extent::with);
        }
        return List.copyOf(byLayer.values());
    }

    /** A table for each pair of layers, in order; or none, where closed forms suffice. */
    private static List<SmoothPart> plan(List<Extent> extents, LayerStack stack, SolverContext context) {
        List<SmoothPart> parts = new ArrayList<>();
        Scales scales = new Scales(stack);
        double points = 0;
        double work = 0;
        for (int first = 0; first < extents.size() && !Images.suffice(stack); first++) {
            Extent above = extents.get(first);
            for (Extent below : extents.subList(first, extents.size())) {
                List<Image> images = Images.between(stack, above.layer(), below.layer());
                SmoothPart part = new SmoothPart(stack, above, below, images, scales, context);
                parts.add(part);
                points += part.points();
                work += part.work();
                if (points > MOST_POINTS || work > MOST_WORK) {
                    throw Grid.tooLarge();
                }
            }
        }
        return parts;
    }

    public Coupling between(Element a, Element b) {
        return couplings[Math.min(a.layer(), b.layer())][Math.max(a.layer(), b.layer())];
    }

    /** The length over which the potentials between two elements are smooth, once the static terms are left out. */
    public double smoothLengthM(Element a, Element b) {
        double clearanceM = clearanceM(a) + clearanceM(b);
        return scales.smoothLengthM(a.layer(), b.layer(), clearanceM);
    }

    private double clearanceM(Element element) {
        return Math.min(
                element.axis().lowestM() - stack.bottomM(element.layer()),
                stack.topM(element.layer()) - element.axis().highestM());
    }

    /**
     * The factor on a wire's radius in Φ. Stretching the heights turns its section into an ellipse, which holds charge like
     * a circle with the mean of its two radii. On an interface each half counts by its medium's share of the charge.
     */
    public Phasor radiusFactor(Element element) {
        int layer = element.layer();
        MediumConstants own = stack.medium(layer);
        if (element.axis().highestM() > stack.bottomM(layer)) {
            return own.isIsotropic() ? Phasor.ONE : Phasor.of(radiusFactor(own, element));
        }
        MediumConstants under = stack.medium(layer + 1);
        Complex share = Images.meanPermittivity(under)
                .divide(Images.meanPermittivity(own).add(Images.meanPermittivity(under)));
        Complex factor = radiusFactor(own, element);
        return Phasor.of(radiusFactor(under, element).divide(factor).pow(share).multiply(factor));
    }

    private static Complex radiusFactor(MediumConstants medium, Element element) {
        Complex stretch = Images.stretch(medium);
        double squaredSine = element.axis().unitZ() * element.axis().unitZ();
        Complex lengthening = stretch.multiply(stretch)
                .subtract(1)
                .multiply(squaredSine)
                .add(1)
                .sqrt();
        return stretch.divide(lengthening).add(1).divide(2);
    }
}
