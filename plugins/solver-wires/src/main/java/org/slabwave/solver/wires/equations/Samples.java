package org.slabwave.solver.wires.equations;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slabwave.solver.wires.green.GaussRule;

/** Quadrature points along an element, with every shape and its slope at each, times the point's weight. */
final class Samples {
    private static final Samples[] GAUSS = IntStream.rangeClosed(1, GaussRule.MOST_POINTS)
            .mapToObj(points -> new Samples().addPanel(0, 1, points))
            .toArray(Samples[]::new);

    /** A panel is fine enough if a singularity lies outside the ellipse of this size about it, relative to its length. */
    private static final double CLEAR_ELLIPSE = 1.39;

    /** The share of a panel that is split off at the end nearer to a singularity. That leaves the rest just clear. */
    private static final double TIP = 1.0 / 6;

    /** A singularity this near the end of a panel, relative to its length, counts as being at the end. */
    private static final double AT_END = 0.02;

    int count;
    double[] fractions = new double[GaussRule.MOST_POINTS];
    double[] values = new double[GaussRule.MOST_POINTS * Basis.MOST_SHAPES];
    double[] slopes = new double[GaussRule.MOST_POINTS * Basis.MOST_SHAPES];

    /** A plain Gauss rule. It is shared, and must not be changed. */
    static Samples gauss(int points) {
        return GAUSS[points - 1];
    }

    /**
     * Fills this with panels that shrink towards some singularities. All lengths are fractions of the element's.
     *
     * @param singularities for each, where its perpendicular meets the element, and then that perpendicular's length
     * @param shortest the length under which a panel is not split
     */
    Samples graded(double[] singularities, double shortest, int points) {
        count = 0;
        addGraded(0, 1, singularities, shortest, points);
        return this;
    }

    private void addGraded(double from, double to, double[] singularities, double shortest, int points) {
        double length = to - from;
        double worst = CLEAR_ELLIPSE * length;
        double foot = Double.NaN;
        for (int n = 0; n < singularities.length; n += 2) {
            double at = singularities[n];
            double aside = singularities[n + 1] * singularities[n + 1];
            double ellipse = Math.sqrt((at - from) * (at - from) + aside) + Math.sqrt((at - to) * (at - to) + aside);
            if (ellipse < worst) {
                worst = ellipse;
                foot = at;
            }
        }
        // Even a short panel is split at a singularity inside it, since the smooth part has a kink there.
        boolean isInside = foot > from + AT_END * length && foot < to - AT_END * length;
        if (Double.isNaN(foot) || (length <= shortest && !isInside)) {
            addPanel(from, to, points);
            return;
        }
        double cut = isInside ? foot : foot < from + length / 2 ? from + TIP * length : to - TIP * length;
        addGraded(from, cut, singularities, shortest, points);
        addGraded(cut, to, singularities, shortest, points);
    }

    private Samples addPanel(double from, double to, int points) {
        if (count + points > fractions.length) {
            fractions = Arrays.copyOf(fractions, 2 * fractions.length);
            values = Arrays.copyOf(values, 2 * values.length);
            slopes = Arrays.copyOf(slopes, 2 * slopes.length);
        }
        GaussRule rule = GaussRule.of(points);
        for (int n = 0; n < points; n++) {
            fractions[count] = from + (to - from) * rule.point(n);
            tabulate(2 * fractions[count] - 1, (to - from) * rule.weight(n), count * Basis.MOST_SHAPES);
            count++;
        }
        return this;
    }

    /** The shapes of {@link Basis} by Legendre's recurrence, which is quicker than their powers. */
    private void tabulate(double x, double weight, int at) {
        values[at] = weight * (1 - x) / 2;
        values[at + 1] = weight * (1 + x) / 2;
        slopes[at] = -weight;
        slopes[at + 1] = weight;
        double before = weight;
        double last = weight * x;
        for (int n = 2; n < Basis.MOST_SHAPES; n++) {
            double value = (x * last - before) / n;
            values[at + n] = value;
            slopes[at + n] = 2 * last;
            double next = before + (2 * n - 1) * value;
            before = last;
            last = next;
        }
    }
}
