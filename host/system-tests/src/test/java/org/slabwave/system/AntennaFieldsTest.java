package org.slabwave.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaShape;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.scenario.Site;
import org.slabwave.api.scenario.Source;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.composer.Result;

/** The fields of real antennas, with the real solvers. */
class AntennaFieldsTest {
    private static final double FREQUENCY_HZ = 10e6;
    private static final Site SOIL = Site.on(MediumSpec.isotropic(15, 0.005));
    private static final Site FOREST = SOIL.withCover(15, MediumSpec.uniaxial(1.05, 5e-5, 1.2, 2e-4));

    private static Antenna antenna(String shape) {
        return switch (shape) {
            case "whip" -> AntennaShape.whip(2.4, 1).counterpoise(0.8).build();
            case "rod" -> AntennaShape.mast(7, 0).rod(2).build();
            case "radials" -> AntennaShape.mast(7, 0).radials(3, 6, -0.1).build();
            case "inverted-v" -> AntennaShape.invertedV(14, 17, 13).build().rotated(25);
            case "sloper" -> AntennaShape.sloper(14, 11, 3).build().rotated(-50);
            case "buried" -> AntennaShape.dipole(6, -0.5).build();
            default -> AntennaShape.beverage(45, 2, 470, 1).build();
        };
    }

    private static Scenario.Builder scenario(Site site, Antenna antenna, Receivers receivers) {
        return Scenario.builder()
                .frequencyHz(FREQUENCY_HZ)
                .site(site)
                .source(Source.of(antenna).withPower(100))
                .receivers(receivers);
    }

    private static Antenna shortWire(Direction direction) {
        Point from = new Point(-0.05 * direction.x(), -0.05 * direction.y(), 8 - 0.05 * direction.z());
        Wire wire = Wire.of(from, from.towards(new Point(0, 0, 8), 2), 1e-4);
        return Antenna.builder()
                .wire(wire)
                .feed(Feed.voltage(Gap.on(0, 0.049, 0.051), Complex.ONE))
                .build();
    }

