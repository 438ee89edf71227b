package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slabwave.measurements.internal.search.Descent.Minimum;

/** The minima that descents have reached, best first. */
final class Minima {
    /** Misfits count as equal within this many times the noise's variance. */
    private static final double NEGLIGIBLE = 0.1;

    /** Minima within this many steps of a derivative are one. */
    private static final double NEAR_STEPS = 10;

    /** Where the misfit is tried between two minima. They are not symmetric, lest both fall on other minima. */
    private static final double[] BARRIER_FRACTIONS = {0.4, 0.75};

    private final Misfit misfit;
    private final List<Minimum> minima = new ArrayList<>();

    Minima(Misfit misfit) {
        this.misfit = misfit;
    }

    void descendFrom(double[] position) {
        Minimum minimum = Descent.from(misfit, position);
        if (minimum.trial().isAnswered()) {
            // First among equals, so that a descent which confirms a minimum stands for it.
            minima.add(0, minimum);
            minima.sort(Comparator.comparing(Minimum::trial, Trial.BEST_FIRST));
        }
    }

    Minimum best() {
        return minima.get(0);
    }

    List<Trial> trials() {
        return minima.stream().map(Minimum::trial).toList();
    }

    /** The others, best first, less those whose predictions the noise cannot tell from a better one's. */
    List<Trial> others() {
        List<Trial> distinct = new ArrayList<>();
        for (Trial minimum : trials()) {
            if (distinct.stream()
                    .allMatch(
                            better -> minimum.distance(better) > best().trial().rms())) {
                distinct.add(minimum);
            }
        }
        return distinct.subList(1, distinct.size());
    }

    // With no noise, what is left is the model's own error, and differences within that mean nothing.
    static double negligible(Trial best) {
        double error = best.medianError();
        return NEGLIGIBLE * (best.rms() * best.rms() + error * error * best.residuals().length);
    }

    /** Those that are allowed, and separate from the best and from each other. */
    List<Trial> rivals(Trial best, Significance significance) {
        List<Trial> separate = new ArrayList<>(List.of(best));
        for (Trial minimum : trials()) {
            if (significance.allows(minimum)) {
                Trial nearest = separate.stream()
                        .min(Comparator.comparingDouble(other -> separation(minimum, other)))
                        .orElseThrow();
                if (areSeparate(minimum, nearest, negligible(best))) {
                    separate.add(minimum);
                }
            }
        }
        return List.copyOf(separate.subList(1, separate.size()));
    }

    // Descents stop anywhere along a flat valley. Two minima are separate only if the valley's floor rises between
    // them.
    private boolean areSeparate(Trial one, Trial other, double negligible) {
        if (separation(one, other) < NEAR_STEPS * Derivatives.step(one)) {
            return false;
        }
        double higher = Math.max(one.misfit(), other.misfit());
        for (double fraction : BARRIER_FRACTIONS) {
            Minimum between = Descent.holding(misfit, one.towards(other, fraction), farthestApart(one, other));
            if (between.trial().misfit() > higher + negligible) {
                return true;
            }
        }
        return false;
    }

    private static double separation(Trial one, Trial other) {
        int coordinate = farthestApart(one, other);
        return Math.abs(one.at(coordinate) - other.at(coordinate));
    }

    private static int farthestApart(Trial one, Trial other) {
        return IntStream.range(0, one.position().length)
                .boxed()
                .max(Comparator.comparingDouble(n -> Math.abs(one.at(n) - other.at(n))))
                .orElseThrow();
    }
}
