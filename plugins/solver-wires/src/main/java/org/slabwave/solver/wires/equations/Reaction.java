package org.slabwave.solver.wires.equations;

import java.util.Arrays;
import org.slabwave.api.Vacuum;
import org.slabwave.api.antenna.Point;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.WireSegment;
import org.slabwave.solver.wires.green.Coupling;
import org.slabwave.solver.wires.green.Green;
import org.slabwave.solver.wires.green.Image;
import org.slabwave.solver.wires.green.Potentials;

/** Integrates the potentials over pairs of elements. Not thread-safe. */
final class Reaction {
    /** Elements are near if they are within this share of the longer one's length, or within this many radii. */
    private static final double NEAR_LENGTHS = 0.6;

    private static final double NEAR_RADII = 8;

    /** Gauss's rule gains a factor of about (4·distance/length)² a point. These distances need 2, 3, 4 and 5 for 1e-5. */
    private static final double[] ENOUGH_LENGTHS = {4.5, 1.7, 0.95, 0};

    /** Two points do for a distant element of any degree that is under this share of the potentials' smooth length. */
    private static final double TWO_POINT_SHARE = 0.1;

    /** The static potential has a logarithmic peak at an element's end, which is followed down to this share of it. */
    private static final double SHORTEST_PANEL = 0.015;

    private static final int LEAST_STATIC_POINTS = 6;

    private final Green green;
    private final StaticReaction.Medium medium;
    private final StaticReaction statics;
    private final Potentials potentials = new Potentials();
    private final Samples outerPanels = new Samples();
    private final Samples innerPanels = new Samples();
    private final double[] onSlope = new double[2 * Basis.MOST_SHAPES];
    private final double[] onValue = new double[2 * Basis.MOST_SHAPES];

    Reaction(Green green, double wavenumberPerM) {
        this.green = green;
        medium =
                new StaticReaction.Medium(Vacuum.IMPEDANCE_OHM / wavenumberPerM, Vacuum.IMPEDANCE_OHM * wavenumberPerM);
        statics = new StaticReaction(green, medium);
    }

    /** The distance between two elements, or a quick lower bound on it if they are well apart. */
    static double distanceM(Element a, Element b) {
        WireSegment p = a.axis();
        WireSegment q = b.axis();
        double x = p.from().xM() + p.to().xM() - q.from().xM() - q.to().xM();
        double y = p.from().yM() + p.to().yM() - q.from().yM() - q.to().yM();
        double z = p.from().zM() + p.to().zM() - q.from().zM() - q.to().zM();
        double boundM = (Math.sqrt(x * x + y * y + z * z) - p.lengthM() - q.lengthM()) / 2;
        return boundM > p.lengthM() + q.lengthM() ? boundM : p.distanceM(q);
    }

    static boolean areNear(Element a, Element b, double distanceM) {
        return distanceM < NEAR_LENGTHS * Math.max(a.lengthM(), b.lengthM())
                || distanceM < NEAR_RADII * Math.max(a.radiusM(), b.radiusM());
    }

    /** Fills a block for elements that are not near, with this many shapes beyond those that carry current. */
    void far(Element a, Element b, double distanceM, int moreShapes, Block block) {
        double smoothM = green.smoothLengthM(a, b);
        Samples outer = Samples.gauss(farPoints(a, distanceM, smoothM));
        Samples inner = Samples.gauss(farPoints(b, distanceM, smoothM));
        block.clear(Basis.shapes(a) + moreShapes);
        // Higher shapes are orthogonal to any potential that so few points can follow.
        int rows = Math.min(Basis.shapes(a) + moreShapes, outer.count + 2);
        int columns = Math.min(Basis.shapes(b) + moreShapes, inner.count + 2);
        for (int point = 0; point < outer.count; point++) {
            integrateInner(a, outer.fractions[point], b, inner, columns, true);
            block.addPoint(outer, point, rows, columns, onSlope, onValue);
        }
    }

    private static int farPoints(Element element, double distanceM, double smoothM) {
        int more = 0;
        while (distanceM < ENOUGH_LENGTHS[more] * element.lengthM()) {
            more++;
        }
        if (more == 0 && element.lengthM() < TWO_POINT_SHARE * smoothM) {
            return 2;
        }
        return Math.max(element.degree() + 1, 2 + more + element.degree() / 2);
    }

