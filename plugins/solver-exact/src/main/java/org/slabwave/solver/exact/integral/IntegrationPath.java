package org.slabwave.solver.exact.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.HalfSpace;
import org.slabwave.api.region.Polarisation;
import org.slabwave.api.region.Spectrum;

/**
 * The path of integration for one point, and its first division into panels, in the variable x = λL.
 *
 * <p>It leaves 0 at a slope of 1:2, which stays under any pole in the first quadrant, and levels off where the Bessel
 * function has grown by e². That height clears the poles and branch points of lossless media. At the corner H⁽¹⁾ goes on
 * up the slope and decays. H⁽²⁾ runs level past every weakly damped singularity, and then decays down a slope of −1:2.
 *
 * <p>Where the range is less than the vertical distance, J is kept throughout, and the vertical decay ends the integral.
 */
final class IntegrationPath {
    private static final double HEIGHT = 2;

    // Panels start this wide beside a singularity. One that lies deeper than twice this needs no grading.
    private static final double FIRST_WIDTH = 5;

    // A panel is stretched by up to this much rather than leave a sliver.
    private static final double STRETCH = 1.15;

    // The most that one panel of a ray may climb or fall while its integrand still matters.
    private static final double RAY_STEP = 14;

    // What the rays' ends leave out is e^−40 of the integrand, which is less than its rounding.
    private static final double DEPTH = 3 * RAY_STEP - HEIGHT;

    // How much farther from a singularity a panel ends than it starts.
    private static final double FIRST_GROWTH = 5.5;
    private static final double GROWTH_POWER = 0.93;
    private static final double LEAST_GROWTH = 2.5;

    // The same for the panels on the first slope.
    private static final double SLOPE_GROWTH = 3;

    // How far past the last singularity the path turns down.
    private static final double CLEARANCE = 12;

    /** L: the range, or the vertical distance if that is greater. */
    final double lengthScaleM;

    final List<Panel> panels = new ArrayList<>(48);

    private final Spectrum spectrum;
    private final List<Polarisation> polarisations;

    /** Steps of a ray beyond the usual, so that what it leaves out is also small against an attenuated answer. */
    private final int extraRaySteps;

    IntegrationPath(HeightIntegrals receiver, List<Polarisation> polarisations, double rangeM) {
        spectrum = receiver.spectrum;
        this.polarisations = polarisations;
        lengthScaleM = Math.max(rangeM, receiver.decayDistanceM);
        extraRaySteps = (int) ((receiver.lossNepers + RAY_STEP / 2) / RAY_STEP);
        if (rangeM < receiver.decayDistanceM) {
            followDecay(rangeM);
        } else {
            splitIntoHankels();
        }
    }

    private void splitIntoHankels() {
        double depth = DEPTH + extraRaySteps * RAY_STEP;
        double end = Math.ceil(singularityBound(depth) + CLEARANCE);
        climb(HEIGHT);
        ray(CylinderChoice.HANKEL_1, 2 * HEIGHT, 1);
        ray(CylinderChoice.HANKEL_2, runLevel(CylinderChoice.HANKEL_2, HEIGHT, end), -1);
    }

    private void followDecay(double rangeM) {
        // Twice the depth, since on the slope a complex κ can halve the rate of decay.
        double decayed = 2 * (DEPTH + extraRaySteps * RAY_STEP);
        double end = Math.ceil(singularityBound(Double.POSITIVE_INFINITY) + decayed);
        double height = Math.min(Math.floor(HEIGHT * lengthScaleM / rangeM), end / 2);
        climb(height);
        runLevel(CylinderChoice.BESSEL, height, end);
    }

    private double singularityBound(double depth) {
        double boundPerM = 0;
        for (Polarisation polarisation : polarisations) {
            boundPerM = Math.max(boundPerM, spectrum.singularityBoundPerM(polarisation, depth / lengthScaleM));
        }
        return boundPerM * lengthScaleM;
    }

