package org.slabwave.solver.march;

import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.Polarisation;
import org.slabwave.solver.march.profile.Coefficients;
import org.slabwave.solver.march.profile.Profile;
import org.slabwave.solver.march.profile.Route;
import org.slabwave.solver.march.propagation.Places;

/**
 * How steeply the wave must travel to reach each place, as sines of elevation. A wave that is too steep is lost at every
 * resolution alike, so comparing marches would not show it.
 */
final class Routes {
    // A wave this many times steeper than a cover's critical angle passes into it, and hardly diffracts over it.
    private static final double CRITICAL_ANGLES = 2;

    private final Route bare;
    private final Route overCover;
    private final double diffractedSine;
    private final float[] firstSines;
    private final float[] lastSines;
    private final float[] bareSines;
    private final float[] turnsRad;
    private final float[] aloftM;

    /** @param highestAntennaM infinite if {@link #aloftM} is not wanted */
    Routes(Profile profile, double sourceHeightM, double highestAntennaM, Places places) {
        diffractedSine = CRITICAL_ANGLES
                * profile.stacks().stream()
                        .mapToDouble(Routes::criticalSine)
                        .max()
                        .orElseThrow();
        bare = new Route(profile, sourceHeightM, highestAntennaM, false);
        overCover = diffractedSine > 0 ? new Route(profile, sourceHeightM, highestAntennaM, true) : bare;
        firstSines = new float[places.count()];
        lastSines = new float[places.count()];
        bareSines = new float[places.count()];
        turnsRad = new float[places.count()];
        aloftM = new float[places.count()];
        for (int range = 0; range < places.rangeCount(); range++) {
            for (int place = places.firstAt(range); place < places.firstAt(range + 1); place++) {
                Route.Shape low = bare.to(places.rangeM(range), places.heightM(place));
                Route.Shape high = diffractedSine > 0 ? overCover.to(places.rangeM(range), places.heightM(place)) : low;
                firstSines[place] = (float) Math.max(low.firstSine(), Math.min(high.firstSine(), diffractedSine));
                lastSines[place] = (float) Math.max(low.lastSine(), Math.min(high.lastSine(), diffractedSine));
                bareSines[place] = (float) low.directSine();
                turnsRad[place] = (float) low.turnRad();
                aloftM[place] = (float) Math.max(low.aloftM(), high.aloftM());
            }
        }
    }

    private static double criticalSine(LayerStack stack) {
        double sine = 0;
        for (int layer = stack.layerAt(0); layer > 0; layer--) {
            for (Polarisation polarisation : Polarisation.values()) {
                sine = Math.max(
                        sine,
                        Coefficients.of(stack.medium(layer), polarisation)
                                .verticalRate(1)
                                .abs());
            }
        }
        return sine;
    }

    /** On leaving the source, over the cover where that diffracts. */
    double firstSine(int place) {
        return firstSines[place];
    }

    /** On arriving, likewise. */
    double lastSine(int place) {
        return lastSines[place];
    }

    /** The steepest on the route over the bare ground, which no wave can avoid. */
    double bareSine(int place) {
        return bareSines[place];
    }

    /** The angle between the two antennas' horizons. */
    double turnRad(int place) {
        return turnsRad[place];
    }

    /** The most that the route's slope, times its height above the highest antenna's, comes to. */
    double aloftM(int place) {
        return aloftM[place];
    }

    /** The range up to which the way out from the source climbs more steeply than this. */
    double climbsToM(double sine) {
        return Math.max(bare.climbsToM(sine), sine < diffractedSine ? overCover.climbsToM(sine) : 0);
    }
}
