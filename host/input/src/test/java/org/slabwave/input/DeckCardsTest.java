package org.slabwave.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Insulation;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.LumpedLoad;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.scenario.Scenario;

/** What each card means. */
class DeckCardsTest extends DeckFixture {
    private static final String EVERY_GEOMETRY_CARD = "GW 1 3 1 2 3 2 4 7 0|GC 0 0 1.5 .001 .004|GA 2 3 2 10 130 .002|"
            + "GH 3 3 .8 1 .5 .3 .2 .4 .001|GH 4 2 .9 -.5 .6 0 .6 0 .001|GM 10 1 20 30 40 1 2 3 3|"
            + "GM 0 0 0 0 0 9 8 7 0|GR 100 3|GX 1000 101|GS 0 0 2|GE 0|";

    /** Rows of the segment table that nec2c 1.3 prints for these cards: number, centre, length, radius and tag. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1, 20.2105, 20.4211, 20.8421, 1.9295, 0.0020, 1
            3, 21.5263, 23.0526, 26.1053, 4.3414, 0.0080, 1
            5, 19.2856, 16.0000, 17.5321, 2.7362, 0.0040, 2
            7, 18.1536, 16.1667, 14.3333, 1.8496, 0.0020, 3
            9, 18.1500, 16.0825, 15.6667, 1.6106, 0.0020, 3
            11, 18.3857, 15.3320, 14.7500, 1.9053, 0.0020, 4
            13, 20.5208, 19.8055, 20.8673, 1.5388, 0.0020, 13
            16, 21.0067, 19.6904, 20.2197, 1.9053, 0.0020, 14
            20, -24.4840, 10.4075, 15.8794, 2.7362, 0.0040, 102
            40, 4.8239, -23.3429, 15.0000, 1.5388, 0.0020, 203
            50, 20.7368, 21.4737, -22.9474, 2.8943, 0.0040, 1001
            100, -21.2552, 16.0000, 15.8794, 2.7362, 0.0040, 2002
            192, -6.5491, -28.0375, -20.2197, 1.9053, 0.0020, 3214
            """)
    void theSegmentsAreNec2s(int segment, double x, double y, double z, double lengthM, double radiusM, int tag) {
        Antenna antenna = antenna(EVERY_GEOMETRY_CARD + "EX 0 0 " + segment + " 0 1");
        Gap gap = antenna.feeds().get(0).gap();
        Wire wire = antenna.wires().get(gap.spans().get(0).wire());
        assertEquals(0, antenna.centreOf(gap).distanceM(new Point(x, y, z)), 1e-4);
        assertEquals(lengthM, gap.lengthM(), 1e-4);
        assertEquals(radiusM, wire.radiusM(), 1e-9);
        assertStarts("wire " + tag + " (line ", wire.name());
    }

    @Test
    void aPositionCountsThroughEveryWireWithTheTag() {
        String wires = WIRE + "GW 2 4 0 1 5 4 1 5 .001|GW 1 2 0 2 5 4 2 5 .001|GE|";
        assertEquals(
                Gap.on(2, 2, 4), antenna(wires + "EX 0 1 12 0 1").feeds().get(0).gap());
        assertEquals(
                Gap.on(1, 1, 2), antenna(wires + "EX 0 0 12 0 1").feeds().get(0).gap());
        assertEquals(
                Gap.on(1, 3, 4),
                antenna(wires + "EX 0 2 100% 0 1").feeds().get(0).gap());
    }

    @Test
    void aJointThatNecWouldNotMakeIsPointedOut() {
        String rest = " 0 5 4 0 9 .001|GE|EX 0 1 1 0 1|FR 0 1 0 0 7";
        assertEquals(List.of(), remarks(WIRE + "GW 2 3 4" + rest));
        assertStarts(
                "2: GW: this wire ends on wire 1 (line 1) inside a segment",
                remarks(WIRE + "GW 2 3 4.5" + rest).get(0));
    }

    @Test
    void xnec2cScalesARangeOfTags() {
        String cards = WIRE + "GW 2 4 0 1 5 4 1 5 .001|GS 2 2 2|GE|EX 0 1 1 0 1";
        assertEquals(
                List.of(10.0, 8.0),
                antenna(cards).wires().stream().map(Wire::lengthM).toList());
    }

    @Test
    void sourcesArePeakValues() {
        Complex rms = new Complex(3, 4).divide(Math.sqrt(2));
        assertEquals(
                List.of(
                        Feed.voltage(Gap.on(0, 0, 1), rms),
                        Feed.voltage(Gap.on(0, 4.5, 5.5), rms),
                        Feed.current(Gap.on(0, 9, 10), rms)),
                antenna(WIRE + "GE|EX 0 1 1 0 3 4|EX 5 1 6 0 3 4|EX 6 1 10 0 3 4")
                        .feeds());
    }

    @Test
    void eachSegmentOfARangeGetsTheWholeLoad() {
        assertEquals(
                List.of(
                        new LumpedLoad(Gap.on(0, 0, 1), Load.series(1, 2, 3)),
                        new LumpedLoad(Gap.on(0, 1, 2), Load.parallel(1, 2, 3)),
                        new LumpedLoad(Gap.on(0, 2, 3), Load.fixed(1, 2)),
                        new LumpedLoad(Gap.on(0, 3, 4), Load.fixed(1, 2)),
                        new LumpedLoad(Gap.on(0, 6, 7), Load.trap(100, 2, 3))),
                antenna(DIPOLE + "LD 0 1 1 0 1 2 3|LD 1 0 2 2 1 2 3|LD 4 1 3 4 1 2|LD 6 1 7 7 0 2 3")
                        .loads());
    }

    /** nec2c loads every section in the first and third cases, and only the first wire in the fourth and fifth. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            GE 1|LD 4 1 2 2 50, 0 1 2
            GE 1|LD 4 1 2 2 50|LD 4 3 2 2 50, 0 2
            GM 0 0 9|GE 0|LD 4 1 2 2 50, 0 1 2
            GM 0 0 9|GE 1|LD 4 1 2 2 50, 0
            GW 0 0 0 0 0 0 0 0 1|GE 0|LD 4 1 2 2 50, 0
            """)
    void symmetryRepeatsTheFirstSectionsLoads(String cards, String loadedWires) {
        assertEquals(
                loadedWires,
                antenna("GW 1 5 1 0 5 4 0 5 .001|GR 1 3|" + cards + "|EX 0 1 3 0 1").loads().stream()
                        .map(load -> String.valueOf(load.gap().spans().get(0).wire()))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aWireIsCutWhereItsMakeChanges() {
        Antenna antenna =
                antenna("GW 1 5 0 0 5 10 0 5 .001|GE|EX 0 1 4 0 1|LD 5 0 0 0 4e7|LD 7 1 3 5 2.3 .002|LD 2 1 5 5 1 2 3");
        List<Wire> wires = antenna.wires();
        assertEquals(List.of(4.0, 4.0, 2.0), wires.stream().map(Wire::lengthM).toList());
        assertTrue(wires.stream().allMatch(wire -> wire.conductivitySPerM() == 4e7));
        assertFalse(wires.get(0).insulation().isPresent());
        assertEquals(new Insulation(0.002, 2.3, 0), wires.get(1).insulation().orElseThrow());
        // NEC gives the 2 m segment 3 × 2 F, which is 12 F for each metre of it.
        assertEquals(List.of(Load.series(1, 2, 12)), wires.get(2).loadsPerMetre());
        assertEquals(Gap.on(1, 2, 4), antenna.feeds().get(0).gap());
    }

    @Test
    void linesAndNetworks() {
        Antenna antenna = antenna(DIPOLE + "TL 1 2 1 9 -300 0 1 2 3 4|NT 1 1 1 3 1 2 3 4 5 6");
        assertEquals(
                List.of(TransmissionLine.of(Gap.on(0, 1, 2), Gap.on(0, 8, 9), 300, 7)
                        .crossed()
                        .withShunts(new Complex(1, 2), new Complex(3, 4))),
                antenna.lines());
        assertEquals(
                List.of(new Network(
                        Gap.on(0, 0, 1), Gap.on(0, 2, 3), new Complex(1, 2), new Complex(3, 4), new Complex(5, 6))),
                antenna.networks());
    }

    @Test
    void grounds() {
        assertEquals(MediumSpec.air(), first(DIPOLE + "GN -1").site().ground());
        assertEquals("perfect-conductor", first(DIPOLE + "GN 1").site().ground().model());
        for (String cards : List.of("GN 0 0 0 0 13 .005", "GN 3 0 0 0 13 .005", "GN 1|GD 0 0 0 0 13 .005|RP 3")) {
            assertEquals(
                    MediumSpec.isotropic(13, 0.005),
                    first(DIPOLE + cards).site().ground());
            assertTrue(remarks(DIPOLE + cards).toString().contains("solved exactly"));
        }
        // The manual's rule: ε″ = 59.96 σλ.
        Object conductivity =
                first(DIPOLE + "GN 2 0 0 0 13 -6").site().ground().arguments().get("conductivity");
        assertEquals(6 / (59.96 * 299.8 / 14), (double) conductivity, 1e-6);
    }

    @Test
    void aScreenBecomesRealRadials() {
        List<Wire> wires = antenna(DIPOLE + "GN 0 4 0 0 13 .005 9 .002").wires();
        assertEquals(5, wires.size());
        assertEquals(
                Wire.of(new Point(0, 0, 0), new Point(0, 9, 0), 0.002).withName("radial 2 (line 5)"), wires.get(2));
    }

    @Test
    void runsOfOneAntennaShareAScenario() {
        assertEquals(
                List.of(14e6, 7.1e6, 7.2e6, 1e6, 3e6),
                values(first(DIPOLE + "RP 0|RP 0|FR 0 2 0 0 7.1 .1|XQ|FR 1 2 0 0 1 3|XQ|EN")
                        .frequenciesHz()));
    }

    @Test
    void afterARunALoadReplacesTheEarlierOnes() {
        List<Scenario> runs = deck(DIPOLE + "LD 4 1 1 1 5|LD 4 1 2 2 5|XQ|LD 4 1 3 3 5|XQ|LD -1|XQ|NX|" + DIPOLE
                        + "GN 1")
                .scenarios();
        assertEquals(
                List.of("d 2", "d-2 1", "d-3 0", "d-4 0"),
                runs.stream()
                        .map(run -> run.name() + " "
                                + run.source().antenna().orElseThrow().loads().size())
                        .toList());
    }

    @Test
    void aGroundAfterTheLastRunBelongsToIt() {
        List<Scenario> runs = deck(DIPOLE + "RP 0|GN 1|EN").scenarios();
        assertEquals(
                List.of("perfect-conductor"),
                runs.stream().map(run -> run.site().ground().model()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            EK|RP 0|NE 0|RP 0 ~ 5: EK: cards that choose NEC's printed output or its kernel are not needed here: EK, RP, NE
            FR 0 1 0 0 7 ~ 4: FR: the FR card on line 5 replaces this one
            EX 0 1 1 0 1 ~ 5: EX: other cards part this one from the earlier ones
            LD 4 1 9 12 5 ~ 5: LD: there is no segment 12, so the range is taken to end at 10
            GN 2 0 0 0 13 .005 5 .001 9 2 ~ 5: GN: the second ground is not used
            GN 2 0 0 0 13 .005 SOIL.NEC ~ 5: GN: NEC-4's file of ground tables is not needed
            EN|LD 4 1 1 1 5 ~ 6: what follows the EN card is not read
            """)
    void whatWasTakenIsSaidOnce(String cards, String expected) {
        List<String> remarks = remarks(DIPOLE + cards);
        assertEquals(1, remarks.size(), remarks.toString());
        assertStarts(expected, remarks.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            SP 0 0 1 1 1 0 0 1 ~ 5: SP: surface patches are not handled
            QQ 1 ~ 5: QQ: this card is not handled
            General notes ~ 5: expected a card such as GW
            EX 1 1 1 0 90 0 ~ 5: EX: an incident plane wave is not handled
            EX 0 2 1 0 1 ~ 5: EX: no wire has the tag 2
            EX 0 1 11 0 1 ~ 5: EX: there is no segment 11: tag 1 has 10 segments
            EX 0 1 5 0 1 ~ 5: EX: two feeds cannot share a gap
            LD 9 1 1 1 5 ~ 5: LD: there is no load of type 9
            LD 4 1 1.5 1 5 ~ 5: LD: field 3 must be a whole number
            FR 0 9 0 0 7 -1 ~ 5: FR: the sweep reaches 0 Hz
            GN 2 0 0 0 13 .005 5 .001 9 2|RP 2 ~ 5: GN: a second ground beyond a cliff
            GW 2 1 0 0 0 1 1 1 .001 ~ 5: GW: the geometry ended with the GE card on line 2
            NX|GW 1 1 0 0 0 1 1 1|GE ~ 6: GW: the wire has no radius
            NX|GW 1 1 0 0 0 1 1 1 5 .001 ~ 6: GW: has more than 9 fields
            NX|GH 1 9 3 1 .1 .1 .001 .001 0 ~ 6: GH: the wire's radius (field 9)
            NX|GW 1 1 0 0 0 1 1 1 .001|EN ~ 7: EN: the antenna has no source
            """)
    void whatIsNotHandledIsRefusedByLine(String cards, String expected) {
        assertStarts(expected, deckRefusal(DIPOLE + cards));
    }
}
