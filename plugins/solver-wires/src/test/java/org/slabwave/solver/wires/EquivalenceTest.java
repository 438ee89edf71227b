package org.slabwave.solver.wires;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slabwave.solver.wires.Trials.BARE;
import static org.slabwave.solver.wires.Trials.FOREST;
import static org.slabwave.solver.wires.Trials.FREE_SPACE;
import static org.slabwave.solver.wires.Trials.SOIL;
import static org.slabwave.solver.wires.Trials.TREES;
import static org.slabwave.solver.wires.Trials.fed;
import static org.slabwave.solver.wires.Trials.impedance;
import static org.slabwave.solver.wires.Trials.isClose;
import static org.slabwave.solver.wires.Trials.layers;
import static org.slabwave.solver.wires.Trials.medium;
import static org.slabwave.solver.wires.Trials.wire;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Load;
import org.slabwave.api.antenna.Network;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.TransmissionLine;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.testkit.DirectContext;

/** Two descriptions of one antenna, which take different routes through the solver, give one impedance. */
class EquivalenceTest {
    private static final double SAME = 1e-3;

    @Test
    void splittingALayerChangesNothing() {
        Antenna.Builder sloper = fed(0.4, 0.2, wire(0, 0, -2, 5, 0, 10), wire(5, 0, 10, 5, 6, 7));
        LayerStack split =
                layers().cover(4, TREES).cover(8, TREES).groundLayer(1, SOIL).on(SOIL);
        isClose(impedance(sloper, FOREST), impedance(sloper, split), SAME);
    }

    /** Under a cover of air the tables do the work that closed forms do without it. */
    @Test
    void aCoverOfAirChangesNothing() {
        Antenna.Builder bent = fed(0, 0.2, wire(0, 0, 0, 1, 0, 5), wire(1, 0, 5, 4, 2, 4));
        isClose(
                impedance(bent, layers().on(MediumConstants.PERFECT_CONDUCTOR)),
                impedance(bent, layers().cover(3, MediumConstants.AIR).on(MediumConstants.PERFECT_CONDUCTOR)),
                SAME);
    }

    @Test
    void aPerfectGroundIsAMirror() {
        Complex monopole = impedance(
                fed(0, 0.2, wire(0, 0, 0, 0, 0, 5), wire(0, 0, 5, 3, 0, 4)),
                layers().on(MediumConstants.PERFECT_CONDUCTOR));
        Complex dipole = impedance(
                fed(0.5, 0.4, wire(0, 0, -5, 0, 0, 5), wire(0, 0, 5, 3, 0, 4), wire(0, 0, -5, 3, 0, -4)), FREE_SPACE);
        isClose(dipole.divide(2), monopole, SAME);
    }

    @Test
    void splittingAndReversingAWireChangesNothing() {
        Complex whole = impedance(fed(0.5, 0.2, wire(-7, 0, 5, 7, 0, 5)), FOREST);
        Antenna.Builder pieces = fed(1, 0.2, wire(-3, 0, 5, 0, 0, 5), wire(7, 0, 5, 0, 0, 5), wire(-3, 0, 5, -7, 0, 5));
        isClose(whole, impedance(pieces, FOREST), SAME);
    }

    @Test
    void wiresAreJoinedWhereverTheyMeet() {
        Wire mast = wire(0, 0, -1, 0, 0, 6);
        Antenna.Builder crossing = fed(0.2, 0.1, mast, wire(-2, 0, 6, 3, 0, 6), wire(0, -3, 0, 0, 4, 0));
        Antenna.Builder endToEnd = fed(
                0.4 / 6,
                0.1,
                wire(0, 0, 0, 0, 0, 6),
                wire(0, 0, 0, 0, 0, -1),
                wire(0, 0, 6, -2, 0, 6),
                wire(3, 0, 6, 0, 0, 6),
                wire(0, 0, 0, 0, -3, 0),
                wire(0, 0, 0, 0, 4, 0));
        isClose(impedance(endToEnd, BARE), impedance(crossing, BARE), SAME);
    }

    /** Upside down, a wire on the interface belongs to the other medium, with other images and another table. */
    @Test
    void aWireOnAnInterfaceIsTheSameFromEitherSide() {
        Antenna.Builder lying = fed(0.4, 0.2, wire(-4, 0, 0, 4, 0, 0));
        isClose(impedance(lying, BARE), impedance(lying, layers().above(SOIL).on(MediumConstants.AIR)), SAME);
        isClose(
                impedance(lying, layers().above(TREES).on(SOIL)),
                impedance(lying, layers().above(SOIL).on(TREES)),
                3 * SAME);
    }

