package org.slabwave.measurements.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** One run of Levenberg-Marquardt, to the nearest minimum within the cube. */
final class Descent implements ValueAndJacobianFunction {
    private static final int NONE = -1;
    private static final int MOST_EVALUATIONS = 150;

    /** It stops when a step gains less than this many times the noise's variance. An interval ends near 4. */
    private static final double LEAST_GAIN = 0.004;

    /** Nor does it chase gains within the model's error, which may jump with a grid, up to this many variances. */
    private static final double MOST_GAIN_IGNORED = 0.1;

    /** Enough to tell the dips of a valley from its crests. */
    private static final double ROUGH_GAIN = 0.5;

    /** The optimiser sizes its first step by the length of its point, so its coordinates run from 1 to 2. */
    private static final double SHIFT = 1;

    private static final double FIRST_STEP = 0.1;

    /** Stands for each residual where there is no answer, so that the optimiser takes a shorter step. */
    private static final double REJECTED = 1e9;

    /** The lowest trial of a descent. */
    record Minimum(Trial trial, boolean hasConverged) {}

    private final Misfit misfit;
    private final double[] start;
    private final int[] free;
    private Trial latest;
    private Trial lowest;

    private Descent(Misfit misfit, double[] from, int held) {
        this.misfit = misfit;
        int offset = misfit.offset().orElse(NONE);
        start = from.clone();
        if (offset != NONE && offset != held) {
            start[offset] = Double.NaN;
        }
        free = IntStream.range(0, start.length)
                .filter(coordinate -> coordinate != held && coordinate != offset)
                .toArray();
        latest = misfit.at(start);
        lowest = latest;
    }

    static Minimum from(Misfit misfit, double[] position) {
        return holding(misfit, position, NONE);
    }

    static Minimum holding(Misfit misfit, double[] position, int coordinate) {
        return new Descent(misfit, position, coordinate).run(LEAST_GAIN);
    }

    static Trial roughly(Misfit misfit, double[] position) {
        return roughly(misfit, position, NONE);
    }

    static Trial roughly(Misfit misfit, double[] position, int held) {
        return new Descent(misfit, position, held).run(ROUGH_GAIN).trial();
    }

    private Minimum run(double leastGain) {
        if (free.length == 0 || !lowest.isAnswered()) {
            return new Minimum(lowest, true);
        }
        int points = lowest.residuals().length;
        double gain = Math.max(leastGain, Math.min(lowest.misfitError(), MOST_GAIN_IGNORED));
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(FIRST_STEP)
                    .withCostRelativeTolerance(gain / points)
                    .withParameterRelativeTolerance(Derivatives.step(lowest) / 1000)
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .lazyEvaluation(true)
                            .target(new double[points])
                            .start(shifted(lowest))
                            .parameterValidator(point -> point.map(value -> SHIFT + Trial.inCube(value - SHIFT)))
                            .maxEvaluations(MOST_EVALUATIONS)
                            .maxIterations(MOST_EVALUATIONS)
                            .build());
            return new Minimum(lowest, true);
        } catch (MaxCountExceededException | ConvergenceException gaveUp) {
            return new Minimum(lowest, false);
        }
    }

    @Override
    public RealVector computeValue(double[] point) {
        Trial trial = trial(point);
        return trial.isAnswered()
                ? new ArrayRealVector(trial.residuals())
                : new ArrayRealVector(lowest.residuals().length, REJECTED);
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
        Trial trial = trial(point);
        List<double[]> columns = Derivatives.at(misfit, trial, position(point), free);
        RealMatrix jacobian = new Array2DRowRealMatrix(trial.residuals().length, free.length);
        for (int n = 0; n < free.length; n++) {
            if (!pressesOnBound(trial, free[n], columns.get(n))) {
                jacobian.setColumn(n, columns.get(n));
            }
        }
        return jacobian;
    }

    // The optimiser knows no bounds. With a zero column it leaves the coordinate there, and fits the others.
    private static boolean pressesOnBound(Trial trial, int coordinate, double[] column) {
        double slope = new ArrayRealVector(column, false).dotProduct(new ArrayRealVector(trial.residuals(), false));
        return trial.at(coordinate) == (slope > 0 ? 0 : 1);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    private Trial trial(double[] point) {
        if (!Arrays.equals(point, shifted(latest))) {
            latest = misfit.at(position(point));
            lowest = latest.misfit() < lowest.misfit() ? latest : lowest;
        }
        return latest;
    }

    private double[] shifted(Trial trial) {
        return Arrays.stream(free)
                .mapToDouble(coordinate -> SHIFT + trial.at(coordinate))
                .toArray();
    }

    private double[] position(double[] point) {
        double[] position = start.clone();
        for (int n = 0; n < free.length; n++) {
            position[free[n]] = point[n] - SHIFT;
        }
        return position;
    }
}
