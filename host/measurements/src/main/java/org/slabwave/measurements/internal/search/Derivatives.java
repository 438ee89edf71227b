package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The residuals' derivatives, by finite differences. */
final class Derivatives {
    private static final double SHORTEST_STEP = 1e-6;
    private static final double LONGEST_STEP = 3e-3;

    /** A model's error may jump with its grid, so the step grows as the root of that error, in decibels. */
    private static final double STEP_PER_ROOT_ERROR = 3e-3;

    private Derivatives() {}

    static double step(Trial trial) {
        return Math.max(SHORTEST_STEP, Math.min(STEP_PER_ROOT_ERROR * Math.sqrt(trial.medianError()), LONGEST_STEP));
    }

    /**
     * A column for each of these coordinates. It is zero if there is no answer on either side.
     *
     * @param position that of the trial, but with NaN for an offset that is to follow
     */
    static List<double[]> at(Misfit misfit, Trial trial, double[] position, int[] coordinates) {
        double step = step(trial);
        List<Trial> nearby = misfit.at(Arrays.stream(coordinates)
                .mapToObj(coordinate -> moved(position, coordinate, position[coordinate] + step > 1 ? -step : step))
                .toList());
        List<double[]> columns = new ArrayList<>();
        for (int n = 0; n < coordinates.length; n++) {
            int coordinate = coordinates[n];
            Trial other = nearby.get(n);
            if (!other.isAnswered() && position[coordinate] >= step) {
                other = misfit.at(moved(position, coordinate, -step));
            }
            double[] column = new double[trial.residuals().length];
            double run = other.at(coordinate) - position[coordinate];
            for (int point = 0; point < other.residuals().length; point++) {
                column[point] = (other.residuals()[point] - trial.residuals()[point]) / run;
            }
            columns.add(column);
        }
        return columns;
    }

    private static double[] moved(double[] position, int coordinate, double step) {
        double[] moved = position.clone();
        moved[coordinate] += step;
        return moved;
    }
}
