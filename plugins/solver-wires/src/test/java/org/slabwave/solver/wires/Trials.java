package org.slabwave.solver.wires;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.CurrentElement;
import org.slabwave.api.antenna.Feed;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.solver.exact.ExactSolver;
import org.slabwave.testkit.DirectContext;

/** The media, antennas and comparisons that the tests share. */
final class Trials {
    static final double FREQUENCY_HZ = 1e7;
    static final MediumConstants SOIL = medium(13, 5e-3, 13, 5e-3);
    static final MediumConstants TREES = medium(1.1, 1e-4, 1.4, 8e-4);
    static final LayerStack FREE_SPACE = layers().on(MediumConstants.AIR);
    static final LayerStack BARE = layers().on(SOIL);
    static final LayerStack FOREST = layers().cover(12, TREES).on(SOIL);

    private static final ExactSolver EXACT = new ExactSolver();

    private Trials() {}

    static LayerStack.Builder layers() {
        return LayerStack.builder(FREQUENCY_HZ);
    }

    static MediumConstants medium(double horizontal, double horizontalSPerM, double vertical, double verticalSPerM) {
        return MediumConstants.uniaxial(
                MediumConstants.permittivity(horizontal, horizontalSPerM, FREQUENCY_HZ),
                MediumConstants.permittivity(vertical, verticalSPerM, FREQUENCY_HZ));
    }

    /** A wire of 1 mm radius. */
    static Wire wire(double x1, double y1, double z1, double x2, double y2, double z2) {
        return Wire.of(new Point(x1, y1, z1), new Point(x2, y2, z2), 0.001);
    }

    /** These wires, with 1 A through a gap at this fraction of the first. */
    static Antenna.Builder fed(double fraction, double gapM, Wire... wires) {
        Antenna.Builder antenna = Antenna.builder();
        List.of(wires).forEach(antenna::wire);
        Point centre = wires[0].pointAt(fraction * wires[0].lengthM());
        return antenna.feed(Feed.current(antenna.gapAt(centre, gapM), Complex.ONE));
    }

    /** Solves more finely than the product does, so that tolerances can be tight. */
    static AntennaSolution solve(Antenna.Builder builder, LayerStack stack) {
        WireSolver solver = new WireSolver(5e-4);
        Acceptance answer = solver.accepts(builder.build(), stack, DirectContext.of());
        assertTrue(answer.isAccepted(), answer::toString);
        return solver.solve(builder.build(), stack, DirectContext.of());
    }

    static Complex impedance(Antenna.Builder antenna, LayerStack stack) {
        return solve(antenna, stack).feeds().get(0).impedanceOhm();
    }

    /** The voltage −∫E·J that one set of dipoles induces in another, with the fields of the solver {@code exact}. */
    static Complex reaction(
            List<CurrentElement> sources, List<CurrentElement> tests, LayerStack stack, FieldPart part) {
        Complex sum = Complex.ZERO;
        for (CurrentElement source : sources) {
            Point from = source.position();
            Receivers receivers = Receivers.listed(
                    tests.stream()
                            .mapToDouble(test -> test.position().xM() - from.xM())
                            .toArray(),
                    tests.stream()
                            .mapToDouble(test -> test.position().yM() - from.yM())
                            .toArray(),
                    tests.stream().mapToDouble(test -> test.position().zM()).toArray());
            Dipole dipole = Dipole.of(DipoleType.ELECTRIC, source.direction(), from.zM());
            FieldBlock fields = DirectContext.of()
                    .run(
                            EXACT,
                            Problem.builder(stack, dipole, receivers).part(part).build());
            for (int n = 0; n < tests.size(); n++) {
                CurrentElement test = tests.get(n);
                Complex along = fields.get(n, FieldComponent.EX)
                        .multiply(test.direction().x())
                        .add(fields.get(n, FieldComponent.EY)
                                .multiply(test.direction().y()))
                        .add(fields.get(n, FieldComponent.EZ)
                                .multiply(test.direction().z()));
                sum = sum.subtract(along.multiply(test.momentAm()).multiply(source.momentAm()));
            }
        }
        return sum;
    }

    /** A short, straight wire as one dipole at its middle. With 1 A at the feed, its moment is the effective length. */
    static List<CurrentElement> asOneDipole(Wire wire, List<CurrentElement> elements) {
        Complex moment = elements.stream().map(CurrentElement::momentAm).reduce(Complex.ZERO, Complex::add);
        return List.of(new CurrentElement(
                wire.pointAt(wire.lengthM() / 2), elements.get(0).direction(), moment, wire.lengthM()));
    }

    static void isClose(Complex expected, Complex actual, double tolerance) {
        double error = actual.subtract(expected).abs() / expected.abs();
        assertTrue(error <= tolerance, () -> "expected " + expected + " but found " + actual + ", off by " + error);
    }

    static void isClose(double expected, double actual, double tolerance) {
        isClose(new Complex(expected), new Complex(actual), tolerance);
    }
}
