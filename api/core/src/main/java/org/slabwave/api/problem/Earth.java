package org.slabwave.api.problem;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.internal.Require;

/** The shape of the earth: flat, or a sphere with refraction as an effective radius or as a profile. */
public final class Earth {
    /** No curvature. */
    public static final Earth FLAT = new Earth(Double.POSITIVE_INFINITY, null);

    static final double MEAN_RADIUS_M = 6_370_000;

    private final double radiusM;
    private final @Nullable RefractivityProfile profile;

    private Earth(double radiusM, @Nullable RefractivityProfile profile) {
        this.radiusM = radiusM;
        this.profile = profile;
    }

    /** A sphere of this effective radius. */
    public static Earth ofRadius(double radiusM) {
        return new Earth(Require.positive("the earth's radius", radiusM), null);
    }

    /** The sphere for a surface refractivity N, of radius 6370 km/(1 − 0.04665 e<sup>0.005577 N</sup>). */
    public static Earth ofRefractivity(double nUnits) {
        double relativeCurvature = 1 - 0.04665 * Math.exp(0.005577 * Require.notNegative("refractivity", nUnits));
        Require.that(
                relativeCurvature > 0,
                "refractivity must be under 549: above that the air is a duct, which needs a refractivity profile");
        return new Earth(MEAN_RADIUS_M / relativeCurvature, null);
    }

    /** The real earth under air whose refractivity varies with altitude, as it does in a duct. */
    public static Earth of(RefractivityProfile profile) {
        return new Earth(RefractivityProfile.standardRadiusM(), Objects.requireNonNull(profile));
    }

    /** The air's profile, if it was given one. */
    public Optional<RefractivityProfile> refractivityProfile() {
        return Optional.ofNullable(profile);
    }

    /** Whether there is no curvature. */
    public boolean isFlat() {
        return Double.isInfinite(radiusM);
    }

    /** The effective radius; infinite if flat. With a profile it is that of the standard atmosphere. */
    public double radiusM() {
        return radiusM;
    }
}
