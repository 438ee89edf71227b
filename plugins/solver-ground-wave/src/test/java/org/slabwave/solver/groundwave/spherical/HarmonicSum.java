package org.slabwave.solver.groundwave.spherical;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.slabwave.api.Vacuum;
import org.slabwave.api.medium.MediumConstants;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.DipoleType;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;

/**
 * Ez over a layered sphere as a sum of spherical harmonics, with no surface impedance, Airy function or root:
 * Ez = Il/(4π iωε0 εv(h) εv(z) r1² r2²) Σ (2n + 1) n(n + 1) gₙ Pₙ(cos θ), where (g′/εh)′ = (n(n + 1)/(εv r²) − k²)g − δ.
 * A loop with a vertical axis gives Hz by duality, for media with μ = 1.
 * Far from the source only a band of n near ka adds up, and the rest is faded out. Antennas stand on or above the ground.
 */
final class HarmonicSum {
    private static final double EDGE_WIDTHS = 5.5;

    private final LayerStack stack;
    private final boolean isTm;
    private final double k;
    private final double radiusM;
    private final double lowerM;
    private final double upperM;

    private HarmonicSum(Problem problem) {
        stack = problem.stack();
        isTm = problem.source().type() == DipoleType.ELECTRIC;
        k = stack.wavenumberPerM();
        radiusM = problem.earth().radiusM();
        lowerM = Math.min(
                problem.source().heightM(), problem.receivers().heightsM().get(0));
        upperM = Math.max(
                problem.source().heightM(), problem.receivers().heightsM().get(0));
    }

    /** Ez or Hz of a unit dipole at each range of a one-height sweep, from the waves up to {@code highestIndex} times k. */
    static Complex[] vertical(Problem problem, double highestIndex) {
        return new HarmonicSum(problem).sum(problem.receivers().firstAxis(), highestIndex);
    }

    private Complex[] sum(Axis rangesM, double highestIndex) {
        double outerM = Math.max(upperM, stack.coverHeightM());
        double argument = k * (radiusM + outerM);
        double edge = 11 * radiusM / rangesM.min();
        double margin = (EDGE_WIDTHS - 1) * edge + 30 * Math.cbrt(argument);
        double first = k * radiusM * (1 - Math.pow((lowerM + upperM) / rangesM.min(), 2)) - margin;
        double last = argument * highestIndex + margin;
        assertTrue(first > EDGE_WIDTHS * edge, "too near the source for a band of harmonics");
        Complex[] sums = new Complex[rangesM.size()];
        Arrays.fill(sums, Complex.ZERO);
        // The ratio ξₙ/ξₙ₋₁ of outgoing Riccati-Hankel functions.
        double ratioRe = 0;
        double ratioIm = 1;
        for (int n = 1; n < last + EDGE_WIDTHS * edge; n++) {
            double norm = ratioRe * ratioRe + ratioIm * ratioIm;
            ratioRe = (2 * n - 1) / argument - ratioRe / norm;
            ratioIm = ratioIm / norm;
            if (n > first - EDGE_WIDTHS * edge) {
                Complex outerSlope = new Complex(ratioRe, ratioIm)
                        .reciprocal()
                        .subtract(n / argument)
                        .multiply(k);
                double degree = n * (n + 1.0);
                double weight = (2 * n + 1) * degree * fade((first - n) / edge) * fade((n - last) / edge);
                Complex term = green(degree, outerM, outerSlope).multiply(weight);
                for (int point = 0; point < sums.length; point++) {
                    sums[point] = sums[point].add(term.multiply(legendre(n, rangesM.get(point) / radiusM)));
                }
            }
        }
        Complex scale = (isTm ? new Complex(0, -Vacuum.IMPEDANCE_OHM / k) : Complex.ONE)
                .divide(4 * Math.PI)
                .divide(Math.pow((radiusM + lowerM) * (radiusM + upperM), 2))
                .divide(verticalConstant(stack.mediumAt(lowerM)))
                .divide(verticalConstant(stack.mediumAt(upperM)));
        return Arrays.stream(sums).map(scale::multiply).toArray(Complex[]::new);
    }

