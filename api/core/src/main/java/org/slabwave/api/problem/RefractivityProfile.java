package org.slabwave.api.problem;

import java.util.Arrays;
import org.slabwave.api.internal.Require;

/**
 * The air's modified refractivity M against altitude, straight between its points and the same at every range. M includes
 * the earth's curvature, so a layer in which it falls with altitude is a duct. Altitude is measured from the terrain's
 * elevation zero, or from the ground if there is no terrain.
 */
public final class RefractivityProfile {
    /** The gradient of M in the standard atmosphere, which holds below the first point and above the last. */
    public static final double STANDARD_GRADIENT_PER_M = 0.118;

    private static final double M_UNITS = 1e6;

    private final double[] altitudesM;
    private final double[] mUnits;

    private RefractivityProfile(double[] altitudesM, double[] mUnits) {
        Require.that(altitudesM.length == mUnits.length, "each altitude needs a refractivity");
        Require.that(altitudesM.length >= 2, "a refractivity profile needs two points or more");
        for (int n = 0; n < altitudesM.length; n++) {
            Require.finite("altitude", altitudesM[n]);
            Require.finite("refractivity", mUnits[n]);
            Require.that(
                    n == 0 || altitudesM[n] > altitudesM[n - 1], "a refractivity profile's altitudes must increase");
        }
        this.altitudesM = altitudesM;
        this.mUnits = mUnits;
    }

    /** A profile of M, at altitudes that increase. */
    public static RefractivityProfile ofModifiedRefractivity(double[] altitudesM, double[] mUnits) {
        return new RefractivityProfile(altitudesM.clone(), mUnits.clone());
    }

    /** A profile of the refractivity N, at altitudes that increase: M = N + 10⁶·altitude/6370 km. */
    public static RefractivityProfile ofRefractivity(double[] altitudesM, double[] nUnits) {
        Require.that(altitudesM.length == nUnits.length, "each altitude needs a refractivity");
        double[] mUnits = new double[nUnits.length];
        Arrays.setAll(
                mUnits,
                n -> Require.notNegative("refractivity", nUnits[n]) + M_UNITS * altitudesM[n] / Earth.MEAN_RADIUS_M);
        return new RefractivityProfile(altitudesM.clone(), mUnits);
    }

    /** The number of points. */
    public int size() {
        return altitudesM.length;
    }

    /** One point's altitude. */
    public double altitudeM(int point) {
        return altitudesM[point];
    }

    /** One point's M. */
    public double modifiedRefractivity(int point) {
        return mUnits[point];
    }

    /** M at any altitude. */
    public double modifiedRefractivityAt(double altitudeM) {
        int found = Arrays.binarySearch(altitudesM, altitudeM);
        int next = found >= 0 ? found + 1 : -found - 1;
        int from = Math.max(next - 1, 0);
        double gradientPerM = next == 0 || next == size()
                ? STANDARD_GRADIENT_PER_M
                : (mUnits[next] - mUnits[from]) / (altitudesM[next] - altitudesM[from]);
        return mUnits[from] + gradientPerM * (altitudeM - altitudesM[from]);
    }

    static double standardRadiusM() {
        return M_UNITS / STANDARD_GRADIENT_PER_M;
    }
}
