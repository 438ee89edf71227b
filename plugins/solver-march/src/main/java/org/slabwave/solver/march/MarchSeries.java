package org.slabwave.solver.march;

import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.march.mesh.Grading;
import org.slabwave.solver.march.propagation.ChannelSamples;

/**
 * Marches ever more finely until two marches in a row agree at most receivers. The finer is the answer, and their
 * difference is part of its error.
 */
final class MarchSeries {
    // A next march that is dearer than this is worth it only for a larger difference.
    private static final double SMALL_WORK = 1e6;
    private static final double LOOSEST_AGREEMENT = 0.3;
    // While steep waves are still left out, a difference that shrinks faster than this may be chance.
    private static final double FASTEST_CONVERGENCE = 6;
    // Two waves of one size differ by at most this, so a larger difference says no more.
    private static final double UNRELATED_DIFFERENCE = 2;

    private final Marches marches;
    private final Diagnostic.Builder history = Diagnostic.builder("Marches", Diagnostic.Shape.TABLE)
            .column("steepest wave at the source", "°")
            .column("further out", "°")
            .column("elements solved", "")
            .column("change at most receivers", "")
            .column("growth of elements with height", "");
    private Grading grading;
    private List<ChannelSamples> samples;
    private double change;
    private double doubt;

    MarchSeries(Marches marches, double tolerance, SolverContext context) {
        this.marches = marches;
        ResolutionSeries series = new ResolutionSeries(marches);
        grading = series.get(0);
        samples = marches.run(marches.profile, grading, false, done -> {});
        record(Double.NaN);
        int count = 0;
        do {
            // The number of marches is not known ahead, so each takes half of the progress that is left.
            double left = Math.pow(0.5, count);
            List<ChannelSamples> coarse = samples;
            grading = series.get(++count);
            samples = marches.run(marches.profile, grading, true, done -> context.progress(1 - left * (1 - done / 2)));
            double difference = addDifferences(coarse);
            doubt = grading.rest().level() > 0
                    ? Math.max(0, Math.min(change, UNRELATED_DIFFERENCE) / FASTEST_CONVERGENCE - difference)
                    : 0;
            change = difference + doubt;
            record(difference);
        } while (isWorthRefining(series, count + 1, tolerance));
        if (!(change <= Math.max(tolerance, LOOSEST_AGREEMENT))) {
            context.warn("march: the two finest marches differ by " + NumberText.of(100 * LOOSEST_AGREEMENT)
                    + "% or more at many receivers; see the error of each");
        }
    }

    /** A change that is not a number counts as no agreement. */
    private boolean isWorthRefining(ResolutionSeries series, int next, double tolerance) {
        if (change <= Math.max(tolerance, Marches.CLOSEST_AGREEMENT) || !series.has(next)) {
            return false;
        }
        return !(change <= Marches.CLOSEST_AGREEMENT * Math.sqrt(marches.work(series.get(next)) / SMALL_WORK));
    }

    private double addDifferences(List<ChannelSamples> coarse) {
        double[] weights = marches.launch.weights();
        return marches.atAgreeingPlaces(place -> {
            double largest = 0;
            for (int channel = 0; channel < samples.size(); channel++) {
                largest = Math.max(
                        largest, weights[channel] * samples.get(channel).addDifference(coarse.get(channel), place));
            }
            return largest;
        });
    }

    private void record(double difference) {
        history.row(
                Math.toDegrees(Math.asin(grading.climb().carriedSine())),
                Math.toDegrees(Math.asin(grading.rest().carriedSine())),
                marches.work(grading),
                difference,
                grading.rest().growth());
    }

    Grading grading() {
        return grading;
    }

    /** A relative error to add everywhere, if the last two marches agreed too suddenly. */
    double doubt() {
        return doubt;
    }

    List<ChannelSamples> samples() {
        return samples;
    }

    Diagnostic history() {
        return history.build();
    }
}
