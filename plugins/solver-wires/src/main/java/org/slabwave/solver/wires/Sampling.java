package org.slabwave.solver.wires;

import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.CurrentSample;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.problem.Direction;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.wires.equations.SolvedCurrents;
import org.slabwave.solver.wires.geometry.Conductor;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.Structure;
import org.slabwave.solver.wires.geometry.WireSegment;
import org.slabwave.solver.wires.green.GaussRule;

/** Turns polynomial currents into the API's values: samples for plots, and point dipoles at Gauss points. */
final class Sampling {
    /** One Gauss rule covers at most this phase in the medium, and this share of the antenna's size. */
    private static final double PIECE_PHASE = 1;

    private static final double PIECE_SHARE = 1.0 / 12;

    /** An element is many radians long only where the medium has damped the current away. */
    private static final int MOST_PIECES = 12;

    private Sampling() {}

    static AntennaSolution solution(Structure structure, AdaptiveMesh result) {
        SolvedCurrents currents = result.currents();
        SolvedCurrents.Losses losses = currents.losses();
        AntennaSolution.Builder solution = AntennaSolution.builder()
                .error(result.error())
                .losses(losses.conductorW(), losses.loadW(), losses.insulationW());
        currents.feeds().forEach(feed -> solution.feed(feed.voltageV(), feed.currentA()));
        LayerStack stack = structure.stack();
        Point first = currents.elements().get(0).axis().at(0);
        double sizeM = currents.elements().stream()
                .mapToDouble(element -> element.axis().at(1).distanceM(first))
                .max()
                .orElseThrow();
        for (int n = 0; n < currents.elements().size(); n++) {
            Element element = currents.elements().get(n);
            double index = Math.sqrt(
                    Polarisation.TE.squaredIndex(stack.medium(element.layer())).abs());
            double pieceM = Math.min(PIECE_PHASE / (index * stack.wavenumberPerM()), PIECE_SHARE * sizeM);
            int pieces = (int) Math.min(MOST_PIECES, Math.ceil(element.lengthM() / pieceM));
            addDipoles(currents, n, pieces, solution);
            if (element.branch().conductor().index()
                    < structure.antenna().wires().size()) {
                addSamples(currents, n, pieces * element.degree(), solution);
            }
        }
        return solution.build();
    }

    private static void addDipoles(SolvedCurrents currents, int index, int pieces, AntennaSolution.Builder solution) {
        Element element = currents.elements().get(index);
        WireSegment axis = element.axis();
        Direction direction = Direction.of(axis.unitX(), axis.unitY(), axis.unitZ());
        GaussRule rule = GaussRule.of(element.degree() > 2 || pieces > 1 ? 3 : 2);
        for (int piece = 0; piece < pieces; piece++) {
            for (int point = 0; point < rule.size(); point++) {
                double fraction = (piece + rule.point(point)) / pieces;
                double lengthM = rule.weight(point) * axis.lengthM() / pieces;
                solution.element(new CurrentElement(
                        axis.at(fraction),
                        direction,
                        currents.currentA(index, fraction).multiply(lengthM),
                        lengthM));
            }
        }
    }

    private static void addSamples(SolvedCurrents currents, int index, int steps, AntennaSolution.Builder solution) {
        Element element = currents.elements().get(index);
        Conductor conductor = element.branch().conductor();
        for (int step = element.start() == element.branch().start() ? 0 : 1; step <= steps; step++) {
            double fraction = (double) step / steps;
            double distanceM = element.along(fraction) * conductor.wire().lengthM();
            solution.current(new CurrentSample(conductor.index(), distanceM, currents.currentA(index, fraction)));
        }
    }
}
