package org.slabwave.measurements.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A trial may take seconds, so the search must show its progress and keep accuracy for where it counts. */
class SearchEffortTest {
    private static Curves noisy(Curves.Formula formula, double... truth) {
        return Curves.noisy(formula, truth, 0, new Random(4));
    }

    /** Records its trials, and leaves rough ones to the curves themselves. */
    private record Recorded(Curves curves, List<Trial> trials) implements Misfit {
        @Override
        public double[] start() {
            return curves.start();
        }

        @Override
        public OptionalInt offset() {
            return curves.offset();
        }

        @Override
        public Misfit rough() {
            return curves;
        }

        @Override
        public List<Trial> at(List<double[]> positions) {
            List<Trial> found = curves.at(positions);
            trials.addAll(found);
            return found;
        }
    }

    /** With no ripples the search is far shorter than is usual, and with them it is longer. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 4})
    void progressRisesAtEveryStepAndIsWithinAFactorOfThree(double rippleDb) {
        int[] values = {0};
        Curves curves = noisy(
                (p, x) -> {
                    values[0]++;
                    return 60 * p[0] + 40 * p[1] * x + rippleDb * Math.exp(-8 * x) * Math.sin(60 * p[1] * (1 + 2 * x));
                },
                0.45,
                0.6);
        List<double[]> reports = new ArrayList<>();
        new Search(curves, Curves.LINE, 8, fraction -> reports.add(new double[] {fraction, values[0]})).run();
        for (int n = 1; n < reports.size(); n++) {
            double[] report = reports.get(n);
            assertTrue(report[0] > reports.get(n - 1)[0]);
            assertTrue(report[1] - reports.get(n - 1)[1] <= 8 * Curves.POINTS);
            // Until the first descents have ended, the estimate knows nothing of the problem.
            if (report[1] > values[0] / 3.0) {
                assertEquals(0, Math.log(report[0] * values[0] / report[1]), Math.log(3));
            }
        }
        assertEquals(1, reports.get(reports.size() - 1)[0]);
    }

    /** The start is at 0.3. At 0.6 every residual is 12 dB. */
    @Test
    void valuesFarFromAnyGoodFitAreTriedOnlyRoughly() {
        Recorded misfit = new Recorded(noisy((p, x) -> 60 * p[0], 0.4), new ArrayList<>());
        new Search(misfit, Curves.LINE, 8, fraction -> {}).run();
        assertTrue(misfit.trials.stream().allMatch(trial -> Math.abs(trial.at(0) - 0.4) < 0.2));
    }
}
