package org.slabwave.solver.groundwave.spherical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.groundwave.Grounds.STANDARD;
import static org.slabwave.solver.groundwave.Grounds.bare;
import static org.slabwave.solver.groundwave.Grounds.forest;
import static org.slabwave.solver.groundwave.Grounds.link;
import static org.slabwave.solver.groundwave.Grounds.relativeDifference;
import static org.slabwave.solver.groundwave.Grounds.seaIce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.exact.ExactSolver;
import org.slabwave.solver.groundwave.fock.Phasors;
import org.slabwave.solver.groundwave.smooth.FockScale;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;
import org.slabwave.solver.groundwave.smooth.WaveEstimate;
import org.slabwave.testkit.DirectContext;

/** Horizontal polarisation, and every component of every dipole, over a sphere. */
class AnyDipoleTest {
    private static final List<FieldComponent> E = List.of(FieldComponent.EX, FieldComponent.EY, FieldComponent.EZ);
    private static final List<FieldComponent> H = List.of(FieldComponent.HX, FieldComponent.HY, FieldComponent.HZ);
    private static final List<Direction> AXES = List.of(Direction.X, Direction.Y, Direction.Z);
    private static final Direction TILTED = Direction.of(2, -1, 0.3);

    private final SphericalSolver solver = new SphericalSolver();
    private final ExactSolver exact = new ExactSolver();
    private final DirectContext context = DirectContext.of(exact);

    private static LayerStack metal(double hz) {
        return LayerStack.builder(hz).on(MediumConstants.PERFECT_CONDUCTOR);
    }

    private FieldBlock run(LayerStack stack, Dipole source, Receivers receivers) {
        return context.run(
                solver,
                Problem.builder(stack, source, receivers).earth(STANDARD).build());
    }

    private static double length(List<FieldComponent> vector, Function<FieldComponent, Complex> field) {
        return vector.stream()
                .mapToDouble(component -> field.apply(component).abs())
                .reduce(0, Math::hypot);
    }

    /** The difference of E or H, whichever is worse, relative to its length. */
    private static double difference(FieldBlock actual, FieldBlock expected, int point) {
        return Stream.of(E, H)
                .mapToDouble(vector -> length(vector, c -> actual.get(point, c).subtract(expected.get(point, c)))
                        / (length(vector, c -> expected.get(point, c)) + Double.MIN_NORMAL))
                .max()
                .orElseThrow();
    }

    // From NTIA's LFMF 1.1 with horizontal polarisation, in dB(µV/m) for 1 kW. It has the TE wave alone, as Hz does.
    @ParameterizedTest
    @CsvSource({
        "50, 0, 30e6, 315, 50e3, 15, 0.001, 0.249",
        "0, 0, 0.1e6, 315, 1000e3, 15, 0.001, -81.839",
        "10, 2, 1e6, 315, 300e3, 70, 5, -66.954",
        "50, 50, 30e6, 315, 60e3, 15, 0.005, 37.342",
        "0, 0, 3e6, 250, 20e3, 22, 0.003, -7.649",
        "30, 10, 10e6, 400, 150e3, 3, 0.0001, -9.834",
        "50, 50, 30e6, 315, 300e3, 70, 5, -38.619"
    })
    void aWireBroadsideMatchesLfmf(
            double sourceM, double heightM, double hz, double n, double rangeM, double eps, double sigma, double db) {
        double moment = Math.sqrt(3000 * Math.PI / Vacuum.IMPEDANCE_OHM) / Vacuum.wavenumberPerM(hz);
        Problem problem = link(bare(hz, eps, sigma), sourceM, heightM, Axis.of(1e3, rangeM))
                .source(Dipole.of(DipoleType.ELECTRIC, Direction.Y, sourceM).withMoment(moment))
                .earth(Earth.ofRefractivity(n))
                .build();
        FieldBlock block = context.run(solver, problem);
        assertEquals(db, 120 + 20 * Math.log10(Vacuum.IMPEDANCE_OHM * block.magnitude(1, FieldComponent.HZ)), 0.02);
        assertTrue(block.error(0) < 0.01 && block.error(1) < 0.05, block.error(0) + ", " + block.error(1));
    }

