package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.slabwave.measurements.internal.noise.Noise;

/**
 * Says whether a trial fits significantly worse than the best. Suppose that the trial is the truth, and the noise is e.
 * Values whose predictions differ from its own by d then fit better by 2d·e − d·d, which is at most (u·e)², where u is the
 * direction of d. So the rise in misfit is compared with the square of the noise's 95% limit along u. For independent
 * noise and a linear model this is Student's test.
 *
 * <p>Each other minimum is one more chance for noise to beat the truth, so the limit is raised until all the chances add
 * up to 5%.
 */
final class Significance {
    private static final double RISK = 0.05;

    /** The 95% limit of a normal variable, in deviations. */
    private static final double NORMAL_LIMIT = 1.959964;

    /** A minimum, and the noise's 95% limit in its direction from the best. */
    private record Competitor(Trial minimum, double limit) {}

    private final Trial best;
    private final Noise noise;
    private final List<Competitor> competitors = new ArrayList<>();

    Significance(Trial best, Noise noise, List<Trial> otherMinima) {
        this.best = best;
        this.noise = noise;
        otherMinima.forEach(minimum -> competitors.add(new Competitor(minimum, noise.limit(direction(minimum)))));
    }

    /** The root of the rise in misfit, over what noise and the model's error explain. Up to 1, the trial is allowed. */
    double of(Trial trial) {
        double rise = trial.misfit() - best.misfit();
        if (rise <= 0 || !trial.isAnswered()) {
            return Math.max(rise, 0);
        }
        double[] direction = direction(trial);
        return Math.sqrt(rise) / Math.hypot(raised(noise.limit(direction), trial), modelError(direction));
    }

    boolean allows(Trial trial) {
        return of(trial) <= 1;
    }

    private double raised(double limit, Trial trial) {
        if (competitors.isEmpty()) {
            return limit;
        }
        double[] distances = competitors.stream()
                .mapToDouble(competitor -> trial.distance(competitor.minimum))
                .toArray();
        double widest =
                competitors.stream().mapToDouble(Competitor::limit).max().orElseThrow();
        // At four times every limit the chances are nil, and just under this one's they are over the risk.
        double highest = 4 * Math.max(1, widest / limit);
        return limit
                * new BrentSolver(1e-4)
                        .solve(200, multiple -> chance(multiple * limit, limit, distances) - RISK, 0.99, highest);
    }

    /** That noise makes something fit better than the truth by the square of this size. */
    private double chance(double size, double limit, double[] distances) {
        double chance = 2 * tail(size / limit);
        for (int n = 0; n < distances.length; n++) {
            if (distances[n] > 0) {
                double needed = (size * size + distances[n] * distances[n]) / (2 * distances[n]);
                chance += tail(needed / competitors.get(n).limit);
            }
        }
        return chance;
    }

    private static double tail(double limits) {
        return Erf.erfc(NORMAL_LIMIT * limits / Math.sqrt(2)) / 2;
    }

    // The model's error is systematic: it does not average out, so it is taken with the worst signs.
    private double modelError(double[] direction) {
        double sum = 0;
        for (int point = 0; point < direction.length; point++) {
            sum += direction[point] == 0 ? 0 : Math.abs(direction[point]) * best.errors()[point];
        }
        return sum;
    }

    private double[] direction(Trial trial) {
        double length = trial.distance(best);
        return Arrays.stream(trial.change(best)).map(part -> part / length).toArray();
    }
}
