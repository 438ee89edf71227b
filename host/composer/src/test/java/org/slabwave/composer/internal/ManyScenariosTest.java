package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Result;
import org.slabwave.composer.RunOptions;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;

class ManyScenariosTest extends ComposerFixture {
    private final FakeSolver solver = add(new FakeSolver("fake", 1));

    /** Scenarios of every size that is handled differently, some of them sweeps, with the index as the source's height. */
    private static Scenario mixed(int index) {
        return line(index == 7 ? 250_001 : List.of(1, 300, 1500).get(index % 3))
                .frequenciesHz(index % 4 == 0 ? Axis.of(1, 2, 3) : Axis.of(1))
                .source(Source.at(index))
                .build();
    }

    private static List<Object> contents(Result result) {
        List<Object> contents = new ArrayList<>(result.summary().warnings());
        contents.add(result.summary().points());
        for (int problem = 0; problem < result.problems().size(); problem++) {
            contents.add(Arrays.hashCode(result.fields(problem).realParts(FieldComponent.EZ)));
            contents.add(Arrays.hashCode(result.fields(problem).imaginaryParts(FieldComponent.EZ)));
        }
        return contents;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void givesInOrderWhatEachGivesAloneAndMergesTheWarnings(int threads) {
        solver.caution =
                problem -> Optional.of("first seen at " + problem.source().heightM());
        solver.solve = (problem, context) -> {
            context.warn("remainder " + (int) problem.source().heightM() % 2);
            return FakeSolver.each((block, point) -> {
                block.set(
                        point,
                        FieldComponent.EZ,
                        block.rangeM(point) / problem.frequencyHz(),
                        problem.source().heightM());
                block.setError(point, 0);
            });
        };
        Thread caller = Thread.currentThread();
        List<Result> results = new ArrayList<>();
        List<Double> progress = new ArrayList<>();
        Summary summary = composer.computeEach(
                30,
                index -> {
                    assertSame(caller, Thread.currentThread());
                    return mixed(index);
                },
                threads(threads).withProgress(progress::add),
                (result, index) -> {
                    assertSame(caller, Thread.currentThread());
                    assertEquals(results.size(), index);
                    results.add(result);
                });
        for (int index = 0; index < 30; index++) {
            assertEquals(contents(composer.compute(mixed(index), threads(1))), contents(results.get(index)));
        }
        assertEquals(List.of("remainder 0", "first seen at 0.0", "remainder 1"), summary.warnings());
        assertEquals(
                results.stream().mapToLong(result -> result.summary().points()).sum(), summary.points());
        assertEquals(progress.stream().sorted().distinct().toList(), progress);
        assertEquals(1, progress.get(progress.size() - 1));
        assertTrue(progress.get(progress.size() - 2) > 0.96);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 5000})
    void solversThatUseOneThreadRunSideBySide(int points) {
        CountDownLatch together = new CountDownLatch(4);
        solver.solve = (problem, context) -> {
            together.countDown();
            await(together);
            return FakeSolver.each(FakeSolver::plain);
        };
        assertTrue(composer.computeEach(20, index -> line(points).build(), threads(4), (result, index) -> {})
                .isComplete());
    }

    @Test
    void theBlocksOfALargeProblemGetTheThreadsThatPreparedIt() {
        Set<Thread> filling = ConcurrentHashMap.newKeySet();
        solver.solve = (problem, context) -> block -> {
            filling.add(Thread.currentThread());
            // Slow until another thread joins in, which it must while later scenarios still wait their turn.
            LockSupport.parkNanos(filling.size() > 1 ? 0 : 100_000_000);
            FakeSolver.each(FakeSolver::plain).fill(block);
        };
        composer.computeEach(
                40, index -> line(2000).build(), threads(2), (result, index) -> assertTrue(filling.size() > 1));
    }

    @Test
    void asksOnlyAFewScenariosAheadAndKeepsNoneOfThem() {
        AtomicInteger asked = new AtomicInteger();
        List<WeakReference<Object>> first = new ArrayList<>();
        composer.computeEach(
                2000,
                index -> {
                    MediumSpec own = MediumSpec.of("own", frequencyHz -> MediumConstants.AIR);
                    if (asked.getAndIncrement() == 0) {
                        first.add(new WeakReference<>(own));
                    }
                    return line(2).site(Site.on(own)).build();
                },
                threads(2),
                (result, index) -> {
                    assertTrue(asked.get() <= index + 10);
                    if (index == 1999) {
                        System.gc();
                        assertTrue(first.get(0).refersTo(null));
                    }
                });
        assertEquals(2000, asked.get());
    }

    @Test
    void keepsTheServicesThatItBeganWith() {
        Summary summary = composer.computeEach(
                50,
                index -> {
                    add(new FakeSolver("later" + index, 9).answering((block, point) -> block.decline(point, "late")));
                    return line(1).build();
                },
                threads(2),
                (result, index) -> {});
        assertEquals(
                List.of("fake"),
                summary.services().stream().map(ServiceInfo::name).toList());
    }

    @Test
    void aRefusedScenarioStopsNoOther() {
        List<Boolean> complete = new ArrayList<>();
        Summary summary = composer.computeEach(
                3,
                index -> line(5).solver(index == 1 ? "absent" : "auto").build(),
                threads(2),
                (result, index) -> complete.add(
                        result.summary().isComplete() && !result.fields().isDeclined(4)));
        assertEquals(List.of(true, false, true), complete);
        assertEquals(5, summary.declinedPoints());
        assertEquals(1, summary.refusals().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void whatTheSupplierThrowsComesInItsTurn(int threads) {
        RuntimeException noTile = new IllegalStateException("no tile");
        List<Integer> heard = new ArrayList<>();
        IntFunction<Scenario> scenarios = index -> {
            if (index == 3) {
                throw noTile;
            }
            return line(1).build();
        };
        assertSame(
                noTile,
                assertThrows(
                        RuntimeException.class,
                        () -> composer.computeEach(
                                9, scenarios, threads(threads), (result, index) -> heard.add(index))));
        assertEquals(List.of(0, 1, 2), heard);
    }

    @Test
    void cancellingStopsEverySolver() {
        AtomicInteger working = new AtomicInteger();
        solver.solve = (problem, context) -> {
            working.incrementAndGet();
            try {
                while (true) {
                    context.checkCancelled();
                    Thread.onSpinWait();
                }
            } finally {
                working.decrementAndGet();
            }
        };
        RunOptions options = threads(3).cancelledWhen(() -> working.get() == 3);
        assertThrows(
                CancellationException.class,
                () -> composer.computeEach(
                        Integer.MAX_VALUE, index -> line(2000).build(), options, (result, index) -> {}));
        assertEquals(0, working.get());
    }

    @Test
    void noScenarioIsAnEmptyJobAndFewerIsRefused() {
        assertEquals(
                0,
                composer.computeEach(0, index -> null, threads(2), (result, index) -> {})
                        .points());
        assertThrows(
                IllegalArgumentException.class,
                () -> composer.computeEach(-1, index -> null, threads(2), (result, index) -> {}));
    }
}
