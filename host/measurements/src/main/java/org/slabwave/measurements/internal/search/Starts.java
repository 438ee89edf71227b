package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Where descents begin: at the given start, then at the best of an even sample of the cube, kept apart. */
final class Starts {
    private static final int SAMPLES_PER_START_AND_COORDINATE = 4;
    private static final int SAMPLES_AT_ONCE = 8;

    private Starts() {}

    static List<double[]> choose(Misfit misfit, int count, DoubleConsumer progress) {
        List<double[]> chosen = new ArrayList<>(List.of(misfit.start()));
        int[] searched = IntStream.range(0, misfit.start().length)
                .filter(coordinate -> coordinate != misfit.offset().orElse(-1))
                .toArray();
        if (searched.length == 0) {
            return chosen;
        }
        // Half the spacing that the starts would have on an even grid.
        double leastDistance = Math.pow(count, -1.0 / searched.length) / 2;
        for (Trial trial : sample(misfit, searched, count - 1, progress)) {
            double[] place = part(trial.position(), searched);
            if (chosen.size() < count
                    && chosen.stream()
                            .allMatch(other -> MathArrays.distance(place, part(other, searched)) > leastDistance)) {
                chosen.add(trial.position());
            }
        }
        return chosen;
    }

    /** Those that have an answer, best first. */
    private static List<Trial> sample(Misfit misfit, int[] searched, int starts, DoubleConsumer progress) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(searched.length);
        int size = SAMPLES_PER_START_AND_COORDINATE * starts * searched.length;
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < size) {
            trials.addAll(misfit.at(Stream.generate(() -> position(sobol.nextVector(), searched, misfit))
                    .limit(Math.min(SAMPLES_AT_ONCE, size - trials.size()))
                    .toList()));
            progress.accept((double) trials.size() / size);
        }
        return trials.stream()
                .filter(Trial::isAnswered)
                .sorted(Trial.BEST_FIRST)
                .toList();
    }

    private static double[] position(double[] sample, int[] searched, Misfit misfit) {
        double[] position = new double[misfit.start().length];
        Arrays.fill(position, Double.NaN);
        for (int n = 0; n < searched.length; n++) {
            position[searched[n]] = sample[n];
        }
        return position;
    }

    private static double[] part(double[] position, int[] coordinates) {
        return Arrays.stream(coordinates).mapToDouble(n -> position[n]).toArray();
    }
}
