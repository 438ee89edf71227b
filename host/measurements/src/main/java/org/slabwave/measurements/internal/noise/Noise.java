package org.slabwave.measurements.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The noise that a fit's residuals suggest. A few dozen points cannot fix a correlation length, and taking the likeliest
 * one would make intervals too narrow. So this keeps many models of Gaussian noise, each weighted by its restricted
 * likelihood, which allows for the part of the noise that the fit has absorbed.
 */
public final class Noise {
    private static final double CONFIDENCE = 0.95;

    /** The shares of the variance that may be correlated. None is 1, since two points may be at one place. */
    private static final double[] SHARES = {0.35, 0.7, 0.98};

    private static final double LENGTH_RATIO = 2.5;
    private static final int MOST_LENGTHS = 12;

    /** A model that is this much less likely than another, in natural logarithms, cannot move a 95% limit. */
    private static final double NEGLIGIBLE_LOG_WEIGHT = 10;

    /** A sensitivity adds nothing if less than this share of it is new. */
    private static final double DEPENDENT_SHARE = 1e-6;

    private record Model(Correlation correlation, double variance, double logWeight) {}

    private final double[] residuals;
    private final List<double[]> absorbed = new ArrayList<>();
    private final List<Model> models = new ArrayList<>();
    private final TDistribution student;
    private final double[] weights;
    private double highestLogWeight = Double.NEGATIVE_INFINITY;

    /**
     * Weighs the models. Beforehand, independent noise is as likely as all the others together.
     *
     * @param sensitivities the directions in which the fit could move the residuals, such as their derivatives
     */
    public Noise(List<Layout> layouts, double[] residuals, List<double[]> sensitivities) {
        this.residuals = residuals.clone();
        for (double[] sensitivity : sensitivities) {
            double[] rest = Vectors.remainder(sensitivity, absorbed);
            if (Vectors.length(rest) > DEPENDENT_SHARE * Vectors.length(sensitivity)) {
                absorbed.add(Vectors.unit(rest));
            }
        }
        student = new TDistribution(null, residuals.length - absorbed.size());
        consider(Correlation.none(layouts.get(0)), 1);
        for (Layout layout : layouts) {
            double[] lengths = lengths(layout);
            for (double length : lengths) {
                for (double share : SHARES) {
                    consider(
                            new Correlation(layout, length, share),
                            1.0 / (layouts.size() * lengths.length * SHARES.length));
                }
            }
        }
        double[] relative = models.stream()
                .mapToDouble(model -> Math.exp(model.logWeight - highestLogWeight))
                .toArray();
        double total = Arrays.stream(relative).sum();
        weights = Arrays.stream(relative).map(weight -> weight / total).toArray();
    }

    /** From the whole extent of the points down to the spacing of close ones. */
    private static double[] lengths(Layout layout) {
        double[] separations = layout.separations();
        if (separations.length == 0) {
            return new double[] {1};
        }
        double shortest = separations[separations.length / 20] / LENGTH_RATIO;
        return DoubleStream.iterate(
                        separations[separations.length - 1],
                        length -> length > shortest,
                        length -> length / LENGTH_RATIO)
                .limit(MOST_LENGTHS)
                .toArray();
    }

    // The restricted likelihood is |R|^(-1/2) |XᵀR⁻¹X|^(-1/2) S^(-(n - p)/2), with S the generalised sum of squares.
    private void consider(Correlation correlation, double prior) {
        double logWeight = Math.log(prior) - correlation.logDeterminant() / 2;
        List<double[]> basis = new ArrayList<>();
        for (double[] direction : absorbed) {
            double[] rest = Vectors.remainder(correlation.whiten(direction), basis);
            logWeight -= Math.log(Vectors.length(rest));
            basis.add(Vectors.unit(rest));
        }
        double[] unexplained = Vectors.remainder(correlation.whiten(residuals), basis);
        double squares = Math.max(Vectors.dot(unexplained, unexplained), Double.MIN_NORMAL);
        double freedom = student.getDegreesOfFreedom();
        logWeight -= freedom / 2 * Math.log(squares);
        models.add(new Model(correlation, squares / freedom, logWeight));
        highestLogWeight = Math.max(highestLogWeight, logWeight);
        models.removeIf(model -> model.logWeight < highestLogWeight - NEGLIGIBLE_LOG_WEIGHT);
    }

    /** The size within which the noise's component along this unit vector stays, 95 times in 100. */
    public double limit(double[] direction) {
        double[] scales = models.stream()
                .mapToDouble(model -> Math.sqrt(model.variance * model.correlation.variance(direction)))
                .toArray();
        double largest = Arrays.stream(scales).max().orElseThrow();
        // Student's 97.5% point is 12.7 for one degree of freedom, and less for more.
        double mostScales = 13;
        return largest
                * new BrentSolver(1e-4, 1e-9)
                        .solve(200, multiple -> within(multiple * largest, scales) - CONFIDENCE, 0, mostScales);
    }

    private double within(double size, double[] scales) {
        double probability = 0;
        for (int n = 0; n < scales.length; n++) {
            probability += weights[n] * (2 * student.cumulativeProbability(size / scales[n]) - 1);
        }
        return probability;
    }

    /** The number of independent points whose mean would vary as little as that of these points. */
    public double independentPoints() {
        double[] mean = new double[residuals.length];
        Arrays.fill(mean, 1.0 / residuals.length);
        double logVariance = 0;
        for (int n = 0; n < weights.length; n++) {
            logVariance += weights[n] * Math.log(models.get(n).correlation.variance(mean));
        }
        return Math.exp(-logVariance);
    }
}
