package org.slabwave.solver.wires.equations;

import java.util.Arrays;
import org.slabwave.solver.wires.green.GaussRule;
import org.slabwave.solver.wires.green.Phasor;

/**
 * The integrals of xⁿ/R along a straight element, for x from −1 to 1, in closed form. The offset from the element's middle
 * to the point is d, half the element is t, and R² = (d − xt)² + b². Heights may be complex. Not thread-safe.
 */
final class LineIntegral {
    /** Beyond this many half lengths, squared, the recurrence loses digits, and a short Gauss rule is exact enough. */
    private static final double FAR = 150;

    private static final GaussRule FAR_RULE = GaussRule.of(5);

    /** The sums so far, as real and imaginary parts for each power. */
    final double[] sums = new double[2 * Basis.MOST_SHAPES];

    private Phasor inverseSquare = Phasor.ONE;
    private Phasor inverseLength = Phasor.ONE;
    private double halfX;
    private double halfY;
    private Phasor halfZ = Phasor.ONE;
    private int powers;

    // The point's foot on the line, and the square of its distance from the line, in half lengths.
    private double footRe;
    private double footIm;
    private double asideRe;
    private double asideIm;

    void setElement(double xM, double yM, Phasor zM, int powerCount) {
        halfX = xM;
        halfY = yM;
        halfZ = zM;
        powers = powerCount;
        inverseSquare = zM.squared().plus(xM * xM + yM * yM).reciprocal();
        inverseLength = inverseSquare.sqrt();
    }

    /** Moves to a point, clears the sums, and returns the square of a lower bound on its distance from the element. */
    double setPoint(double xM, double yM, Phasor zM) {
        Arrays.fill(sums, 0);
        Phasor foot = zM.times(halfZ).plus(xM * halfX + yM * halfY).times(inverseSquare);
        // The cross product keeps the digits of a point that is very near the line.
        double crossZ = xM * halfY - yM * halfX;
        Phasor crossX = halfZ.times(yM).minus(zM.times(halfY));
        Phasor crossY = zM.times(halfX).minus(halfZ.times(xM));
        Phasor aside =
                crossX.squared().plus(crossY.squared()).plus(crossZ * crossZ).times(inverseSquare.squared());
        footRe = foot.re();
        footIm = foot.im();
        asideRe = aside.re();
        asideIm = aside.im();
        double beyond = Math.max(0, Math.abs(footRe) - 1);
        return (beyond * beyond + Math.max(0, asideRe)) / inverseLength.norm();
    }

    /** Adds the integrals for one b², times a weight. */
    void add(Phasor squaredRadiusM2, double weight) {
        Phasor foot = new Phasor(footRe, footIm);
        Phasor aside = squaredRadiusM2.times(inverseSquare).plus(new Phasor(asideRe, asideIm));
        Phasor squaredDistance = foot.squared().plus(aside);
        Phasor scale = inverseLength.times(weight);
        if (squaredDistance.norm() > FAR * FAR) {
            addByGauss(foot, aside, scale);
            return;
        }
        Phasor toEnd = foot.times(-1).plus(1);
        Phasor toStart = foot.plus(1);
        Phasor atEnd = toEnd.squared().plus(aside).sqrt();
        Phasor atStart = toStart.squared().plus(aside).sqrt();
        Phasor first = sumWithoutLoss(toEnd, atEnd, aside)
                .times(sumWithoutLoss(toStart, atStart, aside))
                .times(aside.reciprocal())
                .log();
        recur(first.times(scale), atEnd.times(scale), atStart.times(scale), squaredDistance);
    }

    /** w + √(w² + aside), which for negative w is found from the difference. */
    private static Phasor sumWithoutLoss(Phasor w, Phasor root, Phasor aside) {
        Phasor direct = root.plus(w.times(w.re() >= 0 ? 1 : -1));
        Phasor inverted = aside.times(direct.reciprocal());
        return new Phasor(w.re() >= 0 ? direct.re() : inverted.re(), w.re() >= 0 ? direct.im() : inverted.im());
    }

    /** n·I(n) = [xⁿ⁻¹ r] + (2n − 1)·foot·I(n − 1) − (n − 1)·distance²·I(n − 2), with r = R in half lengths. */
    private void recur(Phasor first, Phasor atEnd, Phasor atStart, Phasor squaredDistance) {
        double beforeRe = 0;
        double beforeIm = 0;
        double re = first.re();
        double im = first.im();
        double sign = -1;
        for (int n = 1; n <= powers; n++) {
            sums[2 * n - 2] += re;
            sums[2 * n - 1] += im;
            double nextRe = atEnd.re()
                    + sign * atStart.re()
                    + (2 * n - 1) * (footRe * re - footIm * im)
                    - (n - 1) * (squaredDistance.re() * beforeRe - squaredDistance.im() * beforeIm);
            double nextIm = atEnd.im()
                    + sign * atStart.im()
                    + (2 * n - 1) * (footRe * im + footIm * re)
                    - (n - 1) * (squaredDistance.re() * beforeIm + squaredDistance.im() * beforeRe);
            beforeRe = re;
            beforeIm = im;
            re = nextRe / n;
            im = nextIm / n;
            sign = -sign;
        }
    }

    private void addByGauss(Phasor foot, Phasor aside, Phasor scale) {
        for (int point = 0; point < FAR_RULE.size(); point++) {
            double x = 2 * FAR_RULE.point(point) - 1;
            Phasor term =
                    foot.plus(-x).squared().plus(aside).sqrt().reciprocal().times(scale);
            double power = 2 * FAR_RULE.weight(point);
            for (int n = 0; n < powers; n++) {
                sums[2 * n] += power * term.re();
                sums[2 * n + 1] += power * term.im();
                power *= x;
            }
        }
    }
}
