package org.slabwave.solver.groundwave.spherical;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.smooth.FockScale;

/**
 * What curvature takes from the ground wave between low vertical antennas, on any surface that traps no wave. The bounds
 * cost a hundredth of the residue series, and settle most flat-earth problems without it.
 *
 * @param leastDb the loss is at least this, if x is over 0.5
 * @param mostDb the loss is at most this
 */
record CurvatureBounds(double leastDb, double mostDb) {
    static final double HIGHEST_Y = 0.2;

    // Fitted round the series. The loss grows as x^1.5 at first, and then as x.
    private static final double LEAST_DB_PER_GROWTH = 1.15;
    private static final double MOST_DB_PER_GROWTH = 5.7;
    private static final double LEAST_DB_PER_X = 5;

    /** The envelope of the series over every Q with arg Δ ≤ 45°, and both y up to {@link #HIGHEST_Y}. */
    static CurvatureBounds at(double x) {
        double growth = x * Math.sqrt(x);
        return new CurvatureBounds(
                Math.min(LEAST_DB_PER_GROWTH * growth, LEAST_DB_PER_X * x), MOST_DB_PER_GROWTH * growth);
    }

    /** The bounds at the problem's farthest point, if they apply. */
    static Optional<CurvatureBounds> of(Problem problem, FockScale scale, SolverContext context) {
        double sourceM = problem.source().heightM();
        if (!problem.source().isVerticalElectric()
                || !problem.path().isEmpty()
                || scale.y(Math.max(sourceM, problem.receivers().heightsM().max())) > HIGHEST_Y
                || !context.regionAccepts(problem.stack(), sourceM).isAccepted()) {
            return Optional.empty();
        }
        Complex impedance = context.spectrum(problem.stack(), sourceM).surfaceImpedance();
        return impedance.getImaginary() <= impedance.getReal()
                ? Optional.of(at(scale.x(problem.receivers().maxRangeM())))
                : Optional.empty();
    }
}
