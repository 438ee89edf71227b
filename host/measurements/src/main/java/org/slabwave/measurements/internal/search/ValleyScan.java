package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Follows the floor of the misfit's valley along one coordinate, fitting the others at each step. Waves that interfere put
 * ripples on that floor, with more minima than a few starts can find.
 */
final class ValleyScan {
    private static final double SHORTEST_STEP = 0.004;
    private static final double FIRST_STEP = 0.008;
    private static final double LONGEST_STEP = 0.064;

    /** A step is halved if the residuals leave a straight line by more than the noise, or than this many decibels. */
    private static final double LEAST_BEND_DB = 1;

    private ValleyScan() {}

    /** The trials on both sides of a minimum, and itself, in the order of the coordinate. */
    static List<Trial> through(Misfit misfit, Trial minimum, int coordinate) {
        List<Trial> trials = new ArrayList<>(List.of(minimum));
        trials.addAll(towards(0, misfit, minimum, coordinate));
        trials.addAll(towards(1, misfit, minimum, coordinate));
        trials.sort(Comparator.comparingDouble(trial -> trial.at(coordinate)));
        return trials;
    }

    private static List<Trial> towards(double bound, Misfit misfit, Trial minimum, int coordinate) {
        List<Trial> trials = new ArrayList<>();
        double allowedBend = Math.max(minimum.rms(), LEAST_BEND_DB);
        Trial before = minimum;
        Trial latest = minimum;
        double length = FIRST_STEP;
        while (latest.at(coordinate) != bound && !latest.isFarWorseThan(minimum)) {
            double target = Trial.inCube(latest.at(coordinate) + (bound == 0 ? -length : length));
            Trial next = Descent.roughly(misfit, latest.ahead(before, coordinate, target), coordinate);
            if (!next.isAnswered()) {
                break;
            }
            trials.add(next);
            double bend = bend(before, latest, next, coordinate);
            // The bend grows as the square of the step.
            length *= bend > 2 * allowedBend ? 0.5 : bend < allowedBend / 2 ? 2 : 1;
            length = Math.max(SHORTEST_STEP, Math.min(length, LONGEST_STEP));
            before = latest;
            latest = next;
        }
        return trials;
    }

    /** How far the last residuals are from the straight line through the first two. */
    private static double bend(Trial before, Trial latest, Trial next, int coordinate) {
        double run = latest.at(coordinate) - before.at(coordinate);
        double ratio = run == 0 ? 0 : (next.at(coordinate) - latest.at(coordinate)) / run;
        double squares = 0;
        for (int point = 0; point < next.residuals().length; point++) {
            double straight =
                    latest.residuals()[point] + ratio * (latest.residuals()[point] - before.residuals()[point]);
            squares += Math.pow(next.residuals()[point] - straight, 2);
        }
        return Math.sqrt(squares);
    }

    /** The trials of a scan that are lower than those beside them. */
    static List<Trial> dips(List<Trial> scan) {
        return IntStream.range(0, scan.size())
                .filter(n -> isBelow(scan, n, n - 1) && isBelow(scan, n, n + 1))
                .mapToObj(scan::get)
                .toList();
    }

    private static boolean isBelow(List<Trial> scan, int index, int beside) {
        return beside < 0
                || beside == scan.size()
                || scan.get(index).misfit() < scan.get(beside).misfit();
    }
}
