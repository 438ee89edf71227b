package org.slabwave.solver.groundwave.path.error;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.slabwave.api.NumberText;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.path.profile.ImpedanceSurface;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/** The warnings for a profile that leaves the range in which Hufford's equation holds. */
public final class ValidityWarnings {
    private static final double STEEPEST_SLOPE = 0.3;
    private static final double MOST_LOST_PHASE_RAD = 0.5;
    private static final double HIGHEST_FREQUENCY_HZ = 30e6;

    /** kD: past about two thirds of a wavelength, moving a cover's impedance down creates a spurious surface wave. */
    static final double TALLEST_EDGE_RAD = 4;

    private static final double LARGEST_IMPEDANCE = 2;

    private ValidityWarnings() {}

    public static void warn(Problem problem, SurfaceProfile profile, SolverContext context) {
        warnOfSlopes(profile, context);
        if (problem.frequencyHz() > HIGHEST_FREQUENCY_HZ) {
            context.warn(
                    "path: the method is meant for frequencies up to 30 MHz; above that, the ground's roughness and"
                            + " single trees and buildings scatter the wave");
        }
        List<ImpedanceSurface> surfaces = profile.segments().stream()
                .map(SurfaceSegment::surface)
                .distinct()
                .toList();
        double wavenumberPerM = profile.propagator().wavenumberPerM();
        if (surfaces.stream().anyMatch(surface -> wavenumberPerM * surface.depthM() > TALLEST_EDGE_RAD)) {
            context.warn("path: the frequency is too high for the cover's edges, which are over 0.64 wavelengths tall;"
                    + " fields behind them can be several decibels off");
        }
        if (surfaces.stream().anyMatch(surface -> surface.topImpedance().abs() > LARGEST_IMPEDANCE)) {
            context.warn(
                    "path: a section's surface impedance is over twice that of free space, as in a resonant layer, and"
                            + " depends on the wave's angle more than the method allows");
        }
    }

    private static void warnOfSlopes(SurfaceProfile profile, SolverContext context) {
        List<SurfaceSegment> segments = profile.segments();
        SurfaceSegment steepest =
                Collections.max(segments, Comparator.comparingDouble(segment -> Math.abs(segment.slope())));
        if (Math.abs(steepest.slope()) > STEEPEST_SLOPE) {
            context.warn("path: the terrain has slopes of up to " + percent(steepest.slope()) + ", " + where(steepest)
                    + ", and the method assumes under " + percent(STEEPEST_SLOPE));
        }
        ToDoubleFunction<SurfaceSegment> lostPhaseRad =
                segment -> profile.propagator().lostPhaseRad(segment.lengthM(), segment.slope());
        if (segments.stream().mapToDouble(lostPhaseRad).sum() > MOST_LOST_PHASE_RAD) {
            SurfaceSegment worst = Collections.max(segments, Comparator.comparingDouble(lostPhaseRad));
            context.warn("path: the frequency is too high for slopes this long and steep, most of all " + where(worst)
                    + "; see the error of each point");
        }
    }

    private static String where(SurfaceSegment segment) {
        return "from " + NumberText.length(segment.startM()) + " to " + NumberText.length(segment.endM());
    }

    private static String percent(double slope) {
        return NumberText.fixed(100 * Math.abs(slope), 0) + "%";
    }
}