    static Stream<Problem> smallEarths() {
        Axis rangesM = Axis.of(2000, 3500, 5000, 10e3, 30e3);
        Axis highM = Axis.of(12e3, 16e3, 20e3, 25e3, 35e3);
        return Stream.of(
                        link(bare(10e6, 15, 0.005), 0, 0, rangesM),
                        link(bare(10e6, 70, 5), 100, 60, rangesM),
                        link(forest(10e6), 10, 2, rangesM),
                        link(forest(10e6), 5, 120, rangesM),
                        link(seaIce(10e6, 1), 0.5, 3, rangesM),
                        link(bare(100e6, 15, 0.005), 550, 10, highM),
                        link(bare(100e6, 70, 5), 250, 320, highM))
                .map(builder -> builder.earth(Earth.ofRadius(300e3)).build())
                .flatMap(problem -> Stream.of(DipoleType.values())
                        .filter(type -> type == DipoleType.MAGNETIC || problem.frequencyHz() > 10e6)
                        .map(type -> problem.toBuilder()
                                .source(Dipole.of(
                                        type, Direction.Z, problem.source().heightM()))
                                .build()));
    }

    @ParameterizedTest
    @MethodSource("smallEarths")
    void loopsAndHighAntennasAreWithinTheirErrorOfTheSumOfHarmonics(Problem problem) {
        FieldBlock block = context.run(solver, problem);
        FieldComponent vertical = problem.source().isVerticalElectric() ? FieldComponent.EZ : FieldComponent.HZ;
        Complex[] expected = HarmonicSum.vertical(problem, problem.frequencyHz() > 10e6 ? 1 : 1.02);
        for (int point = 0; point < block.size(); point++) {
            double actual = relativeDifference(block.get(point, vertical), expected[point]);
            assertTrue(actual < block.error(point), point + ": off by " + actual + ", claims " + block.error(point));
            assertTrue(block.error(point) < 0.3, point + ": claims " + block.error(point));
        }
    }

    static Stream<Problem> dipoles() {
        List<Problem> problems = new ArrayList<>();
        Receivers receivers = Receivers.polar(Axis.of(20e3), Axis.of(0, 35, 90), Axis.of(0, 0.6, 9, 40));
        for (LayerStack stack : List.of(bare(20e6, 15, 0.005), forest(20e6), seaIce(20e6, 1), metal(20e6))) {
            for (DipoleType type : DipoleType.values()) {
                for (Direction axis : List.of(Direction.X, Direction.Z, TILTED)) {
                    for (double heightM : new double[] {0.4, 30}) {
                        problems.add(Problem.builder(stack, Dipole.of(type, axis, heightM), receivers)
                                .build());
                    }
                }
            }
        }
        return problems.stream();
    }

