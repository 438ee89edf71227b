package org.slabwave.solver.groundwave.millington;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;

/**
 * Millington's rule. The field follows the first section's curve of field against distance to that section's end, then
 * changes along each later section as that section's own curve does over the same distances. The same is done from the
 * receiver's end, and the answer is the mean of the two in decibels.
 */
public final class Millington {
    /** A part of the path, between two distances from the end at which the rule starts. */
    record Leg(LayerStack stack, double fromM, double toM) {}

    private Millington() {}

    /** The rule for any quantity in decibels, given each stack's curve of it. */
    public static double meanDb(
            List<PathSection> sections, double rangeM, Function<LayerStack, DoubleUnaryOperator> curves) {
        List<Leg> out = outwards(sections, rangeM);
        return Stream.concat(out.stream(), reversed(out).stream())
                        .mapToDouble(leg -> {
                            DoubleUnaryOperator curve = curves.apply(leg.stack());
                            return curve.applyAsDouble(leg.toM())
                                    - (leg.fromM() == 0 ? 0 : curve.applyAsDouble(leg.fromM()));
                        })
                        .sum()
                / 2;
    }

    /** The legs from the source to a range above zero. A point on a boundary belongs to the nearer section. */
    static List<Leg> outwards(List<PathSection> sections, double rangeM) {
        List<Leg> legs = new ArrayList<>();
        double fromM = 0;
        for (int n = 0; fromM < rangeM; n++) {
            double endM = fromM + sections.get(n).lengthM();
            // Summed lengths may fall short of a boundary by a rounding.
            double toM = n == sections.size() - 1 || endM >= rangeM * (1 - 1e-12) ? rangeM : endM;
            legs.add(new Leg(sections.get(n).stack(), fromM, toM));
            fromM = toM;
        }
        return legs;
    }

    /** The same legs, from the receiver. */
    static List<Leg> reversed(List<Leg> outwards) {
        double rangeM = outwards.get(outwards.size() - 1).toM();
        List<Leg> legs = new ArrayList<>();
        for (int n = outwards.size() - 1; n >= 0; n--) {
            Leg leg = outwards.get(n);
            legs.add(new Leg(leg.stack(), rangeM - leg.toM(), rangeM - leg.fromM()));
        }
        return legs;
    }
}
