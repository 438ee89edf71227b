package org.slabwave.solver.march.mesh;

/**
 * How finely one march resolves the wave. Every mesh size and step length follows from it, so two marches differ in all.
 *
 * @param level 0 carries every angle that the method can; each level above narrows the angle, and each below only
 *     refines the mesh, for deep shadows
 * @param refinements the number of coarser marches before this one
 */
public record Resolution(double level, int refinements) {
    public static final int FINEST_LEVEL = -2;

    // The errors go as the eighth power of this, or faster.
    private static final double ANGLE_RATIO = 1.4;
    /** About 50°. No stable step carries steeper waves. */
    public static final double STEEPEST_SINE = 0.77;
    // For the errors that do not depend on the angle.
    private static final double REFINEMENT_RATIO = 1.2;
    private static final double MARGIN_PER_LEVEL = 0.45;
    private static final double FIRST_COVER_PHASE_RAD = 3;
    private static final double FIRST_STRETCH = 0.085;

    /** The narrowest level that carries waves at this sine of elevation. */
    public static int levelFor(double sine) {
        return Math.max(0, (int) Math.floor(-Math.log(sine) / Math.log(ANGLE_RATIO)));
    }

    /** The sine of the steepest elevation that the mesh carries. */
    public double sine() {
        return Math.pow(ANGLE_RATIO, -level);
    }

    /** The sine of the steepest elevation that both the mesh and the steps carry. */
    public double carriedSine() {
        return Math.min(sine(), STEEPEST_SINE);
    }

    /**
     * How many times their shortest stable length the steps must be. It differs between any two levels in a row, so that
     * their difference shows what the limit of stability costs.
     */
    public double stepMargin() {
        return level >= 0 ? 1 + MARGIN_PER_LEVEL * level : 1 + MARGIN_PER_LEVEL / 2 * Math.abs(level % 2);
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
