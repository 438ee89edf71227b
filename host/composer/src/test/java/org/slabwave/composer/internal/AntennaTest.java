package org.slabwave.composer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.Acceptance;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaShape;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.scenario.Threshold;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.composer.AntennaResult;
import org.slabwave.composer.JobException;
import org.slabwave.composer.Reach;
import org.slabwave.composer.Result;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.Summary;

/** Antennas with a fake antenna solver, and a field solver that knows only dipoles and the API of release 1.0.0. */
class AntennaTest extends ComposerFixture {
    private static final double FREQUENCY_HZ = 15e6;
    private static final double K = Vacuum.wavenumberPerM(FREQUENCY_HZ);
    private static final double CURRENTS_ERROR = 0.004;
    private static final Antenna SLOPER = AntennaShape.sloper(10, 12, 6).build().rotated(30);

    /** A uniform current of 1 A on the first wire, into 100 + 50i ohms. */
    private static final class FakeWires implements AntennaSolver {
        final AtomicInteger solves = new AtomicInteger();
        int pieces = 100;
        UnaryOperator<AntennaSolution.Builder> change = solution -> solution;

        @Override
        public String name() {
            return "fake-wires";
        }

        @Override
        public String description() {
            return "a fake";
        }

        @Override
        public Acceptance accepts(Antenna antenna, LayerStack stack, SolverContext context) {
            return Acceptance.require(stack.frequencyHz() < 1e9, "too short a wave");
        }

        @Override
        public AntennaSolution solve(Antenna antenna, LayerStack stack, SolverContext context) {
            solves.incrementAndGet();
            context.warn("a doubt");
            Wire wire = antenna.wires().get(0);
            Direction along = Direction.of(
                    wire.to().xM() - wire.from().xM(),
                    wire.to().yM() - wire.from().yM(),
                    wire.to().zM() - wire.from().zM());
            double pieceM = wire.lengthM() / pieces;
            AntennaSolution.Builder solution = AntennaSolution.builder()
                    .feed(new Complex(100, 50), Complex.ONE)
                    .error(CURRENTS_ERROR);
            for (int piece = 0; piece < pieces; piece++) {
                solution.element(
                        new CurrentElement(wire.pointAt((piece + 0.5) * pieceM), along, new Complex(pieceM), pieceM));
            }
            return change.apply(solution).build();
        }
    }

    private final FakeWires wires = add(new FakeWires());
    private final AtomicInteger pointsSolved = new AtomicInteger();
    private final FakeSolver scalar = add(new FakeSolver("scalar", 1));

    AntennaTest() {
        scalar.promises = true;
        scalar.solve = (problem, context) -> FakeSolver.each((block, point) -> {
            pointsSolved.incrementAndGet();
            Dipole source = problem.source();
            block.set(
                    point,
                    FieldComponent.EZ,
                    wave(source.direction(), Math.hypot(block.rangeM(point), block.heightM(point) - source.heightM())));
            block.setError(point, 0);
        });
    }

    /** A scalar spherical wave, whose strength is linear in the dipole's direction. */
    private static Complex wave(Direction direction, double distanceM) {
        return new Complex(0, -K * distanceM)
                .exp()
                .multiply((direction.x() + 2 * direction.y() + 3 * direction.z()) / distanceM);
    }

    private static Scenario.Builder sloper() {
        return Scenario.builder()
                .frequencyHz(FREQUENCY_HZ)
                .site(Site.on(MediumSpec.air()))
                .source(Source.of(SLOPER));
    }

    private static Receivers ranges(double fromM, double toM) {
        return Receivers.polar(Axis.log(fromM, toM, 40), Axis.of(0, 115), Axis.of(2));
    }

    @Test
    void theSumIsWithinItsErrorNearAndFar() {
        Result result = composer.compute(sloper().receivers(ranges(1, 1e4)).build());
        FieldBlock fields = result.fields();
        for (int point = 0; point < fields.size(); point++) {
            Point place = new Point(fields.xM(point), fields.yM(point), fields.heightM(point));
            Complex expected = Complex.ZERO;
            for (CurrentElement element :
                    result.problems().get(0).antenna().orElseThrow().elements()) {
                expected = expected.add(
                        wave(element.direction(), element.position().distanceM(place))
                                .multiply(element.momentAm()));
            }
            double ownError = fields.error(point) - CURRENTS_ERROR;
            assertTrue(ownError >= 0 && ownError < 2e-4, "error " + ownError);
            assertEquals(
                    0,
                    fields.get(point, FieldComponent.EZ)
                            .divide(expected)
                            .subtract(1)
                            .abs(),
                    ownError + 1e-11);
        }
        assertTrue(result.summary().isComplete());
    }

    @Test
    void farOffTheCostDoesNotGrowWithTheSegments() {
        Scenario scenario = sloper().receivers(ranges(300, 1e4)).build();
        composer.compute(scenario);
        int withFew = pointsSolved.getAndSet(0);
        wires.pieces = 2000;
        composer.compute(scenario);
        assertEquals(withFew, pointsSolved.get());
    }

