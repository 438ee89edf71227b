package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Composer;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Result;
import org.slabwave.composer.Summary;

class StreamingTest extends ComposerFixture {
    private final FakeSolver solver = add(new FakeSolver("fake", 1));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100, 1025, 70_001})
    void threadsChangeNeitherBlocksNorOrder(int points) {
        Heard alone = run(line(points), 1);
        Heard shared = run(line(points), 5);
        assertEquals(
                IntStream.rangeClosed(1, points)
                        .mapToObj(range -> new Complex(range, 2))
                        .toList(),
                shared.fields);
        assertEquals(alone.fields, shared.fields);
        assertEquals(alone.blockSizes, shared.blockSizes);
        assertTrue(alone.blockSizes.size() >= Math.min(points, 32));
        assertEquals(points, shared.summary.points());
        assertTrue(shared.summary.isComplete());
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "4, 3", "4, 2000"})
    void problemsGoByFrequencyThenHeight(int threads, int points) {
        solver.caution = problem ->
                problem.frequencyHz() > 1e6 ? Optional.of("first at " + problem.frequencyHz()) : Optional.empty();
        Heard heard = run(line(points).frequenciesHz(Axis.of(1e6, 3e6, 2e6)).source(Source.at(Axis.of(7, 5))), threads);
        assertEquals(
                List.of(1e6, 1e6, 3e6, 3e6, 2e6, 2e6),
                heard.problems.stream().map(ProblemInfo::frequencyHz).toList());
        assertEquals(
                List.of(7.0, 5.0, 7.0, 5.0, 7.0, 5.0),
                heard.problems.stream()
                        .map(info -> info.problem().orElseThrow().source().heightM())
                        .toList());
        assertEquals(6 * points, heard.fields.size());
        assertEquals(List.of("first at 3000000.0"), heard.summary.warnings());
    }

    @Test
    void oneThreadMeansTheCallersAlone() {
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        solver.solve = (problem, context) -> {
            context.forEachInParallel(50, number -> seen.add(Thread.currentThread()));
            return FakeSolver.each((block, point) -> {
                seen.add(Thread.currentThread());
                FakeSolver.plain(block, point);
            });
        };
        run(line(500).frequenciesHz(Axis.of(1, 2)), 1);
        assertEquals(Set.of(Thread.currentThread()), seen);
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "1, 100"})
    void aHundredCostlyPointsUseEveryThread(int points, int frequencies) {
        CountDownLatch together = new CountDownLatch(8);
        solver.answering((block, point) -> {
            together.countDown();
            await(together);
            FakeSolver.plain(block, point);
        });
        assertTrue(run(line(points).frequenciesHz(Axis.linear(1, frequencies, frequencies)), 8)
                .summary
                .isComplete());
    }

    @Test
    void nestedLoopsFinishWithinTheThreadsAllowed() {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        AtomicInteger ran = new AtomicInteger();
        solver.solve = (problem, context) -> FakeSolver.each((block, point) -> {
            context.forEachInParallel(
                    5,
                    outer -> context.forEachInParallel(7, inner -> {
                        most.accumulateAndGet(running.incrementAndGet(), Math::max);
                        ran.incrementAndGet();
                        running.decrementAndGet();
                    }));
            FakeSolver.plain(block, point);
        });
        run(line(20).frequenciesHz(Axis.of(1, 2, 3)), 3);
        assertEquals(3 * 20 * 5 * 7, ran.get());
        assertTrue(most.get() <= 3);
    }

    @Test
    void aMillionPointsPassThroughAFewBlocks() {
        Set<FieldBlock> buffers = new HashSet<>();
        Summary summary = composer.run(line(1_000_000).build(), threads(2), buffers::add);
        assertEquals(1_000_000, summary.points());
        assertTrue(buffers.stream().mapToInt(FieldBlock::capacity).sum() <= 12_000);
    }

    @Test
    void progressRisesToOneAndIncludesPreparing() {
        solver.solve = (problem, context) -> {
            context.progress(0.5);
            return FakeSolver.each(FakeSolver::plain);
        };
        List<Double> reports = new ArrayList<>();
        composer.compute(
                line(5000).frequenciesHz(Axis.of(1, 2)).build(), threads(2).withProgress(reports::add));
        assertEquals(0.225, reports.get(0), 1e-12);
        assertEquals(reports.stream().sorted().distinct().toList(), reports);
        assertEquals(1, reports.get(reports.size() - 1));
        assertTrue(reports.size() > 50);
    }

    @Test
    void marksPointsOnTheSourceAndMissedTolerances() {
        FakeSolver exact = new FakeSolver("exact", 2).answering((block, point) -> {
            block.set(point, FieldComponent.EZ, 1 / block.rangeM(point), 0);
            block.setError(point, 1e-6 * block.rangeM(point));
        });
        exact.promises = true;
        add(exact);
        Result result = composer.compute(line(1).receivers(Receivers.polar(Axis.of(0, 1, 2), Axis.of(10)))
                .build());
        assertTrue(result.fields().isDeclined(0));
        assertMentions(result.fields().note(0), "on the source");
        assertEquals(
                List.of("", "missed the tolerance"),
                List.of(result.fields().note(1), result.fields().note(2)));
        assertEquals(new Complex(0.5), result.fields().get(2, FieldComponent.EZ));
        assertEquals(
                List.of(1L, 1L),
                List.of(result.summary().declinedPoints(), result.summary().missedPoints()));
    }

    @Test
    void aPointOnTheSourceSpoilsAJobOnlyIfThereIsNoOther() {
        Summary map = run(line(1).receivers(Receivers.polar(Axis.of(0, 1, 2), Axis.of(10))), 2).summary;
        assertEquals(List.of(1L, 1L), List.of(map.declinedPoints(), map.pointsOnSource()));
        assertFalse(map.isComplete());
        assertTrue(map.isCompleteApartFromSource());

        assertFalse(run(line(1).receivers(Receivers.point(0, 0, 10)).frequenciesHz(Axis.of(1, 2)), 2)
                .summary
                .isCompleteApartFromSource());
        solver.answering((block, point) -> block.decline(point, "too hard"));
        assertFalse(run(line(1).receivers(Receivers.polar(Axis.of(0, 1), Axis.of(10))), 2)
                .summary
                .isCompleteApartFromSource());
    }

    @Test
    void anApproximationMissesNothingAndTheScatteredFieldExistsOnTheSource() {
        solver.answering((block, point) -> {
            FakeSolver.plain(block, point);
            block.setError(point, 0.5);
        });
        assertTrue(run(line(1).receivers(Receivers.point(0, 0, 10)).part(FieldPart.SCATTERED), 1)
                .summary
                .isComplete());
    }

    @Test
    void refusesToKeepWhatWouldNotFit() {
        Scenario huge =
                line(Composer.MAX_POINTS_IN_MEMORY).frequenciesHz(Axis.of(1, 2)).build();
        assertMentions(
                assertThrows(IllegalArgumentException.class, () -> composer.compute(huge))
                        .getMessage(),
                "Composer.run");
    }
}
