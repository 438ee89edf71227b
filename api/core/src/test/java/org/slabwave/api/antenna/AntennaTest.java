package org.slabwave.api.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.slabwave.api.problem.Direction;

class AntennaTest {
    private static final Point FOOT = new Point(0, 0, 0);
    private static final Point TOP = new Point(0, 0, 8);

    private static Antenna.Builder mast() {
        return Antenna.builder().wire(Wire.of(FOOT, TOP, 0.001));
    }

    @Test
    void aGapIsCentredOnItsPointOrStartsAtAFreeEnd() {
        assertEquals(Gap.on(0, 1.75, 2.25), mast().gapAt(new Point(0, 0, 2), 0.5));
        assertEquals(Gap.on(0, 0, 0.5), mast().gapAt(FOOT, 0.5));
        assertEquals(Gap.on(0, 7.5, 8), mast().gapAt(TOP, 0.5));
    }

    @Test
    void aGapRunsRoundAJointOfTwoWires() {
        Antenna.Builder bent = mast().wire(Wire.of(new Point(4, 0, 8), TOP, 0.001));
        Gap gap = bent.gapAt(TOP, 0.5);
        assertEquals(List.of(new Gap.Span(0, 7.75, 8), new Gap.Span(1, 4, 3.75)), gap.spans());
        assertEquals(TOP, bent.feed(Feed.voltage(gap, Complex.ONE)).build().centreOf(gap));
    }

    @Test
    void faultsAreToldInTheUsersWords() {
        Feed feed = Feed.voltage(Gap.on(0, 1, 2), Complex.ONE);
        refuses("no wire passes through [1, 0, 2] m", () -> mast().gapAt(new Point(1, 0, 2), 0.1));
        refuses("runs past the end of wire 1", () -> mast().gapAt(new Point(0, 0, 0.1), 0.5));
        refuses("runs past the end of wire 1", () -> mast().load(Gap.on(0, 7, 9), Load.fixed(1, 0)));
        refuses("two feeds", () -> mast().feed(feed).feed(feed));
        refuses("needs a feed", () -> mast().build());
        refuses("length", () -> Wire.of(TOP, TOP, 0.001));
        refuses("above the wire's", () -> Wire.of(FOOT, TOP, 0.002).withInsulation(new Insulation(0.001, 2, 0)));
    }

    private static void refuses(String words, Executable action) {
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, action).getMessage());
        assertTrue(message.contains(words), message);
    }

    /** At ω = 1e6, 100 µH is 100 Ω and 20 nF is −50 Ω. The expected values are worked by hand. */
    @Test
    void loadsFollowCircuitTheory() {
        double frequencyHz = 1e6 / (2 * Math.PI);
        isClose(new Complex(5, 50), Load.series(5, 1e-4, 2e-8).impedanceOhm(frequencyHz));
        isClose(new Complex(5, 100), Load.series(5, 1e-4, 0).impedanceOhm(frequencyHz));
        isClose(new Complex(50, -50), Load.parallel(100, 1e-4, 2e-8).impedanceOhm(frequencyHz));
        isClose(new Complex(0, -100), Load.parallel(0, 1e-4, 2e-8).impedanceOhm(frequencyHz));
        isClose(new Complex(5000, -100), Load.trap(50, 1e-4, 1e-8).impedanceOhm(frequencyHz));
    }

    @Test
    void aSolutionScalesToAPower() {
        AntennaSolution solution = AntennaSolution.builder()
                .feed(new Complex(50, 20), Complex.ONE)
                .error(0.01)
                .losses(1, 2, 3)
                .element(new CurrentElement(TOP, Direction.Z, Complex.I, 1))
                .build()
                .withInputPower(200);
        isClose(new Complex(50, 20), solution.feeds().get(0).impedanceOhm());
        isClose(new Complex(0, 2), solution.elements().get(0).momentAm());
        assertEquals(8, solution.loadLossW(), 1e-12);
    }

    private static void isClose(Complex expected, Complex actual) {
        assertEquals(0, actual.subtract(expected).abs(), 1e-12 * expected.abs(), actual::toString);
    }
}