    /** A dipole that radiates P in free space has Il = √(6πP/η)/k, which is the moment of twice that nominal power. */
    @Test
    void aShortWireInFreeSpaceMakesThePointDipolesFieldForItsPower() {
        Scenario.Builder scenario =
                scenario(Site.on(MediumSpec.air()), shortWire(Direction.Z), Receivers.point(300, 0, 8));
        Result wire = Host.composer().compute(scenario.build());
        double expected =
                Host.fields(scenario.source(Source.at(8).withPower(200))).magnitude(0, FieldComponent.EZ);
        assertEquals(1, wire.fields().magnitude(0, FieldComponent.EZ) / expected, 1e-3);
        // That is 3 dB more field than the reference dipole of the same power makes.
        double freeSpaceDb = 20 * Math.log10(2 * Vacuum.wavenumberPerM(FREQUENCY_HZ) * 300);
        assertEquals(
                freeSpaceDb - 3.01,
                FieldQuantity.EZ.basicLossDb(
                        wire.problems().get(0).problem().orElseThrow(), FieldQuantity.EZ.fieldDb(wire.fields(), 0)),
                0.02);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, 0, 0", "1, -2, 1"})
    void aShortWireInForestMakesThePointDipolesField(double x, double y, double z) {
        Direction direction = Direction.of(x, y, z);
        Scenario.Builder scenario = scenario(
                FOREST,
                shortWire(direction),
                Receivers.polar(Axis.of(10, 100, 2000), Axis.of(40), Axis.of(-0.5, 2, 30)));
        Result wire = Host.composer().compute(scenario.build());
        Complex momentAm = wire.problems().get(0).antenna().orElseThrow().elements().stream()
                .map(CurrentElement::momentAm)
                .reduce(Complex.ZERO, Complex::add);
        FieldBlock dipole = Host.fields(
                scenario.source(Source.at(8).withDirection(direction).withMoment(1)));
        for (int point = 0; point < dipole.size(); point++) {
            Vector.electric(dipole, point).times(momentAm).assertMatches(Vector.electric(wire.fields(), point), 1e-3);
            Vector.magnetic(dipole, point).times(momentAm).assertMatches(Vector.magnetic(wire.fields(), point), 1e-3);
        }
    }

    /** The second route solves each current element as a scenario of its own. */
    @ParameterizedTest
    @ValueSource(strings = {"radials", "inverted-v"})
    void equivalentDipolesGiveTheSumOfTheCurrents(String shape) {
        Scenario.Builder scenario = scenario(
                FOREST, antenna(shape), Receivers.polar(Axis.of(12, 25, 45, 120, 3000), Axis.of(70), Axis.of(2, 40)));
        Result result = Host.composer().compute(scenario.build());
        FieldBlock fields = result.fields();
        AntennaSolution solution = result.problems().get(0).antenna().orElseThrow();
        Vector[] expected = new Vector[fields.size()];
        Arrays.fill(expected, Vector.real(0, 0, 0));
        for (CurrentElement element : solution.elements()) {
            Point at = element.position();
            FieldBlock unit = Host.fields(scenario.source(Source.at(at.zM())
                            .withDirection(element.direction())
                            .withMoment(1))
                    .receivers(Receivers.listed(
                            each(fields, point -> fields.xM(point) - at.xM()),
                            each(fields, point -> fields.yM(point) - at.yM()),
                            each(fields, fields::heightM))));
            Arrays.setAll(
                    expected,
                    point -> expected[point].plus(Vector.electric(unit, point).times(element.momentAm())));
        }
        for (int point = 0; point < fields.size(); point++) {
            double ownError = fields.error(point) - solution.error();
            expected[point].assertMatches(Vector.electric(fields, point), Math.min(1e-4, ownError + 1e-6));
        }
        assertTrue(result.summary().isComplete());
    }

    private static double[] each(FieldBlock block, IntToDoubleFunction value) {
        return IntStream.range(0, block.size()).mapToDouble(value).toArray();
    }

    /** Over 3 km at 10 MHz the earth's curvature changes the field by under 1%. */
    @ParameterizedTest
    @CsvSource({
        "lateral, whip",
        "lateral, radials",
        "lateral, beverage",
        "spherical, rod",
        "spherical, sloper",
        "path, whip",
        "path, radials",
        "millington, radials",
        "contour, whip"
    })
    void everySolverTakesAnAntenna(String solver, String shape) {
        Scenario.Builder scenario = scenario(
                        SOIL, antenna(shape), Receivers.polar(Axis.of(1000, 3000), Axis.of(20), Axis.of(2)))
                .quantity(FieldQuantity.EZ);
        Result exact = Host.composer().compute(scenario.build());
        if (solver.equals("spherical")) {
            scenario.earth(Earth.ofRefractivity(315));
        }
        if (solver.equals("path") || solver.equals("millington")) {
            scenario.path(List.of(Section.of(500, SOIL), Section.of(2500, SOIL)));
        }
        FieldBlock fields = Host.fields(scenario.solver(solver));
        for (int point = 0; point < fields.size(); point++) {
            double difference = fields.get(point, FieldComponent.EZ)
                    .divide(exact.fields().get(point, FieldComponent.EZ))
                    .subtract(1)
                    .abs();
            assertEquals(0, difference, Math.min(0.03, fields.error(point) + (solver.equals("spherical") ? 0.01 : 0)));
        }
    }

    /** Named on flat, uniform layers, the march runs throughout and takes nothing from the exact solver. */
    @ParameterizedTest
    @CsvSource({
        "whip, forest",
        "rod, soil",
        "radials, soil",
        "inverted-v, forest",
        "sloper, soil",
        "buried, layered",
        "beverage, layered"
    })
    void theMarchStartsFromTheWholeAntenna(String shape, String site) {
        Site layers = site.equals("forest")
                ? FOREST
                : site.equals("soil") ? SOIL : SOIL.withGroundLayer(0.8, MediumSpec.isotropic(9, 0.002));
        Scenario.Builder scenario = scenario(
                layers, antenna(shape), Receivers.polar(Axis.of(1500, 4000), Axis.of(0, 35, 200), Axis.of(2, 30)));
        FieldBlock exact = Host.fields(scenario);
        FieldBlock marched = Host.fields(scenario.solver("march"));
        for (int point = 0; point < exact.size(); point++) {
            double allowed = Math.min(0.06, marched.error(point));
            Vector.electric(exact, point).assertMatches(Vector.electric(marched, point), allowed);
            Vector.magnetic(exact, point).assertMatches(Vector.magnetic(marched, point), allowed);
        }
    }

    @Test
    void onAPathThatHardlyChangesTheMarchJoinsTheExactFieldOfTheAntenna() {
        Scenario.Builder scenario =
                scenario(SOIL, antenna("sloper"), Receivers.polar(Axis.log(10, 3000, 12), Axis.of(65), Axis.of(2)));
        FieldBlock exact = Host.fields(scenario);
        Result result = Host.composer()
                .compute(scenario.path(List.of(
                                Section.of(100, SOIL), Section.of(2900, Site.on(MediumSpec.isotropic(15.001, 0.005)))))
                        .build());
        assertEquals("march", result.problems().get(0).solver());
        for (int point = 0; point < exact.size(); point++) {
            Vector.electric(exact, point)
                    .assertMatches(
                            Vector.electric(result.fields(), point),
                            Math.min(0.02, result.fields().error(point)));
        }
    }
}
