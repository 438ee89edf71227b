package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaShape;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.LumpedLoad;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.scenario.Scenario;

/** The key {@code source.antenna}. */
class AntennaKeysTest extends Fixture {
    private static final String WIRE = "wires: [{from: [0, 0, 0], to: [0, 0, 8], radius: 1 mm}]";

    private static String withSource(String keys) {
        return "source: {" + keys + "}\nfrequency: 7 MHz\nground: land\n";
    }

    private Antenna antenna(String keys) {
        return scenario(withSource("antenna: {" + keys + "}"))
                .source()
                .antenna()
                .orElseThrow();
    }

    @Test
    void aWireTakesWhatItDoesNotSayFromTheAntenna() {
        List<Wire> wires = antenna("radius: 12 AWG, conductor: copper, insulation: {thickness: 1 mm, permittivity: 3},"
                        + " wires: [{from: '[0, 0, 10] ft', to: [4, 0, 3]}, {from: [4, 0, 3], to: [4, 0, 9],"
                        + " radius: 2 mm, conductor: 1e6 S/m, insulation: none, name: tail}], feed: {at: [4, 0, 5]}")
                .wires();
        assertEquals(new Point(0, 0, 3.048), wires.get(0).from());
        assertEquals(5.8e7, wires.get(0).conductivitySPerM());
        assertEquals(2.026e-3, wires.get(0).insulation().orElseThrow().outerRadiusM(), 1e-6);
        assertEquals(
                Wire.of(new Point(4, 0, 3), new Point(4, 0, 9), 0.002)
                        .withConductivity(1e6)
                        .withName("tail"),
                wires.get(1));
    }

    @Test
    void partsAtOnePointShareItsTerminals() {
        Antenna antenna = antenna(WIRE + ", feeds: [{at: [0, 0, 1], gap: 0.5, voltage: 2 V},"
                + " {at: [0, 0, 6], gap: 1, current: 500 mA, phase: 90}],"
                + " loads: [{at: feed, resistance: 1 kohm, inductance: 2 uH, capacitance: 1e-9 F, circuit: parallel}],"
                + " traps: [{at: [0, 0, 6], inductance: 2e-6, capacitance: 30 pF}],"
                + " lines: [{from: [0, 0, 1], to: [0, 0, 6], impedance: 50 Ω, length: 2, velocity-factor: 50%,"
                + " crossed: true}]");
        Gap low = Gap.on(0, 0.75, 1.25);
        Gap high = Gap.on(0, 5.5, 6.5);
        assertEquals(Feed.voltage(low, new Complex(2)), antenna.feeds().get(0));
        assertEquals(Feed.Kind.CURRENT, antenna.feeds().get(1).kind());
        assertEquals(0.5, antenna.feeds().get(1).drive().getImaginary(), 1e-15);
        assertEquals(
                List.of(
                        new LumpedLoad(low, Load.parallel(1000, 2e-6, 1e-9)),
                        new LumpedLoad(high, Load.trap(100, 2e-6, 30e-12))),
                antenna.loads());
        assertEquals(List.of(TransmissionLine.of(low, high, 50, 4).crossed()), antenna.lines());
    }

    @Test
    void thePowerIs1KilowattUnlessItOrAFeedsDriveIsGiven() {
        String plain = "antenna: {" + WIRE + ", feed: {at: [0, 0, 1]}}";
        String driven = plain.replace("[0, 0, 1]", "[0, 0, 1], voltage: 9");
        assertEquals(
                OptionalDouble.of(1000), scenario(withSource(plain)).source().powerW());
        assertEquals(
                OptionalDouble.empty(), scenario(withSource(driven)).source().powerW());
        assertEquals(
                OptionalDouble.of(5),
                scenario(withSource("power: 5 W, " + driven)).source().powerW());
        assertFalse(scenario(withSource(plain)).hasReceivers());
        assertTrue(scenario(withSource(plain) + NEAR).hasReceivers());
    }