    /** The block of two near elements, with the test shapes. */
    Block near(Element a, Element b) {
        if (a.lengthM() > b.lengthM()) {
            // The shorter element needs fewer panels.
            return near(b, a).transposed();
        }
        Block block = new Block();
        double[] singularities = singularities(a.axis(), b.axis());
        int rows = Basis.shapesWithTests(a);
        double shortest = Math.max(SHORTEST_PANEL, Math.min(a.radiusM(), b.radiusM()) / a.lengthM() / 4);
        outerPanels.graded(singularities, shortest, Math.max(LEAST_STATIC_POINTS, rows));
        for (Image image : green.between(a, b).images()) {
            statics.add(a, b, image, outerPanels, block);
        }
        double smoothM = green.smoothLengthM(a, b);
        int columns = Basis.shapesWithTests(b);
        outerPanels.graded(singularities, Math.max(shortest, smoothM / a.lengthM()), rows);
        for (int point = 0; point < outerPanels.count; point++) {
            double fraction = outerPanels.fractions[point];
            innerPanels.graded(
                    seenFrom(b.axis(), a.axis().at(fraction)), Math.max(smoothM, b.radiusM()) / b.lengthM(), columns);
            integrateInner(a, fraction, b, innerPanels, columns, false);
            block.addPoint(outerPanels, point, rows, columns, onSlope, onValue);
        }
        return block;
    }

    /** Where the second element's potential varies quickly along the first: by its ends, and where it passes by. */
    private static double[] singularities(WireSegment first, WireSegment second) {
        double[] start = seenFrom(first, second.from());
        double[] end = seenFrom(first, second.to());
        double nearest = first.nearest(second);
        double cos = first.cosine(second);
        double sine = Math.sqrt(Math.max(Math.ulp(1.0), 1 - cos * cos));
        double passing = second.distanceM(first.at(nearest)) / first.lengthM();
        boolean isParallel = sine < 1e-6;
        return new double[] {start[0], start[1], end[0], end[1], nearest, isParallel ? 1 : passing / sine};
    }

    private static double[] seenFrom(WireSegment line, Point point) {
        double foot = line.foot(point);
        return new double[] {foot, line.at(foot).distanceM(point) / line.lengthM()};
    }

    /** Integrates along the second element, for one point of the first. */
    private void integrateInner(Element a, double fraction, Element b, Samples inner, int shapes, boolean withStatic) {
        WireSegment first = a.axis();
        WireSegment second = b.axis();
        Coupling coupling = green.between(a, b);
        double x = first.from().xM()
                + fraction * first.lengthM() * first.unitX()
                - second.from().xM();
        double y = first.from().yM()
                + fraction * first.lengthM() * first.unitY()
                - second.from().yM();
        double heightM = first.from().zM() + fraction * first.lengthM() * first.unitZ();
        double radii = a.radiusM() * a.radiusM() + b.radiusM() * b.radiusM();
        double inductance = medium.inductanceOhmPerM();
        double firstUp = inductance * first.lengthM() * first.unitZ();
        double secondUp = inductance * second.lengthM() * second.unitZ();
        double bothUp = firstUp * second.lengthM() * second.unitZ();
        double level = inductance
                * first.lengthM()
                * second.lengthM()
                * (first.unitX() * second.unitX() + first.unitY() * second.unitY());
        boolean withVertical = firstUp != 0 || secondUp != 0;
        Arrays.fill(onSlope, 0);
        Arrays.fill(onValue, 0);
        Potentials p = potentials;
        for (int point = 0; point < inner.count; point++) {
            double alongM = inner.fractions[point] * second.lengthM();
            double dx = x - alongM * second.unitX();
            double dy = y - alongM * second.unitY();
            double otherM = second.from().zM() + alongM * second.unitZ();
            coupling.evaluate(dx * dx + dy * dy + radii, heightM, otherM, withStatic, withVertical, p);
            // The four terms of the reaction, with their factors −i and i.
            double slopesRe = medium.elastanceOhmM() * p.im(Potentials.CHARGE);
            double slopesIm = -medium.elastanceOhmM() * p.re(Potentials.CHARGE);
            double valuesRe = -level * p.im(Potentials.HORIZONTAL) - bothUp * p.im(Potentials.VERTICAL);
            double valuesIm = level * p.re(Potentials.HORIZONTAL) + bothUp * p.re(Potentials.VERTICAL);
            double slopeValueRe = -secondUp * p.im(Potentials.CHARGE_VERTICAL);
            double slopeValueIm = secondUp * p.re(Potentials.CHARGE_VERTICAL);
            double valueSlopeRe = -firstUp * p.im(Potentials.VERTICAL_CHARGE);
            double valueSlopeIm = firstUp * p.re(Potentials.VERTICAL_CHARGE);
            for (int shape = 0; shape < shapes; shape++) {
                double slope = inner.slopes[point * Basis.MOST_SHAPES + shape];
                double value = inner.values[point * Basis.MOST_SHAPES + shape];
                onSlope[2 * shape] += slopesRe * slope + slopeValueRe * value;
                onSlope[2 * shape + 1] += slopesIm * slope + slopeValueIm * value;
                onValue[2 * shape] += valuesRe * value + valueSlopeRe * slope;
                onValue[2 * shape + 1] += valuesIm * value + valueSlopeIm * slope;
            }
        }
    }
}
