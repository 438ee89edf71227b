package org.slabwave.solver.groundwave.path.error;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.solver.groundwave.path.profile.FieldPoint;
import org.slabwave.solver.groundwave.path.profile.Propagator;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;
import org.slabwave.solver.groundwave.path.profile.SurfaceSegment;

/**
 * What the assumption of gentle slopes costs. Most of the wave goes from crest to crest, so it is the slopes of those rays
 * that must be small, not the ground's. A steep face under the rays counts only by the share of the field that it scatters.
 */
final class TerrainError {
    // The factors are fitted to full-wave solutions over banks and hills; see docs/validation.md.

    /** Of the squared slope of the steepest ray. */
    private static final double RAY_SLOPE_FACTOR = 0.3;

    /** Of the phase lost along the rays. */
    private static final double LOST_PHASE_FACTOR = 0.5;

    /** Of the share of the field that the inclines scatter. */
    private static final double SCATTER_FACTOR = 1.25;

    /** Of the change in an antenna's coupling on a slope. */
    private static final double TILT_FACTOR = 0.5;

    /**
     * What lies between the source and the start of a segment.
     *
     * @param leastImpedance the smallest |Δ|, the segment's own included
     */
    private record Approach(DiffractionPath rays, @Nullable Incline lastIncline, double leastImpedance) {}

    private final SurfaceProfile profile;
    private final Propagator propagator;
    private final List<Approach> approaches = new ArrayList<>();

    TerrainError(SurfaceProfile profile) {
        this.profile = profile;
        propagator = profile.propagator();
        DiffractionPath rays = DiffractionPath.atSource(profile.source().clearanceM());
        Incline incline = null;
        double leastImpedance = Double.POSITIVE_INFINITY;
        for (SurfaceSegment segment : profile.segments()) {
            leastImpedance =
                    Math.min(leastImpedance, segment.surface().topImpedance().abs());
            approaches.add(new Approach(rays, incline, leastImpedance));
            rays = rays.to(segment.endM(), segment.elevationAtM(segment.endM()), propagator);
            incline = Incline.after(incline, segment, segment.endM());
        }
    }

    /** The relative error at a point. */
    double at(FieldPoint target) {
        SurfaceSegment segment = target.segment();
        Approach approach = approaches.get(segment.index());
        DiffractionPath rays = approach.rays().to(target.distanceM(), target.elevationM(), propagator);
        // The error of a direct ray is counted with that of high antennas.
        double alongRays = rays.isLineOfSight()
                ? 0
                : RAY_SLOPE_FACTOR * square(rays.steepestSlope()) + LOST_PHASE_FACTOR * rays.lostPhaseRad();
        double squaredShares = 0;
        Incline incline = Incline.after(approach.lastIncline(), segment, target.distanceM());
        for (; incline != null; incline = incline.before()) {
            squaredShares += square(scatteredShare(incline, rays, approach.leastImpedance()));
        }
        return alongRays
                + SCATTER_FACTOR * Math.sqrt(squaredShares)
                + tilt(profile.segments().get(0))
                + tilt(segment);
    }

    /** The field that an incline scatters to the end of the rays, relative to the whole field there. */
    private double scatteredShare(Incline incline, DiffractionPath rays, double impedance) {
        double k = propagator.wavenumberPerM();
        double sine = incline.steepestSlope() / Math.sqrt(1 + square(incline.steepestSlope()));
        // One much lower than a wavelength hardly scatters.
        double strength = sine * Math.min(1, k * Math.abs(incline.riseM()));
        double reducedDistanceRad = k * incline.middleM() * (1 - incline.middleM() / rays.distanceM());
        // In the open the scattered wave spreads as 1/√(kd). In a shadow the main wave is itself weak, as 1/angle.
        double spreading = 1 / Math.sqrt(1 + reducedDistanceRad) + rays.steepestSlope();
        // Lossy ground weakens the wave that reaches or leaves the face, as Norton's function of the numerical
        // distance.
        return strength * spreading / (1 + reducedDistanceRad * square(impedance) / 2);
    }

    /** On a slope, an upright antenna couples less to the field across the ground, and partly to the field along it. */
    private static double tilt(SurfaceSegment segment) {
        double slope = Math.abs(segment.slope());
        return TILT_FACTOR * slope * (slope + segment.surface().topImpedance().abs());
    }

    private static double square(double value) {
        return value * value;
    }
}
