package org.slabwave.solver.wires.equations;

import org.slabwave.api.antenna.Point;
import org.slabwave.solver.wires.geometry.Element;
import org.slabwave.solver.wires.geometry.WireSegment;
import org.slabwave.solver.wires.green.Green;
import org.slabwave.solver.wires.green.Image;
import org.slabwave.solver.wires.green.Phasor;

/**
 * The reaction of two nearby elements through the 1/R of one image: in closed form along the second, and by quadrature
 * along the first. Not thread-safe.
 *
 * <p>The current is on the wires' surfaces, so 1/R is averaged over the chord b between two rings. That keeps the
 * equations well posed on elements as short as the radius.
 */
final class StaticReaction {
    /** Beyond this many times the mean b², that mean alone will do. */
    private static final double ONE_RING = 100;

    /**
     * Four values of 4 sin²(φ/2), and their weights, that stand for the average round a ring. They were fitted to a tube's
     * transform I0(x)K0(x), which they match to 3e-4 up to x = 3 and to 1% up to x = 25. They keep the mean of ln b, which
     * sets a long wire's inductance, and of b², which sets the far field.
     */
    private static final double[] SQUARED_CHORDS = {6.79900783e-4, 5.75096190e-2, 0.754064956, 3.28357802};

    private static final double[] CHORD_WEIGHTS = {0.02760033, 0.12034773, 0.31813195, 0.53391999};

    private final Green green;
    private final Medium medium;
    private final LineIntegral integral = new LineIntegral();
    private final double[] onSlope = new double[2 * Basis.MOST_SHAPES];
    private final double[] onValue = new double[2 * Basis.MOST_SHAPES];

    /** The sizes of 1/(iωε0) and iωμ0. */
    record Medium(double elastanceOhmM, double inductanceOhmPerM) {}

    StaticReaction(Green green, Medium medium) {
        this.green = green;
        this.medium = medium;
    }

    void add(Element a, Element b, Image image, Samples outer, Block block) {
        // The charge may see other radii than the current does.
        Phasor widening = green.radiusFactor(a).times(green.radiusFactor(b));
        boolean isWidened = widening.plus(-1).norm() > 0;
        if (image.charge().norm() > 0 && isWidened) {
            add(a, b, image.ofCharge(), widening, outer, block);
        }
        if (image.horizontal() != 0 || !isWidened) {
            add(a, b, isWidened ? image.ofCurrent() : image, Phasor.ONE, outer, block);
        }
    }

    private void add(Element a, Element b, Image image, Phasor widening, Samples outer, Block block) {
        WireSegment first = a.axis();
        WireSegment second = b.axis();
        boolean firstIsUpper = a.layer() <= b.layer();
        int columns = Basis.shapesWithTests(b);
        double halfM = second.lengthM() / 2;
        Phasor slope = firstIsUpper ? image.lowerSlope() : image.upperSlope();
        integral.setElement(
                halfM * second.unitX(), halfM * second.unitY(), slope.times(-halfM * second.unitZ()), columns);

        double mean = a.radiusM() * a.radiusM() + b.radiusM() * b.radiusM();
        double product = a.radiusM() * b.radiusM();
        double step = (a.radiusM() - b.radiusM()) * (a.radiusM() - b.radiusM());

        // Each integral is over x, which runs twice as far as the fraction of the length.
        Phasor onCharge = image.charge().times(new Phasor(0, -medium.elastanceOhmM() / (8 * Math.PI)));
        double alignment = image.horizontal() * (first.unitX() * second.unitX() + first.unitY() * second.unitY())
                + image.vertical() * first.unitZ() * second.unitZ();
        Phasor onCurrent =
                new Phasor(0, medium.inductanceOhmPerM() * alignment * first.lengthM() * halfM / (4 * Math.PI));

        Point middle = second.at(0.5);
        for (int point = 0; point < outer.count; point++) {
            double alongM = outer.fractions[point] * first.lengthM();
            double heightM = first.from().zM() + alongM * first.unitZ();
            double squaredDistanceM2 = integral.setPoint(
                    first.from().xM() - middle.xM() + alongM * first.unitX(),
                    first.from().yM() - middle.yM() + alongM * first.unitY(),
                    image.riseM(firstIsUpper ? heightM : middle.zM(), firstIsUpper ? middle.zM() : heightM));
            if (squaredDistanceM2 > ONE_RING * mean) {
                integral.add(widening.times(mean), 1);
            } else {
                for (int n = 0; n < SQUARED_CHORDS.length; n++) {
                    integral.add(widening.times(step + product * SQUARED_CHORDS[n]), CHORD_WEIGHTS[n]);
                }
            }
            toShapes(Basis.SLOPES, onCharge, columns, onSlope);
            toShapes(Basis.VALUES, onCurrent, columns, onValue);
            block.addPoint(outer, point, Basis.shapesWithTests(a), columns, onSlope, onValue);
        }
    }

    private void toShapes(double[][] coefficients, Phasor factor, int shapes, double[] out) {
        for (int shape = 0; shape < shapes; shape++) {
            double re = 0;
            double im = 0;
            for (int power = Math.max(1, shape); power >= 0; power--) {
                re += coefficients[shape][power] * integral.sums[2 * power];
                im += coefficients[shape][power] * integral.sums[2 * power + 1];
            }
            out[2 * shape] = factor.re() * re - factor.im() * im;
            out[2 * shape + 1] = factor.re() * im + factor.im() * re;
        }
    }
}
