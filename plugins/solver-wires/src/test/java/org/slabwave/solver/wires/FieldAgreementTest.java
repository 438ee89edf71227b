package org.slabwave.solver.wires;

import static org.slabwave.solver.wires.Trials.BARE;
import static org.slabwave.solver.wires.Trials.FOREST;
import static org.slabwave.solver.wires.Trials.FREE_SPACE;
import static org.slabwave.solver.wires.Trials.SOIL;
import static org.slabwave.solver.wires.Trials.TREES;
import static org.slabwave.solver.wires.Trials.asOneDipole;
import static org.slabwave.solver.wires.Trials.fed;
import static org.slabwave.solver.wires.Trials.isClose;
import static org.slabwave.solver.wires.Trials.layers;
import static org.slabwave.solver.wires.Trials.medium;
import static org.slabwave.solver.wires.Trials.reaction;
import static org.slabwave.solver.wires.Trials.wire;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Gap;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.testkit.DirectContext;

/** Impedances against the fields of the solver {@code exact}, which uses no potentials, images or tables. */
class FieldAgreementTest {
    /** The ground changes a short wire's impedance by its scattered field times the effective length squared. */
    @Test
    void aShortWireSeesTheScatteredField() {
        for (Wire wire :
                List.of(wire(-0.1, 0, 4, 0.1, 0, 4), wire(0, 0, 3.9, 0, 0, 4.1), wire(0, 0, 4, 0.1, 0.1, 4.1))) {
            AntennaSolution solution = unrefined(fed(0.5, 0.02, wire), BARE);
            List<CurrentElement> dipole = asOneDipole(wire, solution.elements());
            Complex change = impedance(solution).subtract(impedance(unrefined(fed(0.5, 0.02, wire), FREE_SPACE)));
            isClose(reaction(dipole, dipole, BARE, FieldPart.SCATTERED), change, 3e-3);
        }
    }

    /** At any length, the change is the reaction of the scattered field on the current that the wire has without it. */
    @Test
    void aHorizontalDipoleInForestSeesTheScatteredField() {
        Antenna.Builder dipole = fed(0.5, 0.2, wire(-6, 0, 3, 6, 0, 3));
        AntennaSolution layered = unrefined(dipole, FOREST);
        AntennaSolution unbounded = unrefined(dipole, layers().above(TREES).on(TREES));
        Complex change = impedance(layered).subtract(impedance(unbounded));
        isClose(reaction(layered.elements(), unbounded.elements(), FOREST, FieldPart.SCATTERED), change, 3e-3);
    }

    private static Complex impedance(AntennaSolution solution) {
        return solution.feeds().get(0).impedanceOhm();
    }

    @Test
    void aHorizontalDipoleInForestCouplesAsItsFieldSays() {
        couplesAsItsFieldSays(wire(-6, 0, 5, 6, 0, 5), wire(3, 4, 8, 3.1, 4.1, 8.1), FOREST);
    }

    @Test
    void twoDipolesTenWavelengthsApartCoupleAsTheirFieldSays() {
        Wire near = wire(-6, 0, 10, 6, 0, 10);
        Wire far = wire(290, 80, 10, 298, 88, 10);
        AntennaSolution forwards = unrefined(pair(near, far, Complex.ONE, Complex.ZERO), BARE);
        AntennaSolution backwards = unrefined(pair(near, far, Complex.ZERO, Complex.ONE), BARE);
        isClose(
                reaction(on(far, backwards), on(near, forwards), BARE, FieldPart.TOTAL),
                forwards.feeds().get(1).voltageV(),
                2e-3);
    }

    @Test
    void aSloperThroughCanopyAndGroundCouplesAsItsFieldSays() {
        couplesAsItsFieldSays(wire(0, 0, -2, 9, 2, 15), wire(3, 7, 2, 3.1, 7.1, 2.1), FOREST);
    }

    @Test
    void aWireOnSnowCouplesToABuriedOneAsItsFieldSays() {
        LayerStack stack = layers().cover(0.5, medium(1.7, 1e-5, 1.5, 1e-5))
                .groundLayer(1, medium(6, 1e-3, 4, 3e-4).withPermeability(2))
                .on(SOIL);
        couplesAsItsFieldSays(wire(-6, 0, 0.5, 6, 0, 0.5), wire(2, 3, -1.6, 2.04, 3.02, -1.56), stack);
    }

    /**
     * The voltage at either open feed for 1 A in the other is the same, and is the field times the effective length. The
     * mesh is left unrefined, so that it is the same in both solutions.
     */
    private static void couplesAsItsFieldSays(Wire antenna, Wire probe, LayerStack stack) {
        AntennaSolution forwards = unrefined(pair(antenna, probe, Complex.ONE, Complex.ZERO), stack);
        AntennaSolution backwards = unrefined(pair(antenna, probe, Complex.ZERO, Complex.ONE), stack);
        Complex mutualOhm = forwards.feeds().get(1).voltageV();
        isClose(mutualOhm, backwards.feeds().get(0).voltageV(), 1e-8);
        isClose(
                reaction(asOneDipole(probe, on(probe, backwards)), on(antenna, forwards), stack, FieldPart.TOTAL),
                mutualOhm,
                2e-3);
    }

    private static AntennaSolution unrefined(Antenna.Builder antenna, LayerStack stack) {
        return new WireSolver(Double.POSITIVE_INFINITY).solve(antenna.build(), stack, DirectContext.of());
    }

    private static List<CurrentElement> on(Wire wire, AntennaSolution solution) {
        return solution.elements().stream()
                .filter(element ->
                        wire.pointAt(wire.nearestDistanceM(element.position())).distanceM(element.position())
                                < wire.radiusM())
                .toList();
    }

    private static Antenna.Builder pair(Wire antenna, Wire probe, Complex antennaA, Complex probeA) {
        return Antenna.builder()
                .wire(antenna)
                .wire(probe)
                .feed(Feed.current(Gap.on(0, antenna.lengthM() / 2 - 0.1, antenna.lengthM() / 2 + 0.1), antennaA))
                .feed(Feed.current(Gap.on(1, 0.45 * probe.lengthM(), 0.55 * probe.lengthM()), probeA));
    }
}
