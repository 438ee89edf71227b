package org.slabwave.measurements.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;

/** Where descents begin: at the given start, then at the best of an even sample of the cube, kept apart. */
final class Starts {
    private static final int SAMPLES_PER_START_AND_COORDINATE = 4;
    private static final int SAMPLES_AT_ONCE = 8;

    /** Rough descents that end this close in every coordinate have found one minimum. */
    private static final double SAME_END = 0.01;

    private Starts() {}

    /** The other starts, which make at most this count with the given one. */
    static List<double[]> besideGiven(Misfit misfit, int count) {
        List<double[]> chosen = new ArrayList<>(List.of(misfit.start()));
        int[] searched = misfit.searched();
        if (searched.length == 0) {
            return List.of();
        }
        // Half the spacing that the starts would have on an even grid.
        double leastDistance = Math.pow(count, -1.0 / searched.length) / 2;
        for (Trial trial : sample(misfit, searched, count)) {
            double[] place = part(trial.position(), searched);
            if (chosen.size() < count
                    && chosen.stream()
                            .allMatch(other -> MathArrays.distance(place, part(other, searched)) > leastDistance)) {
                chosen.add(trial.position());
            }
        }
        return chosen.subList(1, chosen.size());
    }

    /** Of the ends of rough descents, those that differ and might be the best or its rivals. Best first. */
    static List<Trial> worthRefining(List<Trial> ends, Trial bestKnown) {
        List<Trial> sorted =
                ends.stream().filter(Trial::isAnswered).sorted(Trial.BEST_FIRST).toList();
        List<Trial> chosen = new ArrayList<>();
        for (Trial end : sorted) {
            boolean isNew = chosen.stream()
                    .allMatch(other -> MathArrays.distanceInf(end.position(), other.position()) > SAME_END);
            if (isNew && !end.isFarWorseThan(bestKnown) && !end.isFarWorseThan(sorted.get(0))) {
                chosen.add(end);
            }
        }
        return chosen;
    }

    static int sampleSize(int starts, int searchedCoordinates) {
        return SAMPLES_PER_START_AND_COORDINATE * (starts - 1) * searchedCoordinates;
    }

    /** Those that have an answer, best first. */
    private static List<Trial> sample(Misfit misfit, int[] searched, int starts) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(searched.length);
        int size = sampleSize(starts, searched.length);
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < size) {
            trials.addAll(misfit.at(Stream.generate(() -> position(sobol.nextVector(), searched, misfit))
                    .limit(Math.min(SAMPLES_AT_ONCE, size - trials.size()))
                    .toList()));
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
