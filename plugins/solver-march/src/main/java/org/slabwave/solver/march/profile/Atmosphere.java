package org.slabwave.solver.march.profile;

import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.RefractivityProfile;

/**
 * Curvature and refraction as the squared index of the air over a flattened earth. Altitudes are relative to the ground at
 * the source, where the index is taken as 1: phases then refer to the arc at that level.
 */
public final class Atmosphere {
    static final Atmosphere FLAT = new Atmosphere(Earth.FLAT, 0);

    private static final double SQUARED_INDEX_PER_M_UNIT = 2e-6;

    private final double gradientPerM;
    private final @Nullable RefractivityProfile profile;
    private final double datumM;
    private final double datumMUnits;

    Atmosphere(Earth earth, double sourceElevationM) {
        gradientPerM = 2 / earth.radiusM();
        profile = earth.refractivityProfile().orElse(null);
        datumM = sourceElevationM;
        datumMUnits = profile == null ? 0 : profile.modifiedRefractivityAt(datumM);
    }

    public boolean hasProfile() {
        return profile != null;
    }

    public double squaredIndex(double altitudeM) {
        return profile == null
                ? 1 + gradientPerM * altitudeM
                : 1 + SQUARED_INDEX_PER_M_UNIT * (profile.modifiedRefractivityAt(datumM + altitudeM) - datumMUnits);
    }

    /** The altitude above which the squared index is a straight line, so that no wave returns. */
    public double topM() {
        return profile == null ? Double.NEGATIVE_INFINITY : profile.altitudeM(profile.size() - 1) - datumM;
    }

    /** The gradient of the squared index above {@link #topM}. */
    public double gradientPerM() {
        return gradientPerM;
    }

    /** The sine of the angle to which a level ray can be bent between these altitudes. */
    public double bendingSine(double lowM, double highM) {
        double least = Math.min(squaredIndex(lowM), squaredIndex(highM));
        double most = Math.max(squaredIndex(lowM), squaredIndex(highM));
        for (int point = 0; profile != null && point < profile.size(); point++) {
            double altitudeM = profile.altitudeM(point) - datumM;
            if (altitudeM > lowM && altitudeM < highM) {
                least = Math.min(least, squaredIndex(altitudeM));
                most = Math.max(most, squaredIndex(altitudeM));
            }
        }
        return Math.sqrt(most - least);
    }
}
