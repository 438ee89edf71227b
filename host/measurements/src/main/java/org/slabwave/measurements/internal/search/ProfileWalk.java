package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.slabwave.measurements.internal.search.IntervalEnd.Cause;

/** Moves one coordinate towards a bound, fitting the others at each step, to find one end of its interval. */
final class ProfileWalk {
    private static final double FIRST_STEP = 0.01;
    private static final double LONGEST_STEP = 0.08;

    /** Far from the best value, the first step is at most this share of the distance. */
    private static final double FIRST_SHARE = 0.25;

    /** The end is placed to this share of the significance or, where that jumps, of its distance from the best value. */
    private static final double ACCURACY = 0.03;

    /** The end is taken just outside, so that the interval is never too short. */
    private static final double AIM = 1 + ACCURACY / 2;

    private static final double SHORTEST_GAP = 1e-12;
    private static final int MOST_REFINEMENTS = 80;

    private record Step(Trial trial, double significance, boolean hasConverged) {}

    /** A step that is allowed, and the next one, which is not. There is none if the first is at the bound. */
    private record Bracket(Step inside, Optional<Step> outside) {}

    private final Misfit misfit;
    private final Significance significance;
    private final int coordinate;
    private final double bound;
    private final double bestValue;
    private final List<Trial> trials = new ArrayList<>();

    /** Heads for the bound 0 or 1. */
    ProfileWalk(Misfit misfit, Significance significance, int coordinate, double bound, double bestValue) {
        this.misfit = misfit;
        this.significance = significance;
        this.coordinate = coordinate;
        this.bound = bound;
        this.bestValue = bestValue;
    }

    /** Those that had an answer. */
    List<Trial> trials() {
        return trials;
    }

    /** Starts at a trial that is allowed. */
    IntervalEnd from(Trial origin) {
        Bracket bracket = walk(new Step(origin, significance.of(origin), true));
        boolean bisect = false;
        for (int count = 0; count < MOST_REFINEMENTS; count++) {
            Step inside = bracket.inside;
            if (bracket.outside.isEmpty()) {
                return new IntervalEnd(inside.trial, Cause.BOUND);
            }
            Step outside = bracket.outside.get();
            if (outside.significance < 1 + ACCURACY) {
                return end(inside, outside);
            }
            double gap = Math.abs(value(outside) - value(inside));
            if (gap < Math.max(SHORTEST_GAP, ACCURACY * Math.abs(value(outside) - bestValue))) {
                // The step outside may have started too far off to find the valley.
                Step again = step(inside.trial.position(), value(outside));
                if (again.significance > 1) {
                    return end(inside, again);
                }
                bracket = walk(again);
            } else {
                Step next = between(inside, outside, bisect);
                Step replaced = next.significance <= 1 ? inside : outside;
                // Interpolation can creep up on the end from one side.
                bisect = !bisect && Math.abs(next.significance - AIM) > Math.abs(replaced.significance - AIM) / 2;
                bracket = next.significance <= 1
                        ? new Bracket(next, bracket.outside)
                        : new Bracket(inside, Optional.of(next));
            }
        }
        return new IntervalEnd(bracket.inside.trial, Cause.NOT_CONVERGED);
    }

    /** Steps outwards, twice as far each time, until a step is not allowed or the bound is reached. */
    private Bracket walk(Step first) {
        Step inside = first;
        Trial before = first.trial;
        double distance = Math.abs(value(first) - bestValue);
        double length = distance < SHORTEST_GAP ? FIRST_STEP : Math.min(FIRST_SHARE * distance, FIRST_STEP);
        while (value(inside) != bound) {
            double target = Trial.inCube(value(inside) + (bound == 0 ? -length : length));
            Step next = step(inside.trial.ahead(before, coordinate, target), target);
            if (next.significance > 1) {
                return new Bracket(inside, Optional.of(next));
            }
            before = inside.trial;
            inside = next;
            // A step that tells almost nothing is followed by a full one.
            length = Math.min(Math.max(2 * length, next.significance < ACCURACY ? FIRST_STEP : 0), LONGEST_STEP);
        }
        return new Bracket(inside, Optional.empty());
    }

    private Step between(Step inside, Step outside, boolean bisect) {
        boolean isAnswered = outside.trial.isAnswered();
        double fraction = bisect || !isAnswered
                ? 0.5
                : (AIM - inside.significance) / (outside.significance - inside.significance);
        double[] guess = inside.trial.towards(outside.trial, fraction);
        return step(isAnswered ? guess : inside.trial.position(), guess[coordinate]);
    }

    private IntervalEnd end(Step inside, Step outside) {
        if (!outside.trial.isAnswered()) {
            return new IntervalEnd(inside.trial, Cause.NO_ANSWER, outside.trial.reason());
        }
        if (value(outside) == bound) {
            return new IntervalEnd(outside.trial, Cause.BOUND);
        }
        return new IntervalEnd(outside.trial, outside.hasConverged ? Cause.MISFIT : Cause.NOT_CONVERGED);
    }

    private Step step(double[] guess, double target) {
        guess[coordinate] = target;
        Descent.Minimum minimum = Descent.holding(misfit, start(guess), coordinate);
        if (minimum.trial().isAnswered()) {
            trials.add(minimum.trial());
        }
        return new Step(minimum.trial(), significance.of(minimum.trial()), minimum.hasConverged());
    }

    // Every trial so far gives the misfit at any offset. The best of them may lie in another valley, and is near its
    // floor.
    private double[] start(double[] guess) {
        if (!misfit.offset().equals(OptionalInt.of(coordinate))) {
            return guess;
        }
        return misfit.bestSoFarAtOffset(guess[coordinate])
                .filter(known -> known.misfit() < misfit.at(guess).misfit())
                .map(Trial::position)
                .orElse(guess);
    }

    private double value(Step step) {
        return step.trial.at(coordinate);
    }
}
