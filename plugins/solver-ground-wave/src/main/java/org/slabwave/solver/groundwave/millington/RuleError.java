package org.slabwave.solver.groundwave.millington;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.problem.Problem;
import org.slabwave.solver.groundwave.millington.Millington.Leg;
import org.slabwave.solver.groundwave.smooth.SmoothEarth;

/**
 * How far Millington's rule may be from the true field. The rule has no error term, so this one is empirical: its form
 * vanishes where the rule is exact, and its factor was fitted to Hufford's equation on random paths.
 */
final class RuleError {
    /** The error from one boundary between wholly different grounds. */
    private static final double AT_A_FULL_CONTRAST = 0.55;

    /** The most that the step at a cover's edge adds. */
    private static final double MOST_AT_AN_EDGE = 0.3;

    /** The trapped wave over the rest of the field grows as this power of the numerical distance, until it is damped. */
    private static final double TRAPPED_WAVE_POWER = 1.5;

    /** Past this phase of Δ a trapped wave can stand out from the rest of the field. */
    private static final double INDUCTIVE_RAD = Math.toRadians(55);

    private final Function<Leg, SmoothEarth> earths;
    private final double wavenumberPerM;
    private final double sourceHeightM;

    RuleError(Problem problem, Function<Leg, SmoothEarth> earths) {
        this.earths = earths;
        wavenumberPerM = problem.stack().wavenumberPerM();
        sourceHeightM = problem.source().heightM();
    }

    /** The relative error at the end of these legs; 0 if they are all alike. */
    double at(List<Leg> legs, double heightM) {
        double rangeM = legs.get(legs.size() - 1).toM();
        double squares = 0;
        for (int n = 1; n < legs.size(); n++) {
            squares += Math.pow(atBoundary(legs.get(n - 1), legs.get(n), rangeM, heightM), 2);
        }
        return Math.sqrt(squares);
    }

    private double atBoundary(Leg before, Leg after, double rangeM, double heightM) {
        SmoothEarth first = earths.apply(before);
        SmoothEarth second = earths.apply(after);
        double atM = after.fromM();
        double contrast = first.impedance().subtract(second.impedance()).abs();
        double largest = Math.max(first.impedance().abs(), second.impedance().abs());
        // From 0 to about 1, as the change of ground comes to matter over the shorter side of the boundary.
        double effect = contrast / (largest + 1 / Math.sqrt(wavenumberPerM * Math.min(atM, rangeM - atM) / 2));
        double trapping = Math.max(trapping(before, rangeM), trapping(after, rangeM));
        // The height gain of an antenna near the boundary is partly that of the other side.
        double gainError =
                heightGainError(sourceHeightM, atM, contrast) + heightGainError(heightM, rangeM - atM, contrast);
        // The rule takes no notice of the step at the edge of a cover.
        double stepM = Math.abs(first.scale().topM() - second.scale().topM());
        return effect * (AT_A_FULL_CONTRAST + trapping)
                + gainError
                + Math.min(MOST_AT_AN_EDGE, wavenumberPerM * stepM * largest);
    }

    /**
     * The most by which a trapped wave outweighs the rest of a leg's curve, at the distances that matter. The true wave
     * starts afresh at each boundary, and the rule's carries on from the antenna.
     */
    private double trapping(Leg leg, double rangeM) {
        Complex impedance = earths.apply(leg).impedance();
        double phase = Math.atan2(impedance.getImaginary(), impedance.getReal());
        if (phase < INDUCTIVE_RAD) {
            return 0;
        }
        // With p the numerical distance, the trapped wave varies as √p e^(−p) and the rest as 1/p.
        double pPerM = wavenumberPerM * Math.pow(impedance.abs(), 2) / 2;
        double damping = Math.sin(2 * phase);
        double shortestP = pPerM * (leg.toM() - leg.fromM());
        double p = Math.min(pPerM * rangeM, Math.max(shortestP, TRAPPED_WAVE_POWER / damping));
        return Math.pow(p, TRAPPED_WAVE_POWER) * Math.exp(-p * damping);
    }

    private double heightGainError(double heightM, double distanceM, double contrast) {
        double shareOfFresnelZone = Math.min(1, Math.abs(heightM) * Math.sqrt(wavenumberPerM / distanceM));
        return shareOfFresnelZone * Math.min(1, contrast * wavenumberPerM * Math.abs(heightM));
    }
}
