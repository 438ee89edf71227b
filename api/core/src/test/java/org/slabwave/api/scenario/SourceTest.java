package org.slabwave.api.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.medium.MediumSpec;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.Receivers;

class SourceTest {
    private static final Antenna SLOPER = antenna(new Point(3, 0, 4));

    private static Antenna antenna(Point top) {
        return Antenna.builder()
                .wire(Wire.of(new Point(0, 0, 0), top, 1e-3))
                .feed(Feed.voltage(Gap.on(0, 0, 0.1), Complex.ONE))
                .build();
    }

    private static Scenario.Builder scenario(Source source) {
        return Scenario.builder()
                .frequencyHz(7e6)
                .site(Site.on(MediumSpec.air()))
                .source(source);
    }

    @Test
    void anAntennaIsNeverTakenForADipole() {
        Source source = Source.of(SLOPER);
        Scenario scenario =
                scenario(source).receivers(Receivers.point(100, 0, 2)).build();
        assertThrows(IllegalStateException.class, source::type);
        assertThrows(IllegalStateException.class, source::direction);
        assertThrows(IllegalStateException.class, () -> source.moment(7e6));
        assertThrows(IllegalStateException.class, () -> source.withMoment(1));
        assertThrows(
                IllegalStateException.class,
                () -> scenario.problem(7e6, 0, spec -> frequencyHz -> MediumConstants.AIR));
    }

    @Test
    void anAntennaHasNoPowerUntilItIsGivenOne() {
        assertTrue(Source.of(SLOPER).powerW().isEmpty());
        assertEquals(5, Source.of(SLOPER).withPower(5).powerW().orElseThrow());
    }

    @Test
    void onlyAnAntennaMayGoWithoutReceivers() {
        assertFalse(scenario(Source.of(SLOPER)).build().hasReceivers());
        assertThrows(IllegalArgumentException.class, scenario(Source.at(2))::build);
    }

    @Test
    void aQuarterTurnIsExact() {
        assertEquals(
                antenna(new Point(0, 3, 4)),
                Source.of(SLOPER).rotated(90).antenna().orElseThrow());
        assertEquals(
                Direction.Y, Source.at(2).withDirection(Direction.X).rotated(90).direction());
        assertEquals(new Point(3, 0, 6), SLOPER.raised(2).wires().get(0).to());
    }

    @Test
    void aVerticalAntennaReportsEz() {
        assertEquals(
                FieldQuantity.EZ,
                scenario(Source.of(antenna(new Point(0, 0, 4)))).build().quantity());
        assertEquals(FieldQuantity.E_TOTAL, scenario(Source.of(SLOPER)).build().quantity());
    }
}
