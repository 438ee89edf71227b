package org.slabwave.solver.groundwave.millington;

import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.Acceptance;
import org.slabwave.api.NumberText;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Problem;
import org.slabwave.solver.groundwave.GroundWave;
import org.slabwave.solver.groundwave.fock.Workspace;
import org.slabwave.solver.groundwave.smooth.Link;
import org.slabwave.solver.groundwave.smooth.Links;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/**
 * The field against distance over one bare ground, as NTIA's program LFMF defines it for ITU-R P.368. Far out it is the
 * residue series at the antennas' heights. Nearer than 80 km/∛(f/MHz) it is the field along the ground times 1 + ikΔh for
 * each antenna, however high they are. Thread-safe.
 */
final class P368Curve {
    private static final Interval FREQUENCIES_HZ = new Interval(10e3, 30e6);
    private static final Interval HEIGHTS_M = new Interval(0, 50);
    private static final double SERIES_FROM_M_AT_1_MHZ = 80e3;

    private final Link alongGround;
    private final Links fromSource;
    private final double sourceHeightM;
    private final double seriesFromM;

    /** ikΔ. */
    private final Complex gainPerM;

    P368Curve(SmoothEarth earth, Problem problem) {
        sourceHeightM = problem.source().heightM();
        alongGround = earth.link(0, 0);
        fromSource = new Links(earth, sourceHeightM);
        seriesFromM = SERIES_FROM_M_AT_1_MHZ / Math.cbrt(problem.frequencyHz() / 1e6);
        gainPerM = earth.impedance().multiply(new Complex(0, problem.stack().wavenumberPerM()));
    }

    /** Whether LFMF has a curve for every section and antenna of the problem. */
    static Acceptance existsFor(Problem problem) {
        Axis heightsM = problem.receivers().heightsM();
        return GroundWave.acceptsEveryStack(problem, stack -> limit(stack.size() == 2, "bare ground with no layers"))
                .and(() -> limit(
                        FREQUENCIES_HZ.contains(problem.frequencyHz()),
                        NumberText.frequency(FREQUENCIES_HZ.min()) + " to "
                                + NumberText.frequency(FREQUENCIES_HZ.max())))
                .and(() -> limit(
                        HEIGHTS_M.contains(problem.source().heightM())
                                && HEIGHTS_M.contains(heightsM.min())
                                && HEIGHTS_M.contains(heightsM.max()),
                        "antennas from the ground up to " + NumberText.length(HEIGHTS_M.max())));
    }

    private static Acceptance limit(boolean isMet, String what) {
        return Acceptance.require(isMet, "the curves of P.368 are only for " + what + "; try the solver millington");
    }

    /** |Ez/E0| in decibels. */
    double attenuationDb(double distanceM, double heightM, Workspace workspace) {
        double size = distanceM < seriesFromM
                ? alongGround.at(distanceM, workspace).value().abs() * gain(sourceHeightM) * gain(heightM)
                : fromSource.to(heightM).at(distanceM, workspace).value().abs();
        return 20 * Math.log10(size);
    }

    private double gain(double heightM) {
        return gainPerM.multiply(heightM).add(1).abs();
    }
}