    /** Far out, the join adds nothing of the exact field, so this is the only check on the waves' signs and weights. */
    @ParameterizedTest
    @MethodSource("dipoles")
    void onAPlaneTheWavesMakeTheExactField(Problem problem) {
        DipoleWaves dipole = new DipoleWaves(
                problem.source(), problem.stack(), kind -> new SmoothEarth(problem.stack(), kind, Earth.FLAT, context));
        FieldBlock expected = context.run(exact, problem);
        FieldBlock block = FieldBlock.of(problem.receivers());
        for (int point = 0; point < block.size(); point++) {
            FieldVectors field = new FieldVectors(problem.source().type());
            for (DipoleWave wave : dipole.at(block.heightM(point))) {
                wave.addTo(field, new WaveEstimate(wave.link.flat(block.rangeM(point)), 0, 0), block, point);
            }
            field.write(block, point, dipole.referenceField(block.rangeM(point)), false);
            // E vanishes along metal, where the exact solver leaves it out.
            if (expected.has(point, FieldComponent.EZ)
                    && (block.heightM(point) > 0 || problem.stack().size() > 2)) {
                assertEquals(0, difference(block, expected, point), 0.01, "point " + point);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3e3, 18e3, 150e3})
    void exchangingTheAntennasChangesNothing(double rangeM) {
        LayerStack stack = forest(30e6);
        for (int from = 0; from < 3; from++) {
            FieldBlock out = run(stack, Dipole.of(DipoleType.ELECTRIC, AXES.get(from), 8), at(rangeM, 25, 60));
            for (int to = 0; to < 3; to++) {
                FieldBlock wire = run(stack, Dipole.of(DipoleType.ELECTRIC, AXES.get(to), 60), at(rangeM, 205, 8));
                FieldBlock loop = run(stack, Dipole.of(DipoleType.MAGNETIC, AXES.get(to), 60), at(rangeM, 205, 8));
                // Il·E at the wire equals −iωμ0 m·H at the loop.
                Complex fromH =
                        out.get(0, H.get(to)).multiply(new Complex(0, -stack.wavenumberPerM() * Vacuum.IMPEDANCE_OHM));
                assertEquals(0, relativeDifference(wire.get(0, E.get(from)), out.get(0, E.get(to))), 1e-4);
                assertTrue(loop.get(0, E.get(from)).subtract(fromH).abs() <= 1e-4 * fromH.abs());
            }
        }
    }

    private static Receivers at(double rangeM, double azimuthDeg, double heightM) {
        return Receivers.polar(Axis.of(rangeM), Axis.of(azimuthDeg), Axis.of(heightM));
    }

    static Stream<Problem> sweeps() {
        Axis rangesM = Axis.log(10, 300e3, 25);
        return Stream.of(
                        link(bare(1e6, 70, 5), 0, 0, rangesM),
                        link(forest(10e6), 10, 2, rangesM),
                        link(metal(3e6), 10, 2, rangesM),
                        link(bare(100e6, 15, 0.005), 100, 10, rangesM),
                        link(bare(2e9, 15, 0.005), 150, 1.5, rangesM))
                .map(Problem.Builder::build)
                .flatMap(problem -> Stream.of(DipoleType.values())
                        .flatMap(type -> Stream.of(Direction.X, Direction.Y, TILTED)
                                .map(axis -> problem.toBuilder()
                                        .source(Dipole.of(
                                                type, axis, problem.source().heightM()))
                                        .build())));
    }

    @ParameterizedTest
    @MethodSource("sweeps")
    void aSweepIsExactCloseInAndUsableThroughout(Problem problem) {
        FieldBlock curved = context.run(solver, problem);
        Receivers nearest =
                Receivers.polar(Axis.of(curved.rangeM(0)), problem.receivers().heightsM());
        FieldBlock flat = context.run(
                exact, problem.toBuilder().receivers(nearest).earth(Earth.FLAT).build());
        assertEquals(0, difference(curved, flat, 0), 1e-3);
        for (int point = 0; point < curved.size(); point++) {
            String place = curved.rangeM(point) + " m: " + curved.error(point) + " " + curved.note(point);
            assertTrue(curved.error(point) < 0.1, place);
        }
    }

    /** Across the fade from the exact field, a step would show whole in the third difference of the decibels. */
    @ParameterizedTest
    @MethodSource("sweeps")
    void theJoinHasNoStep(Problem problem) {
        FockScale scale = FockScale.of(problem.stack(), STANDARD);
        double summedY = scale.y(problem.source().heightM())
                + scale.y(problem.receivers().heightsM().max());
        double scaleM = scale.rangeM(summedY < 8 ? 1 : 4);
        Receivers receivers = Receivers.polar(
                Axis.linear(0.15 * scaleM, 0.7 * scaleM, 400),
                problem.receivers().heightsM());
        FieldBlock block =
                context.run(solver, problem.toBuilder().receivers(receivers).build());
        for (List<FieldComponent> vector : List.of(E, H)) {
            double[] db = IntStream.range(0, block.size())
                    .mapToDouble(point -> 20 * Math.log10(length(vector, component -> block.get(point, component))))
                    .toArray();
            for (int n = 3; n < db.length; n++) {
                assertEquals(0, db[n] - 3 * db[n - 1] + 3 * db[n - 2] - db[n - 3], 0.005, block.rangeM(n) + " m");
            }
        }
    }

    /** LFMF gives 0.249 dB(µV/m) at 50 km. At 1 km, curvature hardly matters. */
    @Test
    void aWireOnAMastGivesTheTotalFieldOnTheGround() {
        double moment = Math.sqrt(3000 * Math.PI / Vacuum.IMPEDANCE_OHM) / Vacuum.wavenumberPerM(30e6);
        Problem problem = link(bare(30e6, 15, 0.001), 50, 0, Axis.of(1e3, 50e3))
                .source(Dipole.of(DipoleType.ELECTRIC, Direction.Y, 50).withMoment(moment))
                .build();
        FieldBlock block = context.run(solver, problem);
        FieldBlock flat =
                context.run(exact, problem.toBuilder().earth(Earth.FLAT).build());
        assertEquals(0, difference(block, flat, 0), 0.005);
        assertEquals(0.249, 120 + 20 * Math.log10(length(E, component -> block.get(1, component))), 0.02);
    }

    /** Two straight rays through a true sphere's geometry, with Fresnel's coefficient and the sphere's divergence. */
    @ParameterizedTest
    @CsvSource({"2e9, 200, 150, 1500", "2e9, 200, 150, 6000", "2e9, 600, 10, 12000", "3e8, 1500, 900, 40000"})
    void highAntennasMatchGeometricalOptics(double hz, double sourceM, double heightM, double rangeM) {
        LayerStack stack = bare(hz, 15, 0.005);
        double a = STANDARD.radiusM();
        DoubleBinaryOperator slantM = (h, run) -> Math.hypot(h, 2 * Math.sqrt(a * (a + h)) * Math.sin(run / (2 * a)));
        DoubleBinaryOperator sine =
                (h, run) -> (h - 2 * (a + h) * Math.pow(Math.sin(run / (2 * a)), 2)) / slantM.applyAsDouble(h, run);
        double runM = new BrentSolver(1e-9)
                .solve(
                        200,
                        run -> sine.applyAsDouble(sourceM, run) - sine.applyAsDouble(heightM, rangeM - run),
                        0,
                        rangeM);
        double sin = sine.applyAsDouble(sourceM, runM);
        double downM = slantM.applyAsDouble(sourceM, runM);
        double upM = slantM.applyAsDouble(heightM, rangeM - runM);
        double directM = Math.hypot(
                sourceM - heightM, 2 * Math.sqrt((a + sourceM) * (a + heightM)) * Math.sin(rangeM / (2 * a)));
        Complex root =
                stack.below().horizontalPermittivity().subtract(1 - sin * sin).sqrt();
        Complex fresnel = root.negate().add(sin).divide(root.add(sin));
        double divergence = 1 / Math.sqrt(1 + 2 * downM * upM / (a * (downM + upM) * sin));
        double k = stack.wavenumberPerM();
        Complex expected = Phasors.lag(k * directM)
                .divide(directM)
                .add(Phasors.lag(k * (downM + upM)).multiply(fresnel).multiply(divergence / (downM + upM)))
                .multiply(new Complex(0, -k * Vacuum.IMPEDANCE_OHM / (4 * Math.PI)));
        FieldBlock block = run(stack, Dipole.of(DipoleType.ELECTRIC, Direction.Y, sourceM), at(rangeM, 0, heightM));
        double actual = relativeDifference(block.get(0, FieldComponent.EY), expected);
        assertTrue(actual < block.error(0) && block.error(0) < 0.2, "off by " + actual + ", claims " + block.error(0));
    }

    @Test
    void metalShortsAWireThatLiesOnItAndHasNoTangentialE() {
        Receivers onMetal = Receivers.polar(Axis.of(5e3, 400e3), Axis.of(0));
        FieldBlock shorted = run(metal(1e6), Dipole.of(DipoleType.ELECTRIC, Direction.Y, 0), onMetal);
        FieldBlock raised = run(metal(1e6), Dipole.of(DipoleType.MAGNETIC, Direction.Z, 20), onMetal);
        LayerStack copper = bare(1e6, 1, 6e7);
        FieldBlock onCopper = run(copper, Dipole.of(DipoleType.MAGNETIC, Direction.Z, 20), onMetal);
        for (int point = 0; point < 2; point++) {
            assertEquals(0, shorted.magnitude(point, FieldComponent.EY) + shorted.magnitude(point, FieldComponent.HX));
            assertEquals(
                    0,
                    relativeDifference(raised.get(point, FieldComponent.HX), onCopper.get(point, FieldComponent.HX)),
                    1e-4);
        }
        assertEquals(0, raised.magnitude(1, FieldComponent.EY));
    }
}