    @Test
    void aWireThatEndsOnRealGroundHasTheRodThatItsWarningNames() {
        isClose(
                impedance(fed(0.25, 0.2, wire(0, 0, -2, 0, 0, 8)), BARE),
                impedance(fed(1.0 / 16, 0.2, wire(0, 0, 0, 0, 0, 8)), BARE),
                SAME);
    }

    @Test
    void aLoadPerMetreIsManySmallLoads() {
        Wire wire = wire(0, 0, 0, 14, 0, 0);
        Antenna.Builder lumped = fed(0.5, 0.2, wire);
        for (int n = 0; n < 70; n++) {
            lumped.load(Gap.on(0, 0.2 * n, 0.2 * (n + 1)), Load.fixed(1, 2));
        }
        isClose(
                impedance(fed(0.5, 0.2, wire.withLoadPerMetre(Load.fixed(5, 10))), FREE_SPACE),
                impedance(lumped, FREE_SPACE),
                SAME);
    }

    @Test
    void aLineIsItsAdmittanceMatrix() {
        Gap front = Gap.on(0, 6.9, 7.1);
        Gap rear = Gap.on(1, 7.4, 7.6);
        double phase = 3 * FREE_SPACE.wavenumberPerM();
        Complex own = new Complex(0, -1 / (150 * Math.tan(phase)));
        Complex crossed = new Complex(0, -1 / (150 * Math.sin(phase)));
        Complex shunt = new Complex(0.002, 0.001);
        Antenna.Builder withLine = array(front)
                .line(TransmissionLine.of(front, rear, 150, 3).crossed().withShunts(Complex.ZERO, shunt));
        Antenna.Builder withNetwork = array(front).network(new Network(front, rear, own, crossed, own.add(shunt)));
        isClose(impedance(withNetwork, FREE_SPACE), impedance(withLine, FREE_SPACE), 1e-9);
        isClose(
                Trials.solve(withNetwork, FREE_SPACE).loadLossW(),
                Trials.solve(withLine, FREE_SPACE).loadLossW(),
                1e-9);

        // A half-wave line has no such matrix, and only reverses the voltage.
        double halfWaveM = Math.PI / FREE_SPACE.wavenumberPerM();
        isClose(
                impedance(
                        array(front)
                                .line(TransmissionLine.of(front, rear, 50, 0).crossed()),
                        FREE_SPACE),
                impedance(array(front).line(TransmissionLine.of(front, rear, 300, halfWaveM)), FREE_SPACE),
                1e-9);
    }

    private static Antenna.Builder array(Gap driven) {
        return Antenna.builder()
                .wire(wire(0, -7, 0, 0, 7, 0))
                .wire(wire(-3, -7.5, 0, -3, 7.5, 0))
                .feed(Feed.voltage(driven, Complex.ONE));
    }

    @Test
    void theErrorCoversWhatRefiningFurtherChanges() {
        Random random = new Random(14);
        List<LayerStack> stacks = List.of(FREE_SPACE, BARE, FOREST, layers().on(medium(25, 0.03, 25, 0.03)));
        for (int trial = 0; trial < 8; trial++) {
            Point[] corners = new Point[3];
            for (int n = 0; n < corners.length; n++) {
                corners[n] = new Point(
                        8 * random.nextDouble(), 8 * random.nextDouble(), n == 0 ? -0.5 : 1 + 9 * random.nextDouble());
            }
            Antenna.Builder antenna = fed(
                    0.6,
                    0.1,
                    Wire.of(corners[0], corners[1], 1e-4 * Math.pow(100, random.nextDouble())),
                    Wire.of(corners[1], corners[2], 1e-4 * Math.pow(100, random.nextDouble())));
            LayerStack stack = stacks.get(trial % stacks.size());
            AntennaSolution usual = new WireSolver().solve(antenna.build(), stack, DirectContext.of());
            assertTrue(usual.error() < 0.01, () -> "the error is " + usual.error());
            isClose(impedance(antenna, stack), usual.feeds().get(0).impedanceOhm(), usual.error());
        }
    }
}
