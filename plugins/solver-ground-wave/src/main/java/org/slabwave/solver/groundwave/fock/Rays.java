package org.slabwave.solver.groundwave.fock;

import org.apache.commons.math3.complex.Complex;

/**
 * W as a direct and a reflected ray, the second with Norton's surface wave. On a flat earth this form is exact.
 *
 * <p>Fock's variables give a ray the lag of Fresnel's approximation. A {@code wideAngle} of 1/ν² gives it the lag of its
 * true length, and 0 leaves it so.
 */
public final class Rays {
    private static final int MOST_NEWTON_STEPS = 30;
    private static final double SETTLED = 1e-12;

    private final double x;
    private final Terminals terminals;
    private final double grazingSlope;

    /** The share of the range that lies between the source and the point of reflection, and the rest. */
    private final double sourceShare;

    private final double receiverShare;

    /** How much a ray steepens against the surface over the whole range: x on the sphere, and 0 on the plane. */
    private final double steepening;

    private Rays(
            double x,
            Terminals terminals,
            double grazingSlope,
            double sourceRun,
            double receiverRun,
            double steepening) {
        this.x = x;
        this.terminals = terminals;
        this.grazingSlope = grazingSlope;
        this.steepening = steepening;
        double runs = sourceRun + receiverRun;
        sourceShare = runs == 0 ? 0 : sourceRun / runs;
        receiverShare = runs == 0 ? 0 : receiverRun / runs;
    }

    /** W over a flat surface. */
    public static ValueAndSlope flat(double x, Terminals terminals, Complex q, double wideAngle) {
        double slope = terminals.summedY() / (2 * x);
        return new Rays(x, terminals, slope, terminals.sourceY(), terminals.receiverY(), 0)
                .sum(flatLagRad(x, terminals), q, wideAngle);
    }

    /** W over the sphere, well within the horizon. The error falls as the cube of the {@link #grazingSlope}. */
    public static ValueAndSlope curved(double x, Terminals terminals, Complex q, double wideAngle) {
        double y1 = terminals.sourceY();
        double y2 = terminals.receiverY();
        double slope = grazingSlope(x, y1, y2);
        double lagRad = flatLagRad(x, terminals) + x * (y1 + y2) / 2 - x * x * x / 12;
        return new Rays(x, terminals, slope, run(y1, slope), run(y2, slope), x).sum(lagRad, q, wideAngle);
    }

    /** How much more the direct ray lags on the sphere than on the plane, at short range. */
    static double delayRad(double x, Terminals terminals, double wideAngle) {
        return furtherLagRad(flatLagRad(x, terminals), x * terminals.summedY() / 2, wideAngle / x);
    }

    /** The x at which the reflected ray meets the sphere at this slope. */
    static double rangeX(Terminals terminals, double grazingSlope) {
        return run(terminals.sourceY(), grazingSlope) + run(terminals.receiverY(), grazingSlope);
    }

    private static double flatLagRad(double x, Terminals terminals) {
        double rise = terminals.sourceY() - terminals.receiverY();
        return rise * rise / (4 * x);
    }

    /** What a further Fresnel lag adds to the true one. The square of a ray's length is linear in its Fresnel lag. */
    private static double furtherLagRad(double lagRad, double furtherRad, double tangentSquaredPerRad) {
        return tangentSquaredPerRad == 0
                ? furtherRad
                : 2
                        * furtherRad
                        / (Math.sqrt(1 + tangentSquaredPerRad * lagRad)
                                + Math.sqrt(1 + tangentSquaredPerRad * (lagRad + furtherRad)));
    }

    private ValueAndSlope sum(double directLagRad, Complex q, double wideAngle) {
        double shares = sourceShare * receiverShare;
        double extraLagRad = furtherLagRad(directLagRad, 4 * grazingSlope * grazingSlope * x * shares, wideAngle / x);
        double spreading = steepening == 0 ? 0 : 2 * steepening * shares / grazingSlope;
        double root = Math.sqrt(1 + spreading);
        double sin = Math.sin(extraLagRad / 2);
        double cos = Math.cos(extraLagRad / 2);
        // The reflected ray against the direct one, and half of 1 less that, with no cancellation.
        Complex image = new Complex((1 - 2 * sin * sin) / root, -2 * sin * cos / root);
        Complex pair = new Complex((spreading / (2 + 2 * root) + sin * sin) / root, sin * cos / root);
        Reflection reflection = Reflection.of(x, grazingSlope, q);
        ValueAndSlope wave = terminals.sourceSlope()
                ? new ValueAndSlope(
                        slopeAt(sourceShare, receiverShare, pair, image, reflection), bothSlopes(image, reflection, q))
                : new ValueAndSlope(
                        pair.add(Phasors.product(image, reflection.value())),
                        slopeAt(receiverShare, sourceShare, pair, image, reflection));
        return wave.times(Phasors.lag(furtherLagRad(0, directLagRad, wideAngle / x)));
    }

    /** The derivative in one antenna's height, to which a ray adds −i times its slope there. */
    private Complex slopeAt(double share, double otherShare, Complex pair, Complex image, Reflection reflection) {
        double gained = steepening * share;
        double slope = grazingSlope + gained;
        Complex value = reflection.value();
        Complex reflected =
                reflection.slope().add(new Complex(gained * value.getImaginary(), -gained * value.getReal()));
        return new Complex(slope * pair.getImaginary(), grazingSlope * otherShare - slope * pair.getReal())
                .add(Phasors.product(image, reflected));
    }

    private Complex bothSlopes(Complex image, Reflection reflection, Complex q) {
        double atSource = grazingSlope + steepening * sourceShare;
        double atReceiver = grazingSlope + steepening * receiverShare;
        double directSlopes =
                (atSource - 2 * grazingSlope * receiverShare) * (atReceiver - 2 * grazingSlope * sourceShare);
        Complex reflected = reflection
                .secondSlope(x, grazingSlope, q)
                .add(reflection.slope().multiply(new Complex(0, -steepening)))
                .subtract(reflection.value().multiply(steepening * steepening * sourceShare * receiverShare))
                .add(new Complex(atSource * atReceiver / 2, 0.25 / x));
        return new Complex(-directSlopes / 2, 0.25 / x).add(image.multiply(reflected));
    }

    /** ν times the angle at which the reflected ray meets the sphere, within the horizon. */
    static double grazingSlope(double x, double y1, double y2) {
        // The two runs add up to x. Their sum is convex in the slope, so Newton's method climbs from below the root.
        double slope = Math.max(0, (y1 + y2) / (2 * x) - x / 2);
        for (int n = 0; n < MOST_NEWTON_STEPS; n++) {
            double x1 = run(y1, slope);
            double x2 = run(y2, slope);
            double step = (x1 + x2 - x) / (shortening(x1, slope) + shortening(x2, slope));
            slope += step;
            if (step < SETTLED * slope) {
                break;
            }
        }
        return slope;
    }

    /** How fast a run shortens as the slope grows. */
    private static double shortening(double run, double slope) {
        return run == 0 ? 0 : run / (run + slope);
    }

    /** The x in which a ray that leaves the surface at this slope reaches this height. */
    private static double run(double y, double slope) {
        return y == 0 ? 0 : y / (Math.sqrt(slope * slope + y) + slope);
    }
}
