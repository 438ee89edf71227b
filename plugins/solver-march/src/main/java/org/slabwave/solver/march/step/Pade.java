package org.slabwave.solver.march.step;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * A Padé approximant of e<sup>z</sup> with m poles and, but for m = 2, m − 2 zeros. It follows e<sup>z</sup> near the origin
 * and vanishes far from it. So a step carries the waves near its own direction, and damps steep and backward ones.
 */
final class Pade {
    static final int FEWEST_POLES = 2;
    static final int MOST_POLES = 8;

    // The error, for each radian of phase, at the edge of the band of waves that a step carries.
    private static final double BAND_EDGE_ERROR = 1e-3;
    private static final double STABILITY_MARGIN = 1.25;
    private static final List<Pade> ALL =
            IntStream.rangeClosed(FEWEST_POLES, MOST_POLES).mapToObj(Pade::new).toList();

    final int order;
    /** The largest |z| on the imaginary axis that it carries. */
    final double carriedPhaseRad;

    private final double[] denominator;
    private final Complex[] poles;
    private final Complex[] reciprocalSlopes;

    private Pade(int order) {
        this.order = order;
        int zeros = Math.max(1, order - 2);
        denominator = new double[order + 1];
        denominator[0] = 1;
        for (int power = 0; power < order; power++) {
            denominator[power + 1] = -denominator[power] * (order - power) / ((power + 1.0) * (order + zeros - power));
        }
        double[] slope = IntStream.rangeClosed(1, order)
                .mapToDouble(power -> power * denominator[power])
                .toArray();
        poles = new LaguerreSolver().solveAllComplex(denominator, 0);
        reciprocalSlopes = new Complex[order];
        for (int pole = 0; pole < order; pole++) {
            // The library stops at six digits, and each of Newton's steps doubles them.
            for (int iteration = 0; iteration < 3; iteration++) {
                reciprocalSlopes[pole] = evaluate(slope, poles[pole]).reciprocal();
                poles[pole] =
                        poles[pole].subtract(evaluate(denominator, poles[pole]).multiply(reciprocalSlopes[pole]));
            }
        }
        carriedPhaseRad = findCarriedPhaseRad();
    }

    static Pade withPoles(int order) {
        return ALL.get(order - FEWEST_POLES);
    }

    private double findCarriedPhaseRad() {
        double[] numerator = numerator(1);
        double low = 0;
        double high = 2.0 * order;
        while (high - low > BAND_EDGE_ERROR) {
            Complex z = new Complex(0, (low + high) / 2);
            if (evaluate(numerator, z)
                            .divide(evaluate(denominator, z))
                            .subtract(z.exp())
                            .abs()
                    > BAND_EDGE_ERROR * z.getImaginary()) {
                high = z.getImaginary();
            } else {
                low = z.getImaginary();
            }
        }
        return low;
    }

    /**
     * The least k·ℓ for which a step of length ℓ on this slope amplifies no backward or evanescent wave. It bounds the
     * region where the approximant exceeds 1, whose size grows as m², clear of a spectrum that the slope tilts towards it.
     */
    double stablePhaseRad(double slope) {
        double levelRad = Math.max(order, 3) * (Math.max(order, 3) + 3) / 4.0;
        return STABILITY_MARGIN * levelRad / (1 - Math.abs(slope));
    }

    Complex pole(int pole) {
        return poles[pole];
    }

    /** The numerator of degree m that, over these poles, best follows e<sup>tz</sup> at the origin. */
    double[] numerator(double t) {
        double[] numerator = new double[order + 1];
        double term = 1;
        for (int power = 0; power <= order; power++) {
            for (int rest = 0; power + rest <= order; rest++) {
                numerator[power + rest] += term * denominator[rest];
            }
            term *= t / (power + 1);
        }
        return numerator;
    }

    Complex residue(double[] numerator, int pole) {
        return evaluate(numerator, poles[pole]).multiply(reciprocalSlopes[pole]);
    }

    double valueAtInfinity(double[] numerator) {
        return numerator[order] / denominator[order];
    }

    private static Complex evaluate(double[] coefficients, Complex z) {
        double re = 0;
        double im = 0;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            double nextRe = re * z.getReal() - im * z.getImaginary() + coefficients[power];
            im = re * z.getImaginary() + im * z.getReal();
            re = nextRe;
        }
        return new Complex(re, im);
    }
}
