package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.measurements.internal.search.IntervalEnd.Cause;

/** Moves one coordinate towards a bound, fitting the others at each step, to find one end of its interval. */
final class ProfileWalk {
    private static final double FIRST_STEP = 0.01;
    private static final double LONGEST_STEP = 0.08;
    private static final double STEP_GROWTH = 2;

    /** The end is placed to this share of the significance or, where that jumps, of its distance from the origin. */
    private static final double ACCURACY = 0.02;

    /** The end is taken just outside, so that the interval is never too short. */
    private static final double AIM = 1 + ACCURACY / 2;

    private static final double SHORTEST_GAP = 1e-12;
    private static final int MOST_REFINEMENTS = 60;

    private record Step(Trial trial, double significance, boolean hasConverged) {}

    private final Misfit misfit;
    private final Significance significance;
    private final int coordinate;
    private final double bound;
    private final Trial origin;
    private final List<Trial> trials = new ArrayList<>();
    private Step inside;
    private @Nullable Step outside;

    /** Starts at a trial that is allowed, and heads for the bound 0 or 1. */
    ProfileWalk(Misfit misfit, Significance significance, int coordinate, double bound, Trial origin) {
        this.misfit = misfit;
        this.significance = significance;
        this.coordinate = coordinate;
        this.bound = bound;
        this.origin = origin;
        inside = new Step(origin, significance.of(origin), true);
    }

    /** Those that had an answer. */
    List<Trial> trials() {
        return trials;
    }

    IntervalEnd run() {
        walk();
        boolean bisect = false;
        for (int count = 0; count < MOST_REFINEMENTS; count++) {
            Step beyond = outside;
            if (beyond == null) {
                return new IntervalEnd(inside.trial, Cause.BOUND);
            }
            if (beyond.significance < 1 + ACCURACY) {
                return end(beyond);
            }
            double gap = distance(inside.trial, beyond.trial);
            if (gap < Math.max(SHORTEST_GAP, ACCURACY * distance(origin, beyond.trial))) {
                // The step beyond may have started too far off to find the valley.
                Step again = step(inside.trial.position(), beyond.trial.at(coordinate));
                if (again.significance > 1) {
                    return end(again);
                }
                inside = again;
                walk();
                continue;
            }
            Step next = between(beyond, bisect);
            // Interpolation can creep up on the end from one side.
            bisect = !bisect && Math.abs(next.significance - 1) > Math.abs(nearSide(next, beyond) - 1) / 2;
            if (next.significance <= 1) {
                inside = next;
            } else {
                outside = next;
            }
        }
        return new IntervalEnd(inside.trial, Cause.NOT_CONVERGED);
    }

    /** Steps outwards until a step is not allowed, or the bound is reached. */
    private void walk() {
        outside = null;
        Trial before = inside.trial;
        double length = FIRST_STEP;
        while (outside == null && inside.trial.at(coordinate) != bound) {
            double target = Trial.inCube(inside.trial.at(coordinate) + (bound == 0 ? -length : length));
            Step next = step(inside.trial.ahead(before, coordinate, target), target);
            if (next.significance <= 1) {
                before = inside.trial;
                inside = next;
            } else {
                outside = next;
            }
            length = Math.min(STEP_GROWTH * length, LONGEST_STEP);
        }
    }

    private Step between(Step beyond, boolean bisect) {
        boolean isAnswered = beyond.trial.isAnswered();
        double fraction =
                bisect || !isAnswered ? 0.5 : (AIM - inside.significance) / (beyond.significance - inside.significance);
        double[] guess = inside.trial.towards(beyond.trial, fraction);
        return step(isAnswered ? guess : inside.trial.position(), guess[coordinate]);
    }

    private double nearSide(Step next, Step beyond) {
        return next.significance <= 1 ? inside.significance : beyond.significance;
    }

    private IntervalEnd end(Step step) {
        if (!step.trial.isAnswered()) {
            return new IntervalEnd(inside.trial, Cause.NO_ANSWER, step.trial.reason());
        }
        return new IntervalEnd(step.trial, step.hasConverged ? Cause.MISFIT : Cause.NOT_CONVERGED);
    }

    private Step step(double[] guess, double target) {
        guess[coordinate] = target;
        Descent.Minimum minimum = Descent.holding(misfit, guess, coordinate);
        if (minimum.trial().isAnswered()) {
            trials.add(minimum.trial());
        }
        return new Step(minimum.trial(), significance.of(minimum.trial()), minimum.hasConverged());
    }

    private double distance(Trial one, Trial other) {
        return Math.abs(one.at(coordinate) - other.at(coordinate));
    }
}
