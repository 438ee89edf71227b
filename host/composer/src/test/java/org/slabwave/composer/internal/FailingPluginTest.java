package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.Acceptance;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;

class FailingPluginTest extends ComposerFixture {
    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    private static <T> T boom() {
        throw new IllegalStateException("boom");
    }

    private static Arguments fault(String message, FakeSolver.PointRule rule) {
        return Arguments.of(message, rule);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("IllegalStateException: boom", (block, point) -> boom()),
                fault("NoClassDefFoundError: Gone", (block, point) -> {
                    throw new NoClassDefFoundError("Gone");
                }),
                fault("CancellationException", (block, point) -> {
                    throw new CancellationException();
                }),
                fault("HY = (0.0, NaN) at range 700 m", (block, point) -> {
                    FakeSolver.plain(block, point);
                    block.set(point, FieldComponent.HY, 0, Double.NaN);
                }),
                fault("EX = (Infinity, 0.0)", (block, point) -> {
                    FakeSolver.plain(block, point);
                    block.set(point, FieldComponent.EX, Double.POSITIVE_INFINITY, 0);
                }),
                fault("HZ = (1.0, NaN)", (block, point) -> {
                    Stream.of(FieldComponent.values()).forEach(component -> block.set(point, component, 1, 1));
                    block.set(point, FieldComponent.HZ, 1, Double.NaN);
                    block.setError(point, 0);
                }),
                fault("no error estimate", (block, point) -> block.set(point, FieldComponent.EZ, 1, 0)),
                fault("neither answered nor declined", (block, point) -> block.setError(point, 0)),
                fault("neither answered nor declined", (block, point) -> {}));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aSolversFaultFailsItsProblemByNameAndKeepsEveryRow(String message, FakeSolver.PointRule fault) {
        add(new FakeSolver("bad", 1)
                .answering((block, point) -> (block.rangeM(point) == 700
                                ? fault
                                : (FakeSolver.PointRule) FakeSolver::plain)
                        .answer(block, point)));
        Heard heard = run(line(2000), 4);
        Refusal refusal = heard.refusals.get(0);
        assertTrue(refusal.isFailure());
        assertMentions(refusal.message(), "solver 'bad' failed", message);
        assertEquals(new Complex(600, 2), heard.fields.get(599));
        assertEquals(Collections.nCopies(1301, refusal.message()), heard.notes.subList(699, 2000));
        assertEquals(run(line(2000), 1).notes, heard.notes);
        assertTrue(run(line(600), 4).summary.isComplete());
    }

    private String failure(Scenario.Builder scenario) {
        JobException thrown = assertThrows(JobException.class, () -> composer.compute(scenario.build()));
        assertTrue(thrown.refusal().isFailure());
        return thrown.getMessage();
    }

    @Test
    void aSpectrumsFaultIsItsRegions() {
        add(new FakeSolver("innocent", 1).usingRegions());
        add(new FakeRegion("thrower", 1, Acceptance::accept, FailingPluginTest::boom));
        add(new FakeRegion("liar", 0, Acceptance::accept, () -> Complex.NaN));
        assertEquals("region 'thrower' failed: java.lang.IllegalStateException: boom", failure(line(9)));
        assertMentions(failure(line(9).region("liar")), "NaN", "region 'liar'");
    }

    @Test
    void aMediumsFaultIsItsOwn() {
        add(new FakeSolver("innocent", 1));
        composer.register("mud", frequencyHz -> boom());
        assertMentions(failure(line(1).site(Site.on(MediumSpec.named("mud")))), "medium 'mud' failed", "boom");
        assertMentions(
                failure(line(1).site(Site.on(MediumSpec.of("own", frequencyHz -> null)))),
                "medium 'own' failed",
                "null");
        assertMentions(
                assertThrows(JobException.class, () -> composer.constants(MediumSpec.named("mud"), 1))
                        .refusal()
                        .stackTrace(),
                "FailingPluginTest.boom");
    }

    @Test
    void aSubSolversFaultIsItsOwn() {
        add(new FakeSolver("inner", 2).answering((block, point) -> boom()));
        add(new FakeSolver("outer", 1)).solve = (problem, context) -> context.solve(problem);
        assertMentions(failure(line(1).solver("outer")), "solver 'inner' failed");
    }

    @Test
    void whatAParallelTaskThrowsFailsTheSolver() {
        add(new FakeSolver("bad", 1)).solve = (problem, context) -> {
            context.forEachInParallel(100, number -> assertNotEquals(57, number, "boom"));
            return FakeSolver.each(FakeSolver::plain);
        };
        assertMentions(failure(line(1)), "solver 'bad' failed", "boom");
    }

    @Test
    void throwingWhenAskedCostsOthersOnlyAWarning() {
        FakeSolver rude = add(new FakeSolver("rude", 9));
        rude.accepts = (problem, context) -> boom();
        rude.caution = problem -> boom();
        add(new FakeRegion("surly", 9, FailingPluginTest::boom, () -> Complex.ONE));
        add(FakeRegion.accepting("fine", 1));
        add(new FakeSolver("good", 1).usingRegions());
        Summary summary = run(line(3).frequenciesHz(Axis.of(1, 2)), 2).summary;
        assertTrue(summary.isComplete());
        assertEquals(3, summary.warnings().size());
        assertMentions(
                summary.warnings().toString(), "solver 'rude' failed", "region 'surly' failed", "could not check");
        assertMentions(failure(line(1).solver("rude")), "solver 'rude' failed");
        assertMentions(failure(line(1).region("surly")), "region 'surly' failed");
    }

    @Test
    void aServiceThatCannotDescribeItselfIsNotRegistered() {
        assertThrows(IllegalArgumentException.class, () -> composer.register(new FakeSolver(null, 1)));
        assertThrows(IllegalArgumentException.class, () -> composer.register(new FakeSolver("auto", 1)));
        assertEquals(List.of(), composer.services());
    }

    @Test
    void theGuardPassesOnEveryMethodOfASpectrum() throws ReflectiveOperationException {
        Class<?> guard = Class.forName("org.slabwave.composer.internal.guard.GuardedSpectrum");
        for (Method method : Spectrum.class.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers())) {
                assertEquals(
                        guard,
                        guard.getMethod(method.getName(), method.getParameterTypes())
                                .getDeclaringClass(),
                        method.getName());
            }
        }
    }

    @Test
    void aCallersOwnMediumThatGivesNaNIsNamed() {
        MediumSpec mud = MediumSpec.of("mud", frequencyHz -> MediumConstants.isotropic(Complex.NaN));
        assertMentions(run(line(1).site(Site.on(mud)), 1).refusals.get(0).message(), "mud: ", "NaN");
    }
}
