package org.slabwave.solver.groundwave.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;
import static org.slabwave.solver.groundwave.Grounds.seaIce;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.PathSection;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.solver.exact.ExactSolver;
import org.slabwave.solver.groundwave.millington.MillingtonSolver;
import org.slabwave.solver.groundwave.path.equation.MeshRefinement;
import org.slabwave.solver.groundwave.spherical.SphericalSolver;
import org.slabwave.testkit.DirectContext;

/** Where nothing changes along the path, other solvers and closed forms know the answer. */
class UniformPathTest {
    private static final DirectContext WITH_EXACT = DirectContext.of(new ExactSolver());

    @ParameterizedTest
    @CsvSource({
        "1e5, 15, 1e-3, 0, 0, 1500e3",
        "1e6, 70, 5, 0, 10, 1000e3",
        "3e6, 15, 1e-2, 0, 0, 400e3",
        "1e7, 7, 3e-4, 30, 2, 250e3",
        "3e7, 70, 5, 50, 100, 300e3"
    })
    void aBareSphereEqualsTheResidueSeriesInMagnitudeAndPhase(
            double hz, double permittivity, double siemensPerM, double sourceM, double heightM, double farthestM) {
        Problem problem = link(
                        bare(hz, permittivity, siemensPerM), sourceM, heightM, Axis.log(farthestM / 8, farthestM, 12))
                .build();
        FieldBlock path = Paths.solve(problem);
        FieldBlock series = WITH_EXACT.run(new SphericalSolver(), problem);
        for (int point = 0; point < path.size(); point++) {
            double difference =
                    relativeDifference(path.get(point, FieldComponent.EZ), series.get(point, FieldComponent.EZ));
            String where = path.rangeM(point) + " m: off by " + difference;
            assertTrue(difference < 0.01, where);
            double ratio = path.magnitude(point, FieldComponent.EZ) / series.magnitude(point, FieldComponent.EZ);
            assertEquals(0, 20 * Math.log10(ratio), 0.01, where);
            assertTrue(difference < path.error(point) + series.error(point), where);
        }
    }

    @Test
    void deepInTheShadowAFieldIsWithinItsErrorOrDeclined() {
        Problem problem =
                link(bare(3e7, 15, 0.01), 0, 0, Axis.linear(400e3, 850e3, 46)).build();
        FieldBlock path = Paths.solve(problem);
        FieldBlock series = WITH_EXACT.run(new SphericalSolver(), problem);
        assertTrue(path.error(0) < 0.01 && path.isDeclined(45));
        for (int point = 0; point < path.size(); point++) {
            double actual =
                    relativeDifference(series.get(point, FieldComponent.EZ), path.get(point, FieldComponent.EZ));
            assertTrue(
                    path.isDeclined(point) || actual < path.error(point) + series.error(point),
                    path.rangeM(point) + " m: off by " + actual + ", claims " + path.error(point));
        }
    }

