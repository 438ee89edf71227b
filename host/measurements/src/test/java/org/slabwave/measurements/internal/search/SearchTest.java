package org.slabwave.measurements.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.slabwave.measurements.internal.search.IntervalEnd.Cause;

class SearchTest {
    private static final Curves.Formula LINE = (p, x) -> 60 * p[0] + 40 * p[1] * x;

    private static Curves noisy(Curves.Formula formula, double... truth) {
        return Curves.noisy(formula, truth, 0, new Random(4));
    }

    private static double width(Profile profile) {
        return profile.high().trial().at(profile.coordinate())
                - profile.low().trial().at(profile.coordinate());
    }

    private static SimpleRegression regression(Curves curves) {
        SimpleRegression regression = new SimpleRegression();
        for (int point = 0; point < Curves.POINTS; point++) {
            regression.addData(Curves.x(point), curves.measured().get(point));
        }
        return regression;
    }

    /** The interval is a little wider than Student's, since 40 points cannot rule out all correlation. */
    @Test
    void aLineWithIndependentNoiseIsTheTextbookRegression() {
        Random random = new Random(1);
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        for (int set = 0; set < 20; set++) {
            Curves curves = Curves.noisy(LINE, new double[] {0.45, 0.6}, 0, random);
            Findings findings = curves.search();
            SimpleRegression regression = regression(curves);
            assertEquals(1, 40 * findings.best().at(1) / regression.getSlope(), 1e-3);
            assertEquals(List.of(), findings.rivals());
            ratios.addValue(40 * width(findings.profiles().get(1)) / (2 * regression.getSlopeConfidenceInterval()));
        }
        assertTrue(ratios.getMin() > 0.99 && ratios.getPercentile(50) < 1.4, ratios::toString);
    }

    @Test
    void aMinimumBeyondABoundStopsThereAndTheRestIsFittedToThat() {
        Curves curves = noisy(LINE, 0.45, 1.3);
        Findings findings = curves.search();
        double mean =
                curves.measured().stream().mapToDouble(value -> value).average().orElseThrow();
        assertEquals(1, findings.best().at(1));
        assertEquals(1, findings.best().at(0) / ((mean - 40 * 0.5) / 60), 1e-3);
        assertEquals(Cause.BOUND, findings.profiles().get(1).high().cause());
        assertEquals(Cause.MISFIT, findings.profiles().get(1).low().cause());
    }

    @Test
    void aMirrorImageIsARivalAndTheIntervalSpansBoth() {
        Findings findings = noisy((p, x) -> 300 * Math.pow(p[0] - 0.5, 2), 0.8).search();
        assertEquals(1, findings.rivals().size());
        assertEquals(1, findings.best().at(0) + findings.rivals().get(0).at(0), 1e-3);
        assertTrue(width(findings.profiles().get(0)) > 0.58);
    }

    @Test
    void aFlatValleyIsATradeOffAndHasNoRivals() {
        Findings findings = noisy((p, x) -> 100 * p[0] * p[1], 0.5, 0.6).search();
        assertEquals(List.of(), findings.rivals());
        assertTrue(findings.profiles().get(0).carries(findings.profiles().get(1)));
        assertEquals(Cause.BOUND, findings.profiles().get(0).high().cause());
        assertEquals(1, findings.profiles().get(0).low().trial().at(0) / 0.3, 0.06);

        Findings apart =
                noisy((p, x) -> 60 * p[0] + 40 * p[1] * (x - 0.5), 0.5, 0.6).search();
        assertFalse(apart.profiles().get(0).carries(apart.profiles().get(1)));
    }

    @Test
    void anIntervalThatRunsIntoValuesWithNoAnswerSaysSo() {
        IntervalEnd high = noisy((p, x) -> p[0] > 0.5 ? Double.NaN : p[0], 0.4)
                .search()
                .profiles()
                .get(0)
                .high();
        assertEquals(Cause.NO_ANSWER, high.cause());
        assertEquals("declined", high.reason());
        assertEquals(1, high.trial().at(0) / 0.5, 0.03);
    }

    /** An error of 5 dB at every point can move a level by 5 dB, however many points there are. */
    @Test
    void theModelsOwnErrorWidensAnInterval() {
        Findings findings = noisy((p, x) -> 60 * p[0], 0.5).withModelError(5).search();
        assertEquals(1, 60 * width(findings.profiles().get(0)) / (2 * 5), 0.05);
    }

    @Test
    void aMisfitThatKeepsFallingIsNotCalledConverged() {
        int[] calls = {0};
        // As from a solver whose answers drift.
        Curves.Formula drifting = (p, x) -> 60 * p[0] * x + 1e5 / Math.sqrt(1 + calls[0]++ / Curves.POINTS);
        Curves steady = noisy(LINE, 0, 0.5);
        assertFalse(new Curves(drifting, steady.measured(), 1, 0).search().hasConverged());
    }
}
