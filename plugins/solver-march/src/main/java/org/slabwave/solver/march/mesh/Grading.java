package org.slabwave.solver.march.mesh;

/**
 * The resolution along a path. A wave that must first climb steeply out of a valley or a clearing gets a finer one for that
 * stretch alone, which would be too dear for the whole of a long path.
 *
 * @param climbM where the first stretch ends; zero if there is none
 */
public record Grading(Resolution climb, double climbM, Resolution rest) {
    public static Grading uniform(Resolution resolution) {
        return new Grading(resolution, 0, resolution);
    }

    /** The sine of the steepest wave that is carried at a range. */
    public double carriedSine(double rangeM) {
        return (rangeM <= climbM ? climb : rest).carriedSine();
    }
}