    // Norton's f(p) solves the same equation, so nothing but the mesh separates the two.
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-6, 1e-12})
    void flatGroundGivesNortonsFunctionToTheMeshTarget(double tolerance) {
        for (LayerStack stack : List.of(bare(1e6, 70, 5), bare(3e6, 15, 0.01), bare(3e7, 3, 1e-4))) {
            Problem problem = link(stack, 0, 0, Axis.log(1, 1e5, 40))
                    .earth(Earth.FLAT)
                    .tolerance(tolerance)
                    .build();
            FieldBlock block = Paths.solve(problem);
            Complex impedance = WITH_EXACT.spectrum(stack, 0).surfaceImpedance();
            for (int point = 0; point < block.size(); point++) {
                Complex expected = TwoSectionTest.norton(stack.wavenumberPerM(), impedance, block.rangeM(point));
                double difference = relativeDifference(Paths.attenuation(problem, block, point), expected);
                assertTrue(difference < MeshRefinement.target(tolerance), block.rangeM(point) + " m: " + difference);
            }
        }
    }

    static Stream<LayerStack> stacks() {
        return Stream.of(bare(1e7, 15, 0.01), forest(1e6), forest(1e7), seaIce(3e6, 1));
    }

    @ParameterizedTest
    @MethodSource("stacks")
    void theErrorCoversTheApproximationNearTheSourceAndForHighAntennas(LayerStack stack) {
        Receivers receivers = Receivers.polar(Axis.log(100, 30e3, 9), Axis.of(-0.5, 1, 25, 80));
        Problem problem =
                Problem.builder(stack, Dipole.verticalElectric(10), receivers).build();
        FieldBlock path = Paths.solve(problem);
        FieldBlock exact = WITH_EXACT.run(new ExactSolver(), problem);
        for (int point = 0; point < path.size(); point++) {
            double actual = relativeDifference(exact.get(point, FieldComponent.EZ), path.get(point, FieldComponent.EZ));
            String where = path.rangeM(point) + " m, " + path.heightM(point) + " m up: off by " + actual + ", claims "
                    + path.error(point);
            assertTrue(actual < path.error(point), where);
            assertTrue(path.rangeM(point) < 20e3 || path.error(point) < 0.1, where);
        }
    }

    // The parabolic equation is invariant under a shear, which only adds the phase of the longer path.
    @Test
    void anEvenSlopeOnlyLengthensThePath() {
        Problem level = link(bare(5e6, 15, 0.01), 20, 40, Axis.of(3000))
                .earth(Earth.FLAT)
                .tolerance(1e-10)
                .build();
        Problem sloping = level.toBuilder()
                .terrain(Paths.sampled(3000, 1, s -> 500 + 0.1 * s))
                .build();
        double extraM = (Math.pow(300 + 20, 2) - 20 * 20) / (2 * 3000);
        Complex expected = Paths.solve(level)
                .get(0, FieldComponent.EZ)
                .multiply(new Complex(0, -level.stack().wavenumberPerM() * extraM).exp());
        assertTrue(relativeDifference(Paths.solve(sloping).get(0, FieldComponent.EZ), expected) < 1e-5);
    }

    // The top of the trees is a longer way round than the ground: by 0.1 radian here.
    @Test
    void aCoveredSphereEqualsTheResidueSeriesInPhase() {
        Problem problem = link(forest(1e7), 10, 25, Axis.of(200e3)).build();
        Complex series = WITH_EXACT.run(new SphericalSolver(), problem).get(0, FieldComponent.EZ);
        assertEquals(0, relativeDifference(Paths.solve(problem).get(0, FieldComponent.EZ), series), 0.005);
    }

    @Test
    void aSlightStepBetweenTallCoversChangesNothingEvenIfAClearingFollows() {
        LayerStack trees = forest(3e7);
        LayerStack taller =
                LayerStack.builder(3e7).cover(20.001, trees.medium(1)).on(trees.below());
        Problem uniform =
                link(trees, 10, 10, Axis.of(5000, 6000)).earth(Earth.FLAT).build();
        Problem stepped = uniform.toBuilder()
                .path(List.of(
                        PathSection.of(2500, trees),
                        PathSection.of(3000, taller),
                        PathSection.of(500, bare(3e7, 15, 0.01))))
                .build();
        Complex exact = WITH_EXACT.run(new ExactSolver(), uniform).get(0, FieldComponent.EZ);
        assertEquals(0, relativeDifference(Paths.solve(stepped).get(0, FieldComponent.EZ), exact), 0.05);
    }

    // The wave in the ice runs partly in the air, and outlives both the impedance's wave and one in solid ice.
    @ParameterizedTest
    @CsvSource({"10.3e6, 2.71, 4.71, 1787", "24e6, 1.27, 0.93, 626"})
    void theErrorCoversAWaveTrappedInThickIce(double hz, double thicknessM, double heightM, double rangeM) {
        Problem problem = link(seaIce(hz, thicknessM), 4.71, heightM, Axis.of(rangeM))
                .earth(Earth.FLAT)
                .build();
        Complex exact = WITH_EXACT.run(new ExactSolver(), problem).get(0, FieldComponent.EZ);
        for (FieldSolver solver : List.of(new PathSolver(), new MillingtonSolver())) {
            FieldBlock block = WITH_EXACT.run(solver, problem);
            double actual = relativeDifference(exact, block.get(0, FieldComponent.EZ));
            assertEquals(1, block.error(0) / actual, 0.3, solver.name() + " is off by " + actual);
        }
    }
}
