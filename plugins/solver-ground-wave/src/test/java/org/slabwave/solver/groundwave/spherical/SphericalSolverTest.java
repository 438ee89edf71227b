package org.slabwave.solver.groundwave.spherical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.dbForKilowatt;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.medium;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;
import static org.slabwave.solver.groundwave.Grounds.seaIce;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.exact.ExactSolver;
import org.slabwave.testkit.DirectContext;

class SphericalSolverTest {
    private final SphericalSolver solver = new SphericalSolver();
    private final ExactSolver exact = new ExactSolver();
    private final DirectContext context = DirectContext.of(exact);

    // From NTIA's LFMF 1.1, in dB(µV/m) for 1 kW.
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0.1e6, 315, 2000e3, 15, 0.001, -7.672",
        "10, 2, 1e6, 315, 300e3, 70, 5, 54.891",
        "50, 50, 30e6, 315, 60e3, 15, 0.005, 37.402",
        "0, 0, 3e6, 250, 20e3, 22, 0.003, 50.943",
        "30, 10, 10e6, 400, 150e3, 3, 1e-4, -6.932"
    })
    void matchesLfmf(
            double sourceM, double heightM, double hz, double n, double rangeM, double eps, double sigma, double db) {
        Problem problem = link(bare(hz, eps, sigma), sourceM, heightM, Axis.of(rangeM))
                .earth(Earth.ofRefractivity(n))
                .build();
        assertEquals(db, dbForKilowatt(context.run(solver, problem), 0, hz), 0.02);
    }

    // Small earths keep the sums short.
    static Stream<Problem> smallEarths() {
        Earth small = Earth.ofRadius(300e3);
        Axis rangesM = Axis.of(2000, 3500, 5000, 10e3, 30e3);
        return Stream.of(
                link(bare(10e6, 15, 0.005), 0, 0, rangesM).earth(small).build(),
                link(bare(10e6, 70, 5), 100, 60, rangesM).earth(small).build(),
                link(forest(10e6), 10, 2, rangesM).earth(small).build(),
                link(forest(10e6), 5, 120, rangesM).earth(small).build(),
                link(seaIce(10e6, 1), 0.5, 3, rangesM).earth(small).build(),
                link(seaIce(10e6, 0.3), 1, 1, rangesM).earth(small).build());
    }

    @ParameterizedTest
    @MethodSource("smallEarths")
    void isWithinItsErrorOfTheSumOfHarmonics(Problem problem) {
        FieldBlock block = context.run(solver, problem);
        Complex[] expected = HarmonicSum.vertical(problem, 1.02);
        for (int point = 0; point < block.size(); point++) {
            double actual = relativeDifference(block.get(point, FieldComponent.EZ), expected[point]);
            assertTrue(actual < block.error(point), point + ": off by " + actual + ", claims " + block.error(point));
            assertTrue(block.error(point) < 0.2, point + ": claims " + block.error(point));
        }
    }

    static Stream<Problem> sweeps() {
        Axis rangesM = Axis.log(1, 2000e3, 1200);
        return Stream.of(
                link(bare(30e6, 15, 0.005), 50, 50, rangesM).build(),
                link(bare(30e6, 70, 5), 100, 100, rangesM).build(),
                link(bare(50e3, 4, 1e-3), 0, 100, rangesM).build(),
                link(forest(10e6), 10, 2, rangesM).build(),
                link(forest(2e6), 5, 120, rangesM).build(),
                link(seaIce(1e6, 2), 1, 2, rangesM).build());
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void aSweepIsOneCurveAndExactCloseIn(Problem problem) {
        double[] changeDb = assertNoStep(problem, 2);
        assertTrue(changeDb[changeDb.length - 1] < -10);
    }

    /** The change from the flat field, in decibels. A step shows whole in its third difference, however fine the sweep. */
    private double[] assertNoStep(Problem problem, int refinementsLeft) {
        FieldBlock curved = context.run(solver, problem);
        FieldBlock flat =
                context.run(exact, problem.toBuilder().earth(Earth.FLAT).build());
        double[] db = new double[curved.size()];
        for (int point = 0; point < curved.size(); point++) {
            Complex flatEz = flat.get(point, FieldComponent.EZ);
            db[point] = 20 * Math.log10(curved.magnitude(point, FieldComponent.EZ) / flatEz.abs());
            if (curved.rangeM(point) <= 100) {
                assertEquals(0, relativeDifference(curved.get(point, FieldComponent.EZ), flatEz), 2e-3);
            }
            if (point >= 3 && !(Math.abs(db[point] - 3 * db[point - 1] + 3 * db[point - 2] - db[point - 3]) < 0.005)) {
                assertTrue(refinementsLeft > 0, "a step at " + curved.rangeM(point) + " m");
                Axis finer = Axis.linear(curved.rangeM(point - 3), curved.rangeM(point), 25);
                Receivers closer = Receivers.polar(finer, problem.receivers().heightsM());
                assertNoStep(problem.toBuilder().receivers(closer).build(), refinementsLeft - 1);
            }
        }
        return db;
    }

    @Test
    void everyFormOfReceiversGivesTheSameField() {
        Axis xM = Axis.linear(-60e3, 45e3, 8);
        Receivers grid = Receivers.cartesian(xM, Axis.of(50e3, 300, -20e3), Axis.of(2, 30));
        Problem.Builder builder = link(forest(10e6), 10, 2, Axis.of(1));
        FieldBlock onGrid = context.run(solver, builder.receivers(grid).build());
        IntFunction<double[]> column = axis -> IntStream.range(0, onGrid.size())
                .mapToDouble(
                        point -> axis == 0 ? onGrid.xM(point) : axis == 1 ? onGrid.yM(point) : onGrid.heightM(point))
                .toArray();
        Receivers list = Receivers.listed(column.apply(0), column.apply(1), column.apply(2));
        FieldBlock listed = context.run(solver, builder.receivers(list).build());
        for (int point = 0; point < onGrid.size(); point++) {
            Receivers alone = Receivers.polar(Axis.of(onGrid.rangeM(point)), Axis.of(onGrid.heightM(point)));
            Complex expected =
                    context.run(solver, builder.receivers(alone).build()).get(0, FieldComponent.EZ);
            assertEquals(0, relativeDifference(onGrid.get(point, FieldComponent.EZ), expected), 1e-5);
            assertEquals(0, relativeDifference(listed.get(point, FieldComponent.EZ), expected), 1e-5);
        }
    }

    @Test
    void answersOverheadAndScalesWithTheSource() {
        Problem up = link(forest(10e6), 10, 40, Axis.of(0, 5e3, 300e3)).build();
        Dipole down = Dipole.of(DipoleType.ELECTRIC, Direction.of(0, 0, -1), 10).withMoment(2);
        FieldBlock first = context.run(solver, up);
        FieldBlock second = context.run(solver, up.toBuilder().source(down).build());
        for (int point = 0; point < first.size(); point++) {
            Complex expected = first.get(point, FieldComponent.EZ).multiply(-2);
            assertEquals(0, relativeDifference(second.get(point, FieldComponent.EZ), expected), 1e-9);
            assertTrue(first.has(point, FieldComponent.EX) && first.has(point, FieldComponent.HY));
        }
    }

    @Test
    void keepsAWaveGuidedInClearIceAndDeclinesWhereItCannot() {
        LayerStack ice =
                LayerStack.builder(10e6).cover(30, medium(10e6, 3.2, 0)).on(MediumConstants.PERFECT_CONDUCTOR);
        Problem problem = link(ice, 11, 11, Axis.of(60e3, 500e3)).build();
        FieldBlock block = context.run(solver, problem);
        FieldBlock flat =
                context.run(exact, problem.toBuilder().earth(Earth.FLAT).build());
        assertEquals(1, block.magnitude(0, FieldComponent.EZ) / flat.magnitude(0, FieldComponent.EZ), 0.01);
        assertTrue(block.note(1).contains("lossless"), block.note(1));
    }

    @Test
    void goesOnPastAGuidedWaveThatTheGroundSlowlyAbsorbs() {
        LayerStack ice =
                LayerStack.builder(95.7e6).cover(16.1, medium(95.7e6, 3, 0)).on(medium(95.7e6, 15, 0.005));
        Problem problem = link(ice, 18.1, 15.79, Axis.of(100e3, 500e3)).build();
        FieldBlock block = context.run(solver, problem);
        assertTrue(block.error(0) < 0.1 && block.error(1) < 0.1, block.note(0));
    }

    @Test
    void declinesWhatIsBeyondTheMethod() {
        Supplier<Problem.Builder> usual = () -> link(bare(30e6, 15, 0.005), 10, 10, Axis.of(1e4));
        LayerStack flooded =
                LayerStack.builder(30e6).above(medium(30e6, 80, 0.01)).on(medium(30e6, 15, 0.005));
        assertTrue(solver.accepts(usual.get().build(), context).isAccepted());
        assertDeclines("curved", usual.get().earth(Earth.FLAT));
        assertDeclines("air above", usual.get().stack(flooded));
        assertDeclines("add up to under", usual.get().source(Dipole.verticalElectric(20e3)));
        assertDeclines("too like air", usual.get().stack(bare(30e6, 1, 0)));
        assertDeclines("scattered", usual.get().part(FieldPart.SCATTERED));
        assertDeclines("radius", usual.get().earth(Earth.ofRadius(50)));
        assertFalse(solver.accepts(usual.get().build(), DirectContext.of()).isAccepted());
    }

    private void assertDeclines(String words, Problem.Builder problem) {
        String reason = solver.accepts(problem.build(), context).reason();
        assertTrue(reason.contains(words), reason);
    }

    @Test
    void itsDiagnosticsGiveTheRateAtWhichTheFarFieldFalls() {
        Problem problem = link(seaIce(3e6, 2), 2, 2, Axis.of(900e3, 1000e3)).build();
        FieldBlock block = context.run(solver, problem);
        double fallDb = dbForKilowatt(block, 0, 3e6) - dbForKilowatt(block, 1, 3e6) - 10 * Math.log10(1000 / 900.0);
        List<List<Object>> roots =
                solver.solve(problem, context).diagnostics().get(1).rows();
        assertEquals(1, (double) roots.get(0).get(3) * 100 / fallDb, 0.01);
        assertEquals(
                1, roots.stream().filter(row -> row.get(1).equals("trapped")).count());
    }
}
