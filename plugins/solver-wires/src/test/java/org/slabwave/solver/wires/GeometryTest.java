package org.slabwave.solver.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.wires.Trials.BARE;
import static org.slabwave.solver.wires.Trials.FREE_SPACE;
import static org.slabwave.solver.wires.Trials.fed;
import static org.slabwave.solver.wires.Trials.impedance;
import static org.slabwave.solver.wires.Trials.isClose;
import static org.slabwave.solver.wires.Trials.layers;
import static org.slabwave.solver.wires.Trials.wire;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.testkit.DirectContext;

/** What the user is told of geometry that is doubtful, impossible or too large. */
class GeometryTest {
    private static final Wire DIPOLE = wire(-7, 0, 5, 7, 0, 5);

    private static List<String> warnings(Antenna.Builder antenna, LayerStack stack) {
        DirectContext context = DirectContext.of();
        new WireSolver().solve(antenna.build(), stack, context);
        return context.warnings();
    }

    private static void warns(String words, Wire second, LayerStack stack) {
        List<String> warnings = warnings(fed(0.5, 0.2, DIPOLE, second.withName("wire 2 (line 9)")), stack);
        assertTrue(
                warnings.stream().anyMatch(text -> text.contains(words) && text.contains("wire 2 (line 9)")),
                warnings::toString);
    }

    private static void declines(String words, Antenna.Builder antenna, LayerStack stack) {
        String reason = new WireSolver()
                .accepts(antenna.build(), stack, DirectContext.of())
                .reason();
        assertTrue(reason.contains(words), reason);
    }

    @Test
    void doubtfulWiresAreNamed() {
        warns("bare rod of the wire's radius, 2 m deep", wire(0, 3, 0, 0, 3, 4), BARE);
        warns("too thick", Wire.of(new Point(0, 5, 2), new Point(0, 5, 9), 0.6), FREE_SPACE);
        warns("shorter than it is thick", Wire.of(new Point(0, 5, 2), new Point(0, 5, 2.01), 0.01), FREE_SPACE);
        warns("closer together", wire(1, 0.003, 5, 3, 0.003, 5), FREE_SPACE);
        warns("touch but are not joined", wire(2, -1, 5.0015, 2, 1, 5.0015), FREE_SPACE);
        warns("are taken as joined", wire(2, 0, 5.0008, 2, 0, 5.5), FREE_SPACE);
        warns("within its own thickness of the interface", wire(0, 2, 0.0005, 3, 2, 0.0005), BARE);
        warns("overlaps wire 1", wire(2, 0, 5, 4, 0, 5), FREE_SPACE);
    }

    @Test
    void soundAntennasRaiseNoDoubt() {
        assertEquals(List.of(), warnings(fed(0.1, 0.1, wire(0, 0, 0, 0, 0, 7), wire(-5, 0, 0, 5, 0, 0)), BARE));
        assertEquals(List.of(), warnings(fed(0.5, 0.1, wire(0, 0, -1, 0, 0, 7)), BARE));
        assertEquals(List.of(), warnings(fed(0.5, 0.1, wire(0, 0, 0, 0, 0, 7)), FREE_SPACE));
    }

    @Test
    void anOverlapIsLeftOut() {
        isClose(
                impedance(fed(0.5, 0.2, DIPOLE), FREE_SPACE),
                impedance(fed(0.5, 0.2, DIPOLE, wire(2, 0, 5, 4, 0, 5)), FREE_SPACE),
                1e-3);
    }

    @Test
    void tubesThatAFeedWireHoldsApartAreNotShorted() {
        Wire left = Wire.of(new Point(-7, 0, 0), new Point(-0.01, 0, 0), 0.025);
        Wire right = Wire.of(new Point(0.01, 0, 0), new Point(7, 0, 0), 0.025);
        double resistanceOhm = impedance(fed(0.5, 0.02, wire(-0.01, 0, 0, 0.01, 0, 0), left, right), FREE_SPACE)
                .getReal();
        // Any dipole near resonance has about 70 Ω.
        isClose(70, resistanceOhm, 0.1);
    }

    @Test
    void impossibleAntennasAreDeclined() {
        LayerStack perfect = layers().on(MediumConstants.PERFECT_CONDUCTOR);
        declines("wire 1 goes into the perfectly conducting ground", fed(0.5, 0.1, wire(0, 0, -1, 0, 0, 5)), perfect);
        declines("wire 1 lies on", fed(0.5, 0.1, wire(0, 0, 0, 5, 0, 0)), perfect);
        declines("shorts the feed", fed(0.5, 0.2, DIPOLE, DIPOLE), FREE_SPACE);
        declines("passive media", fed(0.5, 0.2, DIPOLE), layers().on(Trials.medium(4, -1, 4, -1)));
    }

    @Test
    void aShortedVoltageFeedIsReported() {
        Gap gap = Gap.on(0, 6.9, 7.1);
        Antenna shorted = Antenna.builder()
                .wire(DIPOLE)
                .feed(Feed.voltage(gap, Complex.ONE))
                .line(TransmissionLine.of(gap, gap, 50, 0).crossed())
                .build();
        assertThrows(
                IllegalArgumentException.class, () -> new WireSolver().solve(shorted, FREE_SPACE, DirectContext.of()));
    }

    @Test
    void whatIsTooLargeIsDeclinedBeforeAnyWork() {
        declines("unknowns", fed(0.5, 1, wire(0, 0, 5, 1e8, 0, 5)), FREE_SPACE);
        declines("too many wavelengths", fed(0.5, 0.2, DIPOLE, wire(1e6, 0, 1e4, 1e6, 1, 1e4)), BARE);
        Antenna.Builder grid = fed(0.5, 0.2, DIPOLE);
        for (int n = 0; n < 1000; n++) {
            grid.wire(wire(n, 0, 1, n, 1000, 1)).wire(wire(0, n, 1, 1000, n, 1));
        }
        declines("too many points", grid, FREE_SPACE);
    }
}
