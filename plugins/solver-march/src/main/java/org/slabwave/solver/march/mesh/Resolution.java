package org.slabwave.solver.march.mesh;

/**
 * How finely one march resolves the wave. Every mesh size and step length follows from it, so two marches differ in all.
 *
 * @param level 0 carries every angle that the method can; each level above narrows the angle, and each below only
 *     refines the mesh, for deep shadows
 * @param refinements the number of coarser marches before this one
 * @param growth the share by which each element above the antennas is larger than the one below; zero for equal elements
 */
public record Resolution(double level, int refinements, double growth) {
    public static final int FINEST_LEVEL = -2;

    // A quartic element carries a wave of this phase with a relative error of 2e-3 in its wavenumber. The steps damp
    // waves of half as much again, well short of the 2π at which a row of elements reflects them.
    private static final double ELEMENT_PHASE_RAD = 4;
    // The band is finer than the air above, for the steeper waves that kinks and edges make near the ground.
    private static final double BAND_SIZE_SHARE = 0.7;

    /** Between two levels. The errors go as the eighth power of this, or faster. */
    public static final double ANGLE_RATIO = 1.4;
    /** About 50°. No stable step carries steeper waves. */
    public static final double STEEPEST_SINE = 0.77;
    // For the errors that do not depend on the angle.
    private static final double REFINEMENT_RATIO = 1.2;
    // Where elements grow with height, steeper waves are absorbed within a few steps, so their errors do not add up.
    private static final double COARSENED_STEP_SHARE = 0.6;
    private static final double MARGIN_PER_LEVEL = 0.45;
    private static final double FIRST_COVER_PHASE_RAD = 3;
    private static final double FIRST_STRETCH = 0.085;

    /** With equal elements in the air. */
    public Resolution(double level, int refinements) {
        this(level, refinements, 0);
    }

    /** The growth of elements that carry a wave whose sine, times its height above the antennas, is this. */
    public static double growthFor(double sineTimesHeightM, double wavenumberPerM) {
        return ELEMENT_PHASE_RAD / (wavenumberPerM * sineTimesHeightM);
    }

    /** Such a wave, as a share of the steepest that these elements carry at its height; zero if they are equal. */
    public double steepnessAloft(double sineTimesHeightM, double wavenumberPerM) {
        return growth * wavenumberPerM * sineTimesHeightM / ELEMENT_PHASE_RAD;
    }

    /** Whether elements grow with height, so that the higher a wave goes, the flatter it must be. */
    public boolean coarsens() {
        return growth > 0;
    }

    double airSizeM(double wavenumberPerM) {
        return ELEMENT_PHASE_RAD / (wavenumberPerM * sine());
    }

    double bandSizeM(double wavenumberPerM) {
        return BAND_SIZE_SHARE * airSizeM(wavenumberPerM);
    }

    /** The narrowest level that carries waves at this sine of elevation. */
    public static int levelFor(double sine) {
        return Math.max(0, (int) Math.floor(-Math.log(sine) / Math.log(ANGLE_RATIO)));
    }

    /** The sine of the steepest elevation that the mesh carries. */
    public double sine() {
        return Math.pow(ANGLE_RATIO, -level);
    }

    /** The sine of the steepest wave that the steps must carry with hardly any error, however far it goes. */
    public double stepSine() {
        return coarsens() ? COARSENED_STEP_SHARE * sine() : sine();
    }

    /** The sine of the steepest elevation that both the mesh and the steps carry. */
    public double carriedSine() {
        return Math.min(sine(), STEEPEST_SINE);
    }

    /**
     * How many times their shortest stable length the steps must be. It differs between any two levels in a row, so that
     * their difference shows what the limit of stability costs. From the third march on, steps are as short as they may be.
     */
    public double stepMargin() {
        return level >= 0 && refinements < 2
                ? 1 + MARGIN_PER_LEVEL * level
                : 1 + MARGIN_PER_LEVEL / 2 * Math.abs(level % 2);
    }

    /** The {@link #stepMargin} of the march after this one. */
    public double nextStepMargin() {
        return new Resolution(level - 1, refinements + 1).stepMargin();
    }

    /** The most that a grazing wave may turn or fade across one element of a cover. */
    double coverPhaseRad() {
        return FIRST_COVER_PHASE_RAD * Math.pow(REFINEMENT_RATIO, -refinements);
    }

    /**
     * The share by which the mesh may stretch within one step. A step freezes the mesh, and the jump to the next reflects
     * about a tenth of this share of each steep wave.
     */
    public double mostStretch() {
        return FIRST_STRETCH * Math.pow(REFINEMENT_RATIO, -refinements) / Math.max(1, sine());
    }
}
