package org.slabwave.api.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected corners come from right triangles of sides 3, 4 and 5, and from squares. */
class AntennaShapeTest {
    /** The x, y and z of each wire's two ends. */
    private static void assertWires(AntennaShape shape, double[]... ends) {
        List<Wire> wires = shape.build().wires();
        assertEquals(ends.length, wires.size());
        for (int n = 0; n < ends.length; n++) {
            double[] end = ends[n];
            assertNear(new Point(end[0], end[1], end[2]), wires.get(n).from());
            assertNear(new Point(end[3], end[4], end[5]), wires.get(n).to());
        }
    }

    private static void assertNear(Point expected, Point actual) {
        assertEquals(0, expected.distanceM(actual), 1e-12, actual.toString());
    }

    private static void assertFedAt(AntennaShape shape, double xM, double yM, double zM) {
        Antenna antenna = shape.build();
        assertNear(
                new Point(xM, yM, zM), antenna.centreOf(antenna.feeds().get(0).gap()));
    }

    private static double[] wire(double... ends) {
        return ends;
    }

    @Test
    void aVerticalIsFedAboveWhatItStandsOn() {
        AntennaShape mast = AntennaShape.mast(10, 1).rod(2).radials(2, 5, -0.1);
        assertWires(
                mast,
                wire(0, 0, 1, 0, 0, 11),
                wire(0, 0, 0, 0, 0, 1),
                wire(0, 0, -2, 0, 0, 0),
                wire(0, 0, -0.1, 5, 0, -0.1),
                wire(0, 0, -0.1, -5, 0, -0.1));
        assertFedAt(mast, 0, 0, 1.05);
        assertWires(AntennaShape.whip(2, 1.5).counterpoise(1), wire(0, 0, 1.5, 0, 0, 3.5), wire(0, 0, 0.5, 0, 0, 1.5));
        assertFedAt(AntennaShape.whip(2, 0), 0, 0, 0.02);
    }

    @Test
    void slopingWiresKeepTheirLength() {
        assertWires(AntennaShape.sloper(10, 7, 1), wire(-4, 0, 7, 4, 0, 1));
        assertFedAt(AntennaShape.sloper(10, 7, 1), 0, 0, 4);
        assertWires(AntennaShape.invertedV(10, 5, 2), wire(-4, 0, 2, 0, 0, 5), wire(0, 0, 5, 4, 0, 2));
        assertFedAt(AntennaShape.invertedV(10, 5, 2), 0, 0, 5);
    }

    @Test
    void loopsClose() {
        assertWires(
                AntennaShape.verticalLoop(8, 4, 1),
                wire(-1, 0, 1, 1, 0, 1),
                wire(1, 0, 1, 1, 0, 3),
                wire(1, 0, 3, -1, 0, 3),
                wire(-1, 0, 3, -1, 0, 1));
        assertWires(
                AntennaShape.horizontalLoop(8, 4, 5),
                wire(-1, -1, 5, 1, -1, 5),
                wire(1, -1, 5, 1, 1, 5),
                wire(1, 1, 5, -1, 1, 5),
                wire(-1, 1, 5, -1, -1, 5));
        assertFedAt(AntennaShape.horizontalLoop(8, 4, 5), 0, -1, 5);
    }

    @Test
    void aBeverageHasItsResistorAtTheFarRod() {
        AntennaShape shape = AntennaShape.beverage(100, 2, 450, 1);
        assertWires(
                shape,
                wire(0, 0, 0, 0, 0, 2),
                wire(0, 0, 2, 100, 0, 2),
                wire(100, 0, 2, 100, 0, 0),
                wire(0, 0, -1, 0, 0, 0),
                wire(100, 0, -1, 100, 0, 0));
        LumpedLoad resistor = shape.build().loads().get(0);
        assertEquals(Load.fixed(450, 0), resistor.load());
        assertNear(new Point(100, 0, 0.02), shape.build().centreOf(resistor.gap()));
    }

    @Test
    void whatCannotBeBuiltIsRefused() {
        assertThrows(
                IllegalArgumentException.class, () -> AntennaShape.whip(2, 1).build());
        assertThrows(
                IllegalArgumentException.class, () -> AntennaShape.dipole(9, 1).rod(1));
        assertThrows(
                IllegalArgumentException.class, () -> AntennaShape.mast(9, 0).radials(4, 9, 1));
        assertThrows(IllegalArgumentException.class, () -> AntennaShape.invertedV(10, 9, 1));
    }
}
