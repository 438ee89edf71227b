package org.slabwave.solver.march;

import org.slabwave.api.problem.Problem;
import org.slabwave.solver.march.propagation.Launch;

/**
 * The median field that the troposphere scatters beyond the horizon, from equations (44) and (45) of ITU-R P.1812. It is no
 * part of the answer: it tells the user where the answer is no longer the stronger signal.
 */
final class Troposcatter {
    private static final double LOWEST_FREQUENCY_HZ = 30e6;
    // On a shorter path a field as weak as that is in a null or deep in the trees, which would weaken the scatter too.
    private static final double SHORTEST_RANGE_M = 20_000;
    private static final double AVERAGE_SURFACE_REFRACTIVITY = 315;

    private final boolean applies;
    private final double wavenumberPerM;
    private final double currentMomentAM;
    private final double frequencyLossDb;

    Troposcatter(Problem problem, Launch launch) {
        applies = !problem.earth().isFlat() && problem.frequencyHz() >= LOWEST_FREQUENCY_HZ;
        wavenumberPerM = problem.stack().wavenumberPerM();
        currentMomentAM = launch.momentAm();
        double frequencyGhz = problem.frequencyHz() / 1e9;
        frequencyLossDb = 25 * Math.log10(frequencyGhz) - 2.5 * Math.pow(Math.log10(frequencyGhz / 2), 2);
    }

    /** |H| in the source's best direction, where the horizon rays cross at this angle; zero in line of sight. */
    double fieldAPerM(double rangeM, double angleRad) {
        if (!applies || angleRad <= 0 || rangeM < SHORTEST_RANGE_M) {
            return 0;
        }
        double basicLossDb = 190.1
                + frequencyLossDb
                + 20 * Math.log10(rangeM / 1000)
                + 0.573 * 1000 * angleRad
                - 0.15 * AVERAGE_SURFACE_REFRACTIVITY;
        // In free space H = k·Il/(4πρ), and the basic loss is 20 log(2kρ).
        return wavenumberPerM * wavenumberPerM * currentMomentAM / (2 * Math.PI) * Math.pow(10, -basicLossDb / 20);
    }
}
