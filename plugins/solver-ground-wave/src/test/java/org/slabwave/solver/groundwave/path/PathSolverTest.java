package org.slabwave.solver.groundwave.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.STANDARD;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.medium;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.Acceptance;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.testkit.DirectContext;

/** What the solver declines, warns of and reports. */
class PathSolverTest {
    private static final LayerStack LAND = bare(3e6, 15, 0.01);

    private final DirectContext context = DirectContext.of();

    private static Problem.Builder roughPath() {
        return Paths.along(Paths.alternating(LAND, forest(3e6), 3000, 700, 1300, 2000, 3000), 10, 2)
                .terrain(Paths.sampled(10e3, 100, s -> 40 * Math.sin(s / 900) + 6 * Math.sin(s / 70)))
                .receivers(Receivers.polar(Axis.linear(500, 10e3, 20), Axis.of(0, 30)))
                .earth(STANDARD);
    }

    @Test
    void declinesWhatItDoesNotHandle() {
        assertDeclined("vertical electric", roughPath().source(Dipole.of(DipoleType.MAGNETIC, Direction.Z, 1)));
        assertDeclined("vertical electric", roughPath().source(Dipole.of(DipoleType.ELECTRIC, Direction.X, 1)));
        assertDeclined("scattered", roughPath().part(FieldPart.SCATTERED));
        LayerStack flooded =
                LayerStack.builder(3e6).above(medium(3e6, 80, 0.01)).on(medium(3e6, 15, 0.01));
        assertDeclined("air above", Paths.along(Paths.alternating(LAND, flooded, 1000, 1000), 0, 0));
        Terrain cliff = Terrain.of(new double[] {0, 500, 500.1, 10e3}, new double[] {0, 0, 50, 50});
        assertDeclined("cliff at 500 m", roughPath().terrain(cliff));
    }

    private void assertDeclined(String reason, Problem.Builder problem) {
        Acceptance answer = new PathSolver().accepts(problem.build(), context);
        assertTrue(answer.reason().contains(reason), answer::toString);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "10, 2, 0", "10, 25, 30", "3000, 0, 5"})
    void declinesAPointUnderARayTooSteep(double sourceM, double heightM, double rangeM) {
        FieldBlock block =
                Paths.solve(link(LAND, sourceM, heightM, Axis.of(rangeM)).build());
        assertTrue(block.isDeclined(0));
        assertTrue(block.note(0).contains("too close"), block.note(0));
    }

    @Test
    void warnsOnlyOutsideItsValidity() {
        assertEquals(List.of(), warningsOf(roughPath()));
        assertWarns("slopes of up to", roughPath().terrain(Paths.sampled(10e3, 10, s -> s == 5000 ? 400 : 0)));
        assertTrue(Paths.solve(link(LAND, 0, 0, Axis.of(10)).build()).error(0) >= 1);
        assertWarns("30 MHz", link(bare(1e8, 15, 0.01), 0, 0, Axis.of(1000)));
        assertWarns("cover's edges", Paths.along(Paths.alternating(bare(2e7, 15, 0.01), forest(2e7), 500, 500), 0, 0));
        assertWarns(
                "too high for slopes",
                link(bare(3e7, 15, 0.01), 0, 0, Axis.of(4000)).terrain(Paths.sampled(4000, 1, s -> s / 4)));
    }

    private static List<String> warningsOf(Problem.Builder problem) {
        DirectContext own = DirectContext.of();
        own.run(new PathSolver(), problem.build());
        return own.warnings();
    }

    private static void assertWarns(String text, Problem.Builder problem) {
        List<String> warnings = warningsOf(problem);
        assertTrue(warnings.stream().anyMatch(warning -> warning.contains(text)), warnings::toString);
    }

    @Test
    void theToleranceSetsHowFarTheMeshIsRefined() {
        Problem loose = roughPath().tolerance(0.1).build();
        Problem usual = roughPath().build();
        Problem tight = roughPath().tolerance(1e-10).build();
        assertTrue(meshes(loose) < meshes(usual) && meshes(usual) < meshes(tight));
        FieldBlock actual = Paths.solve(usual);
        FieldBlock expected = Paths.solve(tight);
        for (int point = 0; point < actual.size(); point++) {
            assertTrue(relativeDifference(actual.get(point, FieldComponent.EZ), expected.get(point, FieldComponent.EZ))
                    < 1e-3);
        }
    }

    private int meshes(Problem problem) {
        return new PathSolver()
                .solve(problem, context)
                .diagnostics()
                .get(0)
                .rows()
                .size();
    }

    @Test
    void aMeshThatCannotGrowSaysSoAndDeclinesWhatItDoesNotReach() {
        Problem problem = roughPath().build();
        FieldBlock starved = context.run(new PathSolver(400), problem);
        FieldBlock converged = Paths.solve(problem);
        assertTrue(context.warnings().stream().anyMatch(warning -> warning.contains("did not converge")));
        assertTrue(starved.error(6) > converged.error(6));
        assertTrue(starved.note(19).contains("beyond the largest mesh"), starved.note(19));
    }

    @Test
    void threadsChangeNoBitAndProgressOnlyRises() {
        List<Double> progress = new ArrayList<>();
        SolverContext threaded = (SolverContext) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SolverContext.class}, (proxy, method, arguments) -> {
                    switch (method.getName()) {
                        case "forEachInParallel" ->
                            IntStream.range(0, (int) arguments[0]).parallel().forEach((IntConsumer) arguments[1]);
                        case "progress" -> progress.add((Double) arguments[0]);
                        default -> {
                            return method.invoke(context, arguments);
                        }
                    }
                    return null;
                });
        Problem problem = roughPath().build();
        FieldBlock parallel = FieldBlock.of(problem.receivers());
        new PathSolver().solve(problem, threaded).fill(parallel);
        FieldBlock serial = Paths.solve(problem);
        for (int point = 0; point < serial.size(); point++) {
            assertEquals(serial.get(point, FieldComponent.EZ), parallel.get(point, FieldComponent.EZ));
            assertEquals(serial.error(point), parallel.error(point));
        }
        assertEquals(progress.stream().sorted().toList(), progress);
        assertTrue(progress.size() > 5 && progress.get(0) < 0.2 && progress.get(progress.size() - 1) == 1);
    }

    @Test
    void sectionEndsThatMissTerrainPointsByARoundingMakeNoSlivers() {
        double[] lengthsM = DoubleStream.generate(() -> 100.1).limit(30).toArray();
        Problem problem = Paths.along(Paths.alternating(LAND, bare(3e6, 70, 5), lengthsM), 0, 0)
                .terrain(Paths.sampled(3003, 30, s -> 10 * Math.sin(s / 200)))
                .build();
        assertEquals(30, SurfaceProfile.of(problem, context).get(0).segments().size());
    }
}
