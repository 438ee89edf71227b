package org.slabwave.solver.wires.green;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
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

    /** There is no smooth part where closed forms suffice. */
    private record LayerPair(
            int upper,
            int lower,
            List<Image> images,
            @Nullable SmoothPart smoothPart) {}

    private final LayerStack stack;
    private final Scales scales;
    private final Coupling[][] couplings;

    /** Makes the tables, or throws {@code Unsolvable} at once if they would be too large. */
    public Green(Structure structure, SolverContext context) {
        stack = structure.stack();
        scales = new Scales(stack);
        couplings = new Coupling[stack.size()][stack.size()];

        for (LayerPair pair : plan(structure, scales, context)) {
            SmoothPart part = pair.smoothPart();
            couplings[pair.upper()][pair.lower()] =
                    new Coupling(pair.images(), part, part == null ? null : part.tabulate(context));
        }
    }

    /** Throws {@code Unsolvable} if the tables would be too large, without making them. */
    public static void checkSize(Structure structure, SolverContext context) {
        plan(structure, new Scales(structure.stack()), context);
    }

    private static List<LayerPair> plan(Structure structure, Scales scales, SolverContext context) {
        LayerStack stack = structure.stack();
        List<LayerWires> layers = structure.branches().stream()
                .collect(Collectors.groupingBy(Branch::layer, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(branches -> new LayerWires(branches, TableExtent.of(branches)))
                .toList();
        List<LayerPair> pairs = new ArrayList<>();
        double points = 0;
        double work = 0;
        for (int first = 0; first < layers.size(); first++) {
            int upper = layers.get(first).extent().layer();
            for (LayerWires below : layers.subList(first, layers.size())) {
                List<Image> images = Images.between(stack, upper, below.extent().layer());
                SmoothPart part = Images.suffice(stack)
                        ? null
                        : new SmoothPart(stack, layers.get(first), below, images, scales, context);
                pairs.add(new LayerPair(upper, below.extent().layer(), images, part));
                points += part == null ? 0 : part.points();
                work += part == null ? 0 : part.work();
                if (points > MOST_POINTS || work > MOST_WORK) {
                    throw Grid.tooLarge();
                }
            }
        }
        return pairs;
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