    @Test
    void threadsChangeNoBit() {
        Scenario.Builder scenario = sloper().receivers(ranges(1, 1e3));
        assertEquals(run(scenario, 1).fields, run(scenario, 4).fields);
    }

    @Test
    void manyReceiversGiveWhatFewDo() {
        Scenario.Builder whip =
                sloper().source(Source.of(AntennaShape.whip(2, 0).build()));
        Complex alone =
                run(whip.receivers(Receivers.point(900, 0, 2)), 1).fields.get(0);
        assertEquals(
                alone,
                run(whip.receivers(Receivers.polar(Axis.linear(100, 900, 70_000), Axis.of(2))), 2)
                        .fields
                        .get(69_999));
    }

    @Test
    void thePowerScalesTheCurrents() {
        Scenario.Builder scenario = sloper().receivers(Receivers.point(100, 0, 2));
        Complex at100W = run(scenario, 1).fields.get(0);
        Complex at400W =
                run(scenario.source(Source.of(SLOPER).withPower(400)), 1).fields.get(0);
        assertEquals(0, at400W.divide(at100W).subtract(2).abs(), 1e-12);
    }

    @Test
    void aPointOnAWireIsDeclinedAsOnTheSource() {
        Heard heard = run(sloper().receivers(Receivers.polar(Axis.of(0, 100), Axis.of(9))), 1);
        assertMentions(heard.notes.get(0), "on a wire");
        assertTrue(heard.summary.isCompleteApartFromSource());
    }

    @Test
    void aSweepComesInOrderAndGoesOnAfterARefusal() {
        List<AntennaResult> results = new ArrayList<>();
        Scenario scenario = sloper().frequenciesHz(Axis.of(1e6, 2e9, 3e6))
                .source(Source.of(SLOPER).withHeights(Axis.of(0, 5)))
                .build();
        Summary summary = composer.solveAntenna(scenario, threads(4), results::add);
        assertEquals(
                List.of(1e6, 1e6, 2e9, 2e9, 3e6, 3e6),
                results.stream().map(AntennaResult::frequencyHz).toList());
        assertEquals(SLOPER.raised(5), results.get(5).antenna());
        assertEquals(2, summary.declinedPoints());
        assertMentions(results.get(2).note(), "fake-wires", "too short a wave");
        assertEquals(List.of("a doubt"), results.get(0).warnings());
        // |Γ| = |50 + 50i|/|150 + 50i| = 1/√5.
        assertEquals((3 + Math.sqrt(5)) / 2, results.get(0).swr(0, 50), 1e-12);
        assertThrows(JobException.class, () -> composer.solveAntenna(scenario));
    }

    @Test
    void aFaultyAntennaSolverIsNamed() {
        wires.change = solution -> solution.feed(Complex.ONE, Complex.ONE);
        assertMentions(
                assertThrows(JobException.class, () -> composer.solveAntenna(sloper().build()))
                        .getMessage(),
                "'fake-wires' failed",
                "2 feeds");
        wires.change = solution -> {
            throw new IllegalStateException("broken");
        };
        Heard heard = run(sloper().receivers(Receivers.point(100, 0, 2)), 1);
        assertTrue(heard.refusals.get(0).isFailure());
        assertMentions(heard.notes.get(0), "'fake-wires' failed", "broken");
    }

    @Test
    void aFaultyFieldSolverIsNamed() {
        scalar.answering((block, point) -> block.set(point, FieldComponent.EZ, 1, 0));
        assertMentions(
                run(sloper().receivers(Receivers.point(100, 0, 2)), 1).notes.get(0),
                "'scalar' failed",
                "no error estimate");
    }

    @Test
    void reachSolvesTheAntennaOnce() {
        List<Reach> reaches = new ArrayList<>();
        composer.reach(
                sloper().receivers(ranges(100, 1e4))
                        .quantity(FieldQuantity.EZ)
                        .threshold(new Threshold.ElectricField(0.002))
                        .build(),
                threads(2),
                reaches::add);
        assertTrue(reaches.stream().anyMatch(reach -> reach.first().outcome() == Reach.Outcome.FOUND));
        assertEquals(1, wires.solves.get());
    }

    @Test
    void aChangeOfLayersByTheAntennaIsWarnedOf() {
        Site air = Site.on(MediumSpec.air());
        Site other = Site.on(MediumSpec.of("soil", frequencyHz -> MediumConstants.isotropic(new Complex(10, -3))));
        for (double firstM : new double[] {8, 80}) {
            List<String> warnings = composer.solveAntenna(
                            sloper().path(List.of(Section.of(firstM, air), Section.of(1e3, other)))
                                    .build())
                    .get(0)
                    .warnings();
            assertEquals(firstM == 8, warnings.stream().anyMatch(text -> text.contains("the path changes at")));
        }
    }

    @Test
    void eachJobNeedsItsOwnKindOfScenario() {
        assertThrows(IllegalArgumentException.class, () -> composer.compute(sloper().build()));
        assertThrows(IllegalArgumentException.class, () -> composer.solveAntenna(line(1).build()));
        assertTrue(composer.services().stream().anyMatch(service -> service.role() == ServiceInfo.Role.ANTENNA));
    }
}