    private static double fade(double widths) {
        return widths < -EDGE_WIDTHS ? 1 : Erf.erfc(widths) / 2;
    }

    /** Laplace's expansion, to the order of 1/(nθ). */
    private static double legendre(int n, double angle) {
        double phase = (n + 0.5) * angle - Math.PI / 4;
        return Math.sqrt(2 / (Math.PI * (n + 0.5) * Math.sin(angle)))
                * (Math.cos(phase) + Math.sin(phase) / (8 * (n + 0.5) * Math.tan(angle)));
    }

    /** A solution g and its slope g′/εh. */
    private record State(Complex value, Complex slope) {}

    private Complex green(double degree, double outerM, Complex outerSlope) {
        MediumConstants ground = stack.below();
        Complex groundSlope = ground.isPerfectConductor()
                ? Complex.ZERO
                : stiffness(ground, degree, 0).multiply(weight(ground)).sqrt().divide(weight(ground));
        State standing = carry(new State(Complex.ONE, groundSlope), degree, 0, lowerM);
        State atUpper = carry(new State(Complex.ONE, outerSlope), degree, outerM, upperM);
        State atLower = carry(atUpper, degree, upperM, lowerM);
        return standing.value()
                .multiply(atUpper.value())
                .divide(standing.slope()
                        .multiply(atLower.value())
                        .subtract(standing.value().multiply(atLower.slope())));
    }

    private Complex stiffness(MediumConstants medium, double degree, double heightM) {
        double r = radiusM + heightM;
        return verticalConstant(medium)
                .reciprocal()
                .multiply(degree / (r * r))
                .subtract(
                        isTm
                                ? new Complex(k * k)
                                : medium.horizontalPermittivity().multiply(k * k));
    }

    private Complex verticalConstant(MediumConstants medium) {
        return isTm ? medium.verticalPermittivity() : Complex.ONE;
    }

    private Complex weight(MediumConstants medium) {
        return isTm ? medium.horizontalPermittivity() : Complex.ONE;
    }

    private State carry(State start, double degree, double fromM, double toM) {
        double longestStepM = 0.08 * Math.cbrt(k * radiusM / 2) / k;
        State state = start;
        for (double atM = fromM; atM != toM; ) {
            int layer = stack.layerAt(toM > atM ? atM : atM - 1e-6);
            double nextM = toM > atM
                    ? Math.min(Math.min(toM, stack.topM(layer)), atM + longestStepM)
                    : Math.max(Math.max(toM, stack.bottomM(layer)), atM - longestStepM);
            state = magnusStep(state, stack.medium(layer), degree, atM, nextM - atM);
            atM = nextM;
        }
        return state;
    }

    /** The exponential of [[c, εh·d], [s·d, −c]], where s is the stiffness and c comes from its gradient. */
    private State magnusStep(State from, MediumConstants medium, double degree, double fromM, double stepM) {
        Complex upper = weight(medium).multiply(stepM);
        Complex lower = stiffness(medium, degree, fromM + stepM / 2).multiply(stepM);
        Complex diagonal = stiffness(medium, degree, fromM)
                .subtract(stiffness(medium, degree, fromM + stepM))
                .multiply(upper)
                .multiply(stepM / 12);
        Complex root = diagonal.multiply(diagonal).add(upper.multiply(lower)).sqrt();
        Complex growth = root.exp();
        Complex cosh = growth.add(growth.reciprocal()).divide(2);
        Complex sinhc = growth.subtract(growth.reciprocal()).divide(root.multiply(2));
        return new State(
                cosh.multiply(from.value())
                        .add(sinhc.multiply(diagonal.multiply(from.value()).add(upper.multiply(from.slope())))),
                cosh.multiply(from.slope())
                        .add(sinhc.multiply(lower.multiply(from.value()).subtract(diagonal.multiply(from.slope())))));
    }
}