    /** From the origin up the slope, in panels that grow from the scale of kL, where the spectrum has its features. */
    private void climb(double height) {
        double firstHeight = Math.min(HEIGHT, spectrum.stack().wavenumberPerM() * lengthScaleM / SLOPE_GROWTH);
        int panelCount = 1 + Math.max(0, (int) Math.ceil(Math.log(height / firstHeight) / Math.log(SLOPE_GROWTH)));
        double from = 0;
        for (int left = panelCount - 1; left >= 0; left--) {
            double to = height / Math.pow(3, left);
            panels.add(Panel.between(CylinderChoice.BESSEL, 2 * from, from, 2 * to, to));
            from = to;
        }
    }

    private void ray(CylinderChoice cylinder, double startRe, int upwards) {
        double fall = 0;
        for (int step = 0; step <= extraRaySteps + 1; step++) {
            // The last panel is twice as long, since it needs few digits.
            double next = fall + (step > extraRaySteps ? 2 : 1) * RAY_STEP;
            panels.add(Panel.between(
                    cylinder,
                    startRe + 2 * fall,
                    HEIGHT + upwards * fall,
                    startRe + 2 * next,
                    HEIGHT + upwards * next));
            fall = next;
        }
    }

    /** From the corner to the end or a little past it, which is returned, in panels that shrink towards the origin and towards each branch point nearby. */
    private double runLevel(CylinderChoice cylinder, double height, double end) {
        double firstWidth = Math.floor(FIRST_WIDTH * height / HEIGHT);
        double from = 2 * height;
        double singularity = 0;
        for (double next : branchPoints(height)) {
            if (next > from && next < end) {
                double middle = Math.max(from, next - roundedUp((next - singularity) / 2));
                grade(cylinder, height, singularity, from, middle, firstWidth);
                grade(cylinder, height, next, next, middle, firstWidth);
                from = next;
                singularity = next;
            }
        }
        double reached = singularity + roundedUp(end - singularity);
        grade(cylinder, height, singularity, from, reached, firstWidth);
        return reached;
    }

    /** The next whole number with four binary digits or fewer, so that panels' widths recur and their weights are at hand. */
    private static double roundedUp(double distance) {
        double step = Math.max(1, Math.scalb(1.0, Math.getExponent(distance) - 3));
        return Math.ceil(distance / step) * step;
    }

    /** Covers the way from near to far, in either direction, with panels that grow away from a singularity. */
    private void grade(
            CylinderChoice cylinder, double height, double singularity, double near, double far, double firstWidth) {
        double direction = Math.signum(far - near);
        double reach = Math.abs(far - singularity);
        for (double distance = Math.abs(near - singularity); distance < reach; ) {
            double next = Math.max(firstWidth, singularity == 0 ? grownFromOrigin(distance, reach) : grown(distance));
            next = next * STRETCH >= reach ? reach : next;
            double a = singularity + direction * distance;
            double b = singularity + direction * next;
            panels.add(Panel.between(cylinder, Math.min(a, b), height, Math.max(a, b), height));
            distance = next;
        }
    }

    /**
     * How far from a singularity a panel may end that starts this far from it: five times as far at first, and three times
     * at 5,000. A wider panel adds more to the error, so it has to be fitted better.
     */
    private static double grown(double distance) {
        return Math.floor(Math.max(LEAST_GROWTH * distance, FIRST_GROWTH * Math.pow(distance, GROWTH_POWER)));
    }

    /**
     * A vertical dipole, which alone has one polarisation, sends so little straight up that panels far short of the next
     * singularity can be wider still. The factor moves in steps, so that the same panels recur.
     */
    private double grownFromOrigin(double distance, double reach) {
        int octavesShort = Math.getExponent(reach / distance);
        return polarisations.size() == 1 ? Math.max(grown(distance), (2 + octavesShort) * distance) : grown(distance);
    }

    /** The real parts, in order, of the branch points that lie close under the path. */
    private double[] branchPoints(double height) {
        double[] found = new double[2 * polarisations.size()];
        int count = 0;
        for (Polarisation polarisation : polarisations) {
            for (HalfSpace side : HalfSpace.values()) {
                Complex point = spectrum.branchPointPerM(side, polarisation).orElse(Complex.NaN);
                if (-point.getImaginary() * lengthScaleM < 2 * FIRST_WIDTH * height / HEIGHT) {
                    found[count++] = Math.rint(point.getReal() * lengthScaleM);
                }
            }
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }
}
