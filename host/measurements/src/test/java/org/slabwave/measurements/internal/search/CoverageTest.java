package org.slabwave.measurements.internal.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Of 100 intervals that each hold the truth 95 times in 100, fewer than 88 do so once in 700 trials. */
class CoverageTest {
    private static final double[] TRUTH = {0.45, 0.6};
    private static final Map<String, Curves.Formula> FORMULAS = Map.of(
            "line", (p, x) -> 60 * p[0] + 40 * p[1] * x,
            "ripples", (p, x) -> 60 * p[0] + 4 * Math.exp(-8 * x) * Math.sin(60 * p[1] * (1 + 2 * x)));

    @ParameterizedTest
    @CsvSource({"line, 0", "line, 0.85", "ripples, 0.5"})
    void intervalsHoldTheTruth(String formula, double correlation) {
        Random random = new Random(95);
        int[] held = new int[TRUTH.length];
        for (int set = 0; set < 100; set++) {
            Findings findings = Curves.noisy(FORMULAS.getOrDefault(formula, (p, x) -> 0), TRUTH, correlation, random)
                    .search();
            for (Profile profile : findings.profiles()) {
                int n = profile.coordinate();
                held[n] += profile.low().trial().at(n) <= TRUTH[n]
                                && TRUTH[n] <= profile.high().trial().at(n)
                        ? 1
                        : 0;
            }
        }
        assertTrue(Arrays.stream(held).allMatch(count -> count >= 88), Arrays.toString(held));
    }
}
