package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Reach.Crossing;
import org.slabwave.composer.Reach.Outcome;
import org.slabwave.composer.Summary;

/** The search on fields that are formulas in range, whose crossings follow from the formulas. The threshold is 1 V/m. */
class ReachTest extends ComposerFixture {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final FakeSolver solver = add(new FakeSolver("formula", 1));
    private final AtomicInteger solves = new AtomicInteger();
    private Summary summary;

    private static Scenario.Builder span(double fromM, double toM) {
        return line(2).receivers(Receivers.polar(Axis.of(fromM, toM), Axis.of(2)))
                .threshold(new Threshold.ElectricField(1));
    }

    /** A point is declined where the field is NaN. */
    private Reach reach(Scenario.Builder scenario, DoubleUnaryOperator field, DoubleUnaryOperator error) {
        solves.set(0);
        solver.solve = (problem, context) -> {
            solves.incrementAndGet();
            return FakeSolver.each((block, point) -> {
                double value = field.applyAsDouble(block.rangeM(point));
                block.set(point, FieldComponent.EZ, value, 0);
                block.setError(point, error.applyAsDouble(block.rangeM(point)));
                if (Double.isNaN(value)) {
                    block.decline(point, "too hard");
                }
            });
        };
        return all(scenario).get(0);
    }

    private Reach reach(Scenario.Builder scenario, DoubleUnaryOperator field) {
        return reach(scenario, field, r -> 0);
    }

    private List<Reach> all(Scenario.Builder scenario) {
        List<Reach> found = new ArrayList<>();
        summary = composer.reach(scenario.build(), threads(2), found::add);
        return found;
    }

    private static void assertFound(double expectedM, Crossing crossing) {
        assertEquals(Outcome.FOUND, crossing.outcome());
        assertEquals(1, crossing.rangeM() / expectedM, 1e-3);
    }

    private static void assertSpan(double lowM, double highM, Crossing crossing) {
        assertTrue(crossing.lowM() <= lowM && crossing.lowM() >= 0.999 * lowM, crossing::toString);
        assertTrue(crossing.highM() >= highM && crossing.highM() <= 1.001 * highM, crossing::toString);
    }

    @Test
    void aFallingFieldTakesTwoSolvesAndItsErrorGivesTheSpan() {
        Reach reach = reach(span(0, 1e6), r -> 1234 / r, r -> 0.2);
        assertFound(1234, reach.first());
        assertEquals(reach.first(), reach.last());
        assertSpan(0.8 * 1234, 1.2 * 1234, reach.first());
        assertEquals(2, solves.get());
        assertEquals("", reach.note());
        assertTrue(summary.isComplete() && summary.warnings().isEmpty());
    }

    @Test
    void beyondTheLastRangeAndNowhereAreAnswers() {
        Reach beyond = reach(span(10, 1000), r -> 1234 / r);
        assertEquals(Outcome.BEYOND_LAST_RANGE, beyond.first().outcome());
        assertEquals(Double.NaN, beyond.last().rangeM());
        assertSpan(1000, INFINITY, beyond.last());
        assertSpan(617, INFINITY, reach(span(10, 1000), r -> 1234 / r, r -> 0.5).first());
        Reach nowhere = reach(span(2000, 9000), r -> 1234 / r);
        assertEquals(Outcome.NOWHERE, nowhere.first().outcome());
        assertSpan(0, 2000, nowhere.last());
        assertTrue(summary.isComplete());
        assertMentions(reach(span(5, 5), r -> 2).note(), "only one range");
        assertMentions(reach(span(0, 0), r -> 0).note(), "zero");
    }

    @Test
    void aFieldThatStartsBelowSaysSo() {
        Reach reach = reach(span(1, 1e4), r -> Math.min(r / 50, 700 / r));
        assertFound(700, reach.first());
        assertMentions(reach.note(), "starts below", "near 50");
    }

    @Test
    void findsANullFarNarrowerThanTheAccuracy() {
        Reach reach = reach(span(10, 1e5), r -> 1e5 * (r - 321.7) / r);
        assertFound(321.7, reach.first());
        assertEquals(Outcome.BEYOND_LAST_RANGE, reach.last().outcome());
    }

    /** Two waves of strengths 1 and b, falling as 1/r, that beat every 0.03% to 30% of the range that is sought. */
    @Test
    void findsTheFirstNullAndTheLastPeakOfABeatAsADenseSweepDoes() {
        Random random = new Random(12);
        for (int trial = 0; trial < 20; trial++) {
            double beatM = 0.3 * Math.pow(1000, random.nextDouble());
            double b = 0.9 * Math.pow(0.03, random.nextDouble());
            double phase = 2 * Math.PI * random.nextDouble();
            DoubleUnaryOperator field =
                    r -> 1000 / r * Math.sqrt(1 + b * b + 2 * b * Math.cos(2 * Math.PI * r / beatM + phase));
            double stepM = Math.min(0.01, beatM / 500);
            double firstM = 1000 * (1 - b);
            while (field.applyAsDouble(firstM) >= 1) {
                firstM += stepM;
            }
            double lastM = 1000 * (1 + b);
            while (field.applyAsDouble(lastM) < 1) {
                lastM -= stepM;
            }
            Reach reach = reach(span(10, 1e4), field);
            if (summary.isComplete()) {
                assertFound(firstM, reach.first());
                assertFound(lastM, reach.last());
            } else {
                assertTrue(beatM < 0.6, "only thousands of beats may use up the samples");
                assertTrue(reach.first().lowM() <= firstM && reach.last().highM() >= lastM, reach::toString);
            }
        }
    }

