package org.slabwave.solver.groundwave.fock;

import org.jspecify.annotations.Nullable;

/**
 * W against range, between two heights over a sphere. Far out it is the residue series, nearer in the integral that the
 * series comes from, and where the antennas look steeply down on the surface, rays. Thread-safe.
 */
public final class Attenuation {
    /** The greatest sum of the two heights y. The integral then needs some 2,500 nodes. */
    public static final double HIGHEST_Y = 100;

    /** Above this sum of heights, the horizon rather than Fresnel's zone sets where each form of W holds. */
    public static final double HIGH_Y = 8;

    // For low antennas, in terms of the lag y²/4x of the reflected ray. The integral loses digits as that grows, and
    // the series sooner.
    private static final double RAYS_START_RAD = 16;
    private static final double RAYS_ONLY_RAD = 20;
    private static final double SERIES_END_RAD = 2.5;

    // From this x, and this much more for each unit of y, the last of the modes is under 1e-6 of the first.
    private static final double SERIES_START_X = 0.37;
    private static final double SERIES_START_X_PER_Y = 0.15;

    // For high antennas: the grazing slopes at which rays take over, and the x past the horizon at which the series
    // does.
    private static final double RAYS_START_SLOPE = 6.5;
    private static final double RAYS_ONLY_SLOPE = 8;
    private static final double SERIES_PAST_HORIZON_X = 1;

    // Bounds the error of rays, times the cube of their grazing slope.
    private static final double RAY_ERROR = 1.5;

    private final Modes modes;
    private final Terminals terminals;
    private final double nu;
    private final boolean isHigh;
    private final double horizonX;
    private final double raysOnlyX;
    private final double raysStartX;
    private final double seriesX;
    // Each is built when first needed. Two threads may both build one, and get equal, immutable results.
    private volatile @Nullable WaveSum series;
    private volatile @Nullable WaveSum integral;

    /** For two heights that add up to no more than {@link #HIGHEST_Y}, on a sphere of this ν. */
    public Attenuation(Modes modes, Terminals terminals, double nu) {
        this.modes = modes;
        this.terminals = terminals;
        this.nu = nu;
        double summedY = terminals.summedY();
        double lagTimesX = summedY * summedY / 4;
        horizonX = terminals.horizonX();
        isHigh = summedY > HIGH_Y;
        raysOnlyX = isHigh ? Rays.rangeX(terminals, RAYS_ONLY_SLOPE) : lagTimesX / RAYS_ONLY_RAD;
        raysStartX = isHigh ? Rays.rangeX(terminals, RAYS_START_SLOPE) : lagTimesX / RAYS_START_RAD;
        seriesX = isHigh
                ? horizonX + SERIES_PAST_HORIZON_X
                : Math.max(SERIES_START_X + SERIES_START_X_PER_Y * summedY, lagTimesX / SERIES_END_RAD);
    }

    /** W at a range above zero. */
    public AttenuationValue at(double x, Workspace workspace) {
        if (x >= seriesX) {
            return series().at(x, workspace);
        }
        double rayShare = rayShare(x);
        if (rayShare == 1 || (rayShare > 0 && x < FockIntegral.SHORTEST_X)) {
            return withEnvelope(x, rays(x), rayError(x), 0);
        }
        if (x < FockIntegral.SHORTEST_X) {
            return withEnvelope(x, flat(x).times(Phasors.lag(delayRad(x))), 2 * x * Math.sqrt(x), 0);
        }
        AttenuationValue sum = integral().at(x, workspace);
        double noise = FockIntegral.ERROR_PER_TERM * sum.envelope();
        return rayShare == 0
                ? withEnvelope(x, sum.wave(), WaveSum.ERROR, noise)
                : withEnvelope(x, sum.wave().plus(rays(x).minus(sum.wave()).times(rayShare)), rayError(x), noise);
    }

    /** W on a plane of the same impedance. */
    public ValueAndSlope flat(double x) {
        return Rays.flat(x, terminals, modes.q(), wideAngle(x));
    }

    /** How much more the direct ray lags on the sphere than on the plane, at short range. */
    public double delayRad(double x) {
        return Rays.delayRad(x, terminals, wideAngle(x));
    }

    /** From 0 to 1, how far the phases are those of the rays' true lengths. Only high antennas need that. */
    public double wideAngleShare(double x) {
        return isHigh ? rayShare(x) * Phasors.ramp(terminals.summedY(), HIGH_Y, HIGH_Y + 1) : 0;
    }

    private double wideAngle(double x) {
        return wideAngleShare(x) / (nu * nu);
    }

    private double rayShare(double x) {
        return x >= raysStartX ? 0 : Phasors.ramp(1 / x, 1 / raysStartX, 1 / raysOnlyX);
    }

    private ValueAndSlope rays(double x) {
        return Rays.curved(x, terminals, modes.q(), wideAngle(x));
    }

    private double rayError(double x) {
        double slope = isHigh
                ? Rays.grazingSlope(x, terminals.sourceY(), terminals.receiverY())
                : terminals.summedY() / (2 * x);
        return RAY_ERROR / (slope * slope * slope);
    }

    /** Within the horizon, W may be in a null between the two rays, each of which has a size of a half. */
    private AttenuationValue withEnvelope(double x, ValueAndSlope wave, double relativeError, double noise) {
        // The bulge lowers each antenna by about this factor, which closes the lobes at the horizon.
        double clearance = x < horizonX ? 1 - x * x / (horizonX * horizonX) : 0;
        double rays = Math.min(0.5, clearance * clearance * terminals.sourceY() * terminals.receiverY() / x);
        double slope = terminals.summedY() / (2 * x);
        double lobes = terminals.sourceSlope() ? rays * slope : rays;
        double envelope = Math.max(Phasors.abs(wave.value()), lobes);
        return new AttenuationValue(
                wave,
                envelope,
                Math.max(Phasors.abs(wave.slope()), lobes * slope),
                noise == 0 ? relativeError : relativeError + noise / envelope);
    }

    WaveSum series() {
        WaveSum sum = series;
        if (sum == null) {
            sum = modes.series(terminals);
            series = sum;
        }
        return sum;
    }

    WaveSum integral() {
        WaveSum sum = integral;
        if (sum == null) {
            sum = FockIntegral.quadrature(modes, terminals, Math.max(FockIntegral.SHORTEST_X, raysOnlyX));
            integral = sum;
        }
        return sum;
    }
}
