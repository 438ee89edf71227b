package org.slabwave.measurements.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.slabwave.measurements.internal.noise.Layout;

/** A formula in place of a solver, at points evenly spaced from x = 0 to 1, so that a fit takes milliseconds. */
record Curves(Formula formula, List<Double> measured, int coordinates, double modelError) implements Misfit {
    static final int POINTS = 40;
    static final List<Layout> LINE = List.of(new Layout(
            IntStream.range(0, POINTS).mapToObj(n -> new double[] {x(n)}).toArray(double[][]::new), new int[POINTS]));

    /** NaN where there is no answer. */
    interface Formula {
        double at(double[] position, double x);
    }

    static double x(int point) {
        return point / (POINTS - 1.0);
    }

    /** With 2 dB of noise, which has this correlation from each point to the next. */
    static Curves noisy(Formula formula, double[] truth, double correlation, Random random) {
        Double[] measured = new Double[POINTS];
        double noise = random.nextGaussian();
        for (int point = 0; point < POINTS; point++) {
            measured[point] = formula.at(truth, x(point)) + 2 * noise;
            noise = correlation * noise + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        }
        return new Curves(formula, List.of(measured), truth.length, 0);
    }

    Curves withModelError(double error) {
        return new Curves(formula, measured, coordinates, error);
    }

    Findings search() {
        return new Search(this, LINE, 8, fraction -> {}).run();
    }

    @Override
    public double[] start() {
        double[] start = new double[coordinates];
        Arrays.fill(start, 0.3);
        return start;
    }

    @Override
    public OptionalInt offset() {
        return OptionalInt.empty();
    }

    @Override
    public List<Trial> at(List<double[]> positions) {
        return positions.stream().map(this::trial).toList();
    }

    private Trial trial(double[] position) {
        double[] residuals = new double[POINTS];
        double[] errors = new double[POINTS];
        Arrays.setAll(residuals, point -> measured.get(point) - formula.at(position, x(point)));
        Arrays.fill(errors, modelError);
        return Double.isNaN(residuals[0])
                ? Trial.unanswered(position, "declined")
                : Trial.of(position, residuals, errors);
    }
}
