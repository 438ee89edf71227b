package org.slabwave.measurements.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.math3.util.MathArrays;

/** A position and its residuals, or the reason why it has none. */
public final class Trial {
    public static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::misfit);

    /** Predictions that have moved by this RMS, in decibels, lie beyond the ripples round a minimum. */
    private static final double FAR_DB = 4;

    private final double[] position;
    private final double[] residuals;
    private final double[] errors;
    private final double misfit;
    private final String reason;

    private Trial(double[] position, double[] residuals, double[] errors, double misfit, String reason) {
        this.position = position.clone();
        this.residuals = residuals;
        this.errors = errors;
        this.misfit = misfit;
        this.reason = reason;
    }

    /** Keeps the arrays of the residuals, and of how far each may be out by the model's own error. */
    public static Trial of(double[] position, double[] residuals, double[] errors) {
        double squares = 0;
        for (double residual : residuals) {
            squares += residual * residual;
        }
        return new Trial(position, residuals, errors, squares, "");
    }

    public static Trial unanswered(double[] position, String reason) {
        return new Trial(position, new double[0], new double[0], Double.POSITIVE_INFINITY, reason);
    }

    /** This trial at a position that differs only in the offset, which is taken from every residual. */
    public Trial lessOffset(double[] other, double offset) {
        return isAnswered()
                ? of(
                        other,
                        Arrays.stream(residuals)
                                .map(residual -> residual - offset)
                                .toArray(),
                        errors)
                : unanswered(other, reason);
    }

    /** A copy. */
    public double[] position() {
        return position.clone();
    }

    public double at(int coordinate) {
        return position[coordinate];
    }

    /** The mean residual; NaN if there is no answer. */
    public double mean() {
        return Arrays.stream(residuals).average().orElse(Double.NaN);
    }

    public double rms() {
        return Math.sqrt(misfit / residuals.length);
    }

    /** The sum of the squared residuals; infinite if there is no answer. */
    double misfit() {
        return misfit;
    }

    boolean isFarWorseThan(Trial other) {
        return rms() >= Math.hypot(other.rms(), FAR_DB);
    }

    boolean isAnswered() {
        return Double.isFinite(misfit);
    }

    String reason() {
        return reason;
    }

    double[] residuals() {
        return residuals;
    }

    double[] errors() {
        return errors;
    }

    /** These residuals less another trial's. */
    double[] change(Trial other) {
        return MathArrays.ebeSubtract(residuals, other.residuals);
    }

    /** The length of that change. */
    double distance(Trial other) {
        return MathArrays.distance(residuals, other.residuals);
    }

    /** How far the model's error, with random signs, moves the misfit: in multiples of the noise's variance. */
    double misfitError() {
        return misfit == 0 ? 0 : 2 * medianError() * Math.sqrt(residuals.length) / rms();
    }

    double medianError() {
        return Arrays.stream(errors).sorted().toArray()[errors.length / 2];
    }

    /** The position at this fraction of the way to another trial's, kept within the cube. */
    double[] towards(Trial other, double fraction) {
        double[] between = new double[position.length];
        Arrays.setAll(between, n -> inCube(position[n] + fraction * (other.position[n] - position[n])));
        return between;
    }

    /** The position on the line from an earlier trial through this one, at which a coordinate has this value. */
    double[] ahead(Trial before, int coordinate, double value) {
        double run = at(coordinate) - before.at(coordinate);
        double[] ahead = run == 0 ? position() : before.towards(this, (value - before.at(coordinate)) / run);
        ahead[coordinate] = value;
        return ahead;
    }

    static double inCube(double coordinate) {
        return Math.max(0, Math.min(coordinate, 1));
    }
}
