package org.slabwave.solver.march;

import org.slabwave.solver.march.mesh.Grading;
import org.slabwave.solver.march.mesh.Resolution;
import org.slabwave.solver.march.profile.Profile;

/** The resolutions of a problem's marches, coarsest first. The second carries the angles that the geometry asks for. */
final class ResolutionSeries {
    // Work is counted in elements of banded solves. This much takes a few hundredths of a second.
    private static final double FREE_WORK = 5e5;
    // A loose tolerance asks for speed, as on the thousands of paths of a map.
    private static final double LOOSE_FREE_WORK = 3.5e4;
    // No march is begun that would take more than this, some ten seconds.
    private static final double MOST_WORK = 1e8;
    private static final int MOST_ELEMENTS = 20_000;
    // So narrow that no mesh has more than a few elements in the air.
    private static final int NARROWEST_LEVEL = 40;
    private static final double ANGLE_MARGIN = 1.3;
    // In Fresnel angles √(wavelength/range): a narrower march does not form the direct wave.
    private static final double FRESNEL_ANGLES = 6;
    // The climb starts with the angle that it needs, so it is refined only enough to show its error.
    private static final double CLIMB_LEVELS_PER_MARCH = 0.4;
    // Each march keeps the fine mesh for longer, so that their difference shows whether it was long enough.
    private static final double CLIMB_LENGTH_RATIO = 1.4;
    // Faster growth tilts the mesh so far into the complex plane that falling waves drown the others.
    private static final double MOST_GROWTH = 0.2;
    // Spare work does more good near the ground, so each free level slows the growth by less than it widens the angle.
    private static final double FREE_GROWTH_RATIO = 1.2;
    // Elements grow with height only if that leaves at most this share of the work.
    private static final double COARSENED_WORK_SHARE = 0.8;

    private final Marches marches;
    // Those of the second march.
    private int level;
    private int climbLevel;
    private double growth;

    ResolutionSeries(Marches marches) {
        this.marches = marches;
        Profile profile = marches.profile;
        double topM = Math.max(
                profile.highestM() + marches.highestAntennaM,
                profile.atmosphere().topM());
        double extraSine = ANGLE_MARGIN * profile.atmosphere().bendingSine(profile.lowestM(), topM)
                + FRESNEL_ANGLES * Math.sqrt(2 * Math.PI / (profile.wavenumberPerM() * profile.lengthM()));
        level = Resolution.levelFor(ANGLE_MARGIN * marches.atMostPlaces(marches.routes::lastSine) + extraSine);
        climbLevel = Resolution.levelFor(ANGLE_MARGIN * marches.atMostPlaces(marches.routes::firstSine) + extraSine);
        if (marches.mayCoarsen) {
            coarsenIfCheaper();
        }
        while (level > 0 && marches.work(get(2)) <= (marches.isLoose ? LOOSE_FREE_WORK : FREE_WORK)) {
            level--;
            growth /= FREE_GROWTH_RATIO;
        }
        while (!isAffordable(get(1)) && level < NARROWEST_LEVEL) {
            if (growth == 0 && climbLevel < level && marches.work(Grading.uniform(get(1).rest())) < MOST_WORK / 2) {
                climbLevel++;
            } else {
                level++;
            }
        }
    }

    /** Near the ground, a mesh that coarsens is as fine all along the path as the climb needs. */
    private void coarsenIfCheaper() {
        double aloftM = ANGLE_MARGIN * marches.atMostPlaces(marches.routes::aloftM);
        Resolution coarsening = new Resolution(
                Math.min(level, climbLevel),
                1,
                Math.min(MOST_GROWTH, Resolution.growthFor(aloftM, marches.profile.wavenumberPerM())));
        if (marches.work(Grading.uniform(coarsening)) <= COARSENED_WORK_SHARE * marches.work(get(1))) {
            level = Math.min(level, climbLevel);
            growth = coarsening.growth();
        }
    }

    /** The march of this number, from 0. */
    Grading get(int number) {
        Resolution rest =
                new Resolution(level + 1 - number, number, growth * Math.pow(Resolution.ANGLE_RATIO, 1 - number));
        if (rest.coarsens()) {
            return Grading.uniform(rest);
        }
        double climb = number == 0 ? climbLevel + 1 : Math.max(0, climbLevel - CLIMB_LEVELS_PER_MARCH * (number - 1));
        double climbM = firstClimbM() * Math.pow(CLIMB_LENGTH_RATIO, number);
        return climb < rest.level() && climbM > 0
                ? new Grading(new Resolution(climb, number), climbM, rest)
                : Grading.uniform(rest);
    }

    /** Steep waves far outweigh what gets over the crest, so the climb lasts until they have left through the ceiling. */
    private double firstClimbM() {
        Resolution rest = new Resolution(level + 1, 0);
        double crestM = marches.routes.climbsToM(rest.carriedSine() / ANGLE_MARGIN);
        return crestM > 0 ? Math.max(crestM, marches.ceilingM(rest) / rest.carriedSine()) : 0;
    }

    /** Whether there is a march of this number, that can be afforded. */
    boolean has(int number) {
        return get(number).rest().level() >= Resolution.FINEST_LEVEL && isAffordable(get(number));
    }

    private boolean isAffordable(Grading grading) {
        return marches.elements(grading) <= MOST_ELEMENTS && marches.work(grading) <= MOST_WORK;
    }
}
