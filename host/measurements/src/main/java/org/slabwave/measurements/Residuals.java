package org.slabwave.measurements;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Summary;

/**
 * A scenario's predictions beside measurements, point by point in their order. A residual is the measured value less the
 * predicted one. Points with no prediction count in no statistic. Immutable.
 */
public final class Residuals {
    /** What the solver says of one point. */
    record Prediction(
            double frequencyHz, double sourceHeightM, double valueDb, double error, String solver, String note) {}

    private final Measurements measurements;
    private final Scenario scenario;
    private final List<Prediction> predictions;
    private final List<Summary> summaries;
    private final double offsetDb;

    Residuals(
            Measurements measurements,
            Scenario scenario,
            List<Prediction> predictions,
            List<Summary> summaries,
            double offsetDb) {
        this.measurements = measurements;
        this.scenario = scenario;
        this.predictions = predictions;
        this.summaries = summaries;
        this.offsetDb = offsetDb;
    }

    Residuals withOffset(double calibrationDb) {
        return new Residuals(measurements, scenario, predictions, summaries, calibrationDb);
    }

    /** These residuals, less the points for which others have no prediction. */
    Residuals limitedTo(Residuals others) {
        List<Prediction> kept = IntStream.range(0, predictions.size())
                .mapToObj(point -> (Double.isNaN(others.predictedDb(point)) ? others : this).predictions.get(point))
                .toList();
        return new Residuals(measurements, scenario, kept, summaries, offsetDb);
    }

    /** What was measured, and where. */
    public Measurements measurements() {
        return measurements;
    }

    /** The scenario that made the predictions. */
    public Scenario scenario() {
        return scenario;
    }

    /** A point's frequency: its own, or the scenario's. */
    public double frequencyHz(int point) {
        return predictions.get(point).frequencyHz;
    }

    /** The source's height for a point: its own, or the scenario's. */
    public double sourceHeightM(int point) {
        return predictions.get(point).sourceHeightM;
    }

    /** The prediction, with any fitted offset added; NaN if there is none, and then the {@link #note} says why. */
    public double predictedDb(int point) {
        return predictions.get(point).valueDb + offsetDb;
    }

    /** The measured value less the predicted one; NaN if there is no prediction. */
    public double residualDb(int point) {
        return measurements.valueDb(point) - predictedDb(point);
    }

    /** The solver's estimate of its error, relative to the component measured. At 1 or more no digit is good. */
    public double error(int point) {
        return predictions.get(point).error;
    }

    /** The solver that answered; empty if none did. */
    public String solver(int point) {
        return predictions.get(point).solver;
    }

    /** Why a point has no prediction, or what to know about it; often empty. */
    public String note(int point) {
        return predictions.get(point).note;
    }

    /** How many points have a prediction. */
    public int count() {
        return answered().length;
    }

    /** The mean residual; NaN if no point has a prediction. */
    public double meanDb() {
        return residualsDb().average().orElse(Double.NaN);
    }

    /** The residuals' RMS deviation from their mean. */
    public double deviationDb() {
        return rmsAbout(meanDb());
    }

    /** The RMS residual, whose square is the sum of the squares of the mean and the deviation. */
    public double rmsDb() {
        return rmsAbout(0);
    }

    /** Whether every point has a prediction, and none missed a tolerance that its solver promises. */
    public boolean isComplete() {
        return count() == measurements.size() && summaries.stream().allMatch(Summary::isComplete);
    }

    /** One line each: on points with no prediction, on the solver's error, and from media and solvers. Show them. */
    public List<String> warnings() {
        return ResidualWarnings.of(this, summaries);
    }

    /** How the solvers fared: a summary for each frequency and source height. */
    public List<Summary> summaries() {
        return summaries;
    }

    /** The points that have a prediction. */
    int[] answered() {
        return IntStream.range(0, predictions.size())
                .filter(point -> !Double.isNaN(predictedDb(point)))
                .toArray();
    }

    /** How far the true field may lie above the predicted one. */
    double errorDb(int point) {
        return 20 * Math.log10(1 + error(point));
    }

    private DoubleStream residualsDb() {
        return Arrays.stream(answered()).mapToDouble(this::residualDb);
    }

    private double rmsAbout(double centreDb) {
        return Math.sqrt(residualsDb()
                .map(residualDb -> (residualDb - centreDb) * (residualDb - centreDb))
                .average()
                .orElse(Double.NaN));
    }
}