    @Test
    void shapesAndTheirDefaults() {
        assertEquals(AntennaShape.whip(2.4, 0).rod(1).build(), antenna("type: whip, length: 2.4, rod: 1"));
        assertEquals(AntennaShape.whip(2, 1).counterpoise(0.3).build(), antenna("type: whip, length: 2, height: 1"));
        assertEquals(
                AntennaShape.mast(9, 3).radials(4, 9, 3).build(),
                antenna("type: mast, length: 9, height: 3, radials: 4"));
        assertEquals(
                AntennaShape.mast(9, 0).radials(8, 5, -0.1).build(),
                antenna("type: mast, length: 9, radials: {count: 8, length: 5, depth: 10 cm}"));
        assertEquals(
                AntennaShape.dipole(20, 6)
                        .radius(0.002)
                        .gap(0.2)
                        .conductivity(5.8e7)
                        .insulation(new Insulation(0.004, 3, 0))
                        .build()
                        .rotated(90),
                antenna("type: dipole, length: 20, height: 6, radius: 2 mm, gap: 0.2, conductor: copper, azimuth: 90,"
                        + " insulation: {thickness: 2 mm, permittivity: 3}"));
        assertEquals(AntennaShape.invertedV(20, 9, 4).build(), antenna("type: inverted V, length: 20, height: 9"));
        assertEquals(AntennaShape.sloper(20, 12, 2).build(), antenna("type: sloper, length: 20, height: 12"));
        assertEquals(AntennaShape.verticalLoop(40, 4, 2).build(), antenna("type: loop, length: 40, height: 2"));
        assertEquals(AntennaShape.beverage(200, 2.5, 470, 2).build(), antenna("type: beverage, length: 200"));
    }

    @Test
    void inAScenarioADeckGivesOnlyItsAntenna() {
        write("d.nec", "GW 1 5 0 -5 0 0 5 0 .001\nGE 1\nGN 0 0 0 0 5 .001\nEX 0 1 3 0 1\nFR 0 1 0 0 14\n");
        String yaml = withSource("height: [5, 10], antenna: {file: d.nec}");
        Scenario scenario = scenario(yaml);
        assertEquals(List.of(7e6), values(scenario.frequenciesHz()));
        assertEquals("land", scenario.site().ground().model());
        assertEquals(List.of(5.0, 10.0), values(scenario.source().heightsM()));
        assertEquals(List.of(folder.resolve("d.nec")), read(yaml).namedFiles());
        assertEquals(1, warnings(yaml).size());
        assertStarts(
                "s.yaml:1: source.antenna.file: the deck gives the antenna only",
                warnings(yaml).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            WIRE ~ : the key 'feed' is missing
            WIRE, feed: {at: [1, 0, 1]} ~ .feed.at: no wire passes through [1, 0, 1] m
            WIRE, feed: {at: [0, 0, 1], gap: 9} ~ .feed.at: a gap of 9 m
            WIRE, radius: 2 mm, feed: {at: [0, 0, 1]} ~ .radius: has no effect
            WIRE, feed: {at: [0, 0, 1]}, loads: [{at: feed, gap: 1, resistance: 5}] ~ .loads[0].gap: must be left out
            type: dipole, length: 9 ~ : the key 'height' is missing
            type: dipole, length: 9, height: 2, rod: 1 ~ .rod: unknown key
            type: diploe, length: 9 ~ .type: unknown antenna type 'diploe'; did you mean 'dipole'?
            type: inverted-v, length: 40, height: 9 ~ : must be higher, or have an 'end-height'
            type: sloper, length: 4, height: 9, end-height: 1 ~ : the wire is too short
            type: mast, length: 4, radials: 1e9 ~ .radials: there must be from 1 to 1,000 radials
            file: none.nec ~ .file: cannot read
            """)
    void faultsAreLocated(String keys, String expected) {
        assertStarts(
                "s.yaml:1: source.antenna" + expected,
                refusal(withSource("antenna: {" + keys.replace("WIRE", WIRE) + "}")));
    }
}