    @Test
    void findsAShortSectionWhereTheFieldRecovers() {
        Site site = Site.on(MediumSpec.air());
        Scenario.Builder path =
                span(10, 2e4).path(List.of(Section.of(1e4, site), Section.of(15, site), Section.of(1e4, site)));
        Reach reach = reach(path, r -> (r > 1e4 && r <= 10_015 ? 2e4 : 500) / r);
        assertFound(500, reach.first());
        assertFound(10_015, reach.last());
        assertEquals(2, solves.get());
    }

    @Test
    void valuesThatShiftBetweenSolvesCostNoMoreOfThem() {
        Reach reach = reach(span(10, 1e5), r -> (1 + 2e-3 * (solves.get() % 2)) * 1234 / r, r -> 0.05);
        assertEquals(1, reach.first().rangeM() / 1234, 3e-3);
        assertTrue(solves.get() <= 3, () -> solves + " solves");
    }

    @Test
    void aFallAmongDeclinedPointsOrValuesWithNoGoodDigitIsUnknown() {
        Reach declined = reach(span(10, 1e4), r -> r > 900 && r < 1500 ? Double.NaN : 1234 / r);
        assertEquals(Outcome.UNKNOWN, declined.first().outcome());
        assertSpan(900, 1500, declined.first());
        assertMentions(declined.note(), "from 900 m to 1.5 km", "too hard");
        assertEquals(1, summary.declinedPoints());
        Reach noDigit = reach(span(10, 1e4), r -> 1234 / r, r -> r > 900 ? 2 : 0);
        assertEquals(Outcome.UNKNOWN, noDigit.last().outcome());
        assertSpan(900, INFINITY, noDigit.last());
        assertMentions(noDigit.note(), "no good digit");
        Reach nearSource = reach(span(10, 1e4), r -> r < 1500 ? Double.NaN : 1234 / r, r -> r < 2000 ? 1 : 0);
        assertMentions(nearSource.note(), "too hard", "no good digit");
        assertEquals(Outcome.UNKNOWN, nearSource.first().outcome());
        assertSpan(0, 2000, nearSource.last());
    }

    @Test
    void gapsElsewhereWidenTheSpansAndAreNamed() {
        Reach reach = reach(span(10, 1e4), r -> r < 20 || (r > 100 && r < 200) || r > 9000 ? Double.NaN : 1234 / r);
        assertFound(1234, reach.first());
        assertSpan(100, 1234, reach.first());
        assertSpan(1234, INFINITY, reach.last());
        assertTrue(reach.hasGaps());
        assertMentions(reach.note(), "from 10 m to 20 m", "from 100 m", "to 10 km");
        assertMentions(summary.warnings().toString(), "no usable field");
    }

    @Test
    void aRippleTooFastToFollowIsAMissWithAWiderSpan() {
        Reach reach = reach(span(10, 1e4), r -> 1234 / r * (1 + 0.9 * Math.cos(1e6 * r)));
        assertEquals(1, summary.missedPoints());
        assertMentions(reach.note(), "ripples");
        assertTrue(reach.first().lowM() <= 123.4 && reach.last().highM() >= 1.9 * 1234, reach::toString);
    }

    @Test
    void aRefusalOrAMissingComponentIsUnknown() {
        Reach ofH = reach(span(10, 1e4).quantity(FieldQuantity.HZ).threshold(new Threshold.MagneticField(1)), r -> 2);
        assertEquals(Outcome.UNKNOWN, ofH.first().outcome());
        assertMentions(ofH.note(), "hz");
        assertMentions(summary.warnings().toString(), "component of H");
        solver.declining("not today");
        Reach refused = reach(span(10, 1e4), r -> 2);
        assertSpan(0, INFINITY, refused.first());
        assertMentions(refused.note(), "not today");
        assertFalse(summary.refusals().isEmpty());
    }

    @Test
    void answersEachRadialInOrderAndWithinThePath() {
        solver.solve = (problem, context) -> FakeSolver.each((block, point) -> {
            double strength = problem.stack().frequencyHz() + problem.source().heightM() + block.heightM(point);
            block.set(point, FieldComponent.EZ, strength * (2 + block.sinAzimuth(point)) / block.rangeM(point), 0);
            block.setError(point, block.rangeM(point) > 7777.7 ? 9 : 0);
        });
        List<Reach> found = all(span(1, 2)
                .frequenciesHz(Axis.of(1000, 2000))
                .source(Source.at(Axis.of(100, 200)))
                .receivers(Receivers.polar(Axis.of(7777.7, 10), Axis.linear(0, 345, 24), Axis.of(10, 20))));
        assertEquals(2 * 2 * 2 * 24, summary.points());
        for (int index = 0; index < summary.points(); index++) {
            Reach reach = found.get(index);
            double strength = 1110 + index / 96 * 1000 + index / 48 % 2 * 100 + index / 24 % 2 * 10;
            assertEquals(strength, reach.frequencyHz() + reach.sourceHeightM() + reach.receiverHeightM());
            assertEquals(index % 24 * 15, reach.azimuthDeg());
            assertFound(strength * (2 + Math.sin(Math.toRadians(reach.azimuthDeg()))), reach.first());
            assertFalse(reach.hasGaps());
        }
    }

    @Test
    void saysWhatAScenarioLacks() {
        assertMentions(
                assertThrows(IllegalArgumentException.class, () -> all(line(3))).getMessage(), "threshold");
        Scenario.Builder listed = span(1, 2).receivers(Receivers.point(1, 2, 3));
        assertMentions(
                assertThrows(IllegalArgumentException.class, () -> all(listed)).getMessage(), "farthest range");
    }
}
