package org.slabwave.solver.wires.geometry;

import java.util.List;

/**
 * A part of a branch, on which the current is a polynomial.
 *
 * @param start where it starts, as a fraction of the conductor's length
 * @param end where it ends
 * @param sharpStart whether the charge may be singular at its start, which is a node or the edge of a gap
 * @param radiusM the radius that the medium sees
 */
public record Element(
        Branch branch,
        double start,
        double end,
        boolean sharpStart,
        boolean sharpEnd,
        int degree,
        WireSegment axis,
        double radiusM) {
    public static final int HIGHEST_DEGREE = 4;

    /** A tube stands for a solid wire only on scales above its radius, so elements are not made shorter than this. */
    static final double SHORTEST_RADII = 1;

    /** The share of an element that is split off at a sharp end. */
    private static final double TIP = 0.2;

    private static final int SPLIT_DEGREE = 3;

    static Element of(Branch branch, double start, double end, boolean sharpStart, boolean sharpEnd, int degree) {
        Conductor conductor = branch.conductor();
        WireSegment axis =
                WireSegment.of(conductor.axis().at(start), conductor.axis().at(end));
        return new Element(branch, start, end, sharpStart, sharpEnd, degree, axis, conductor.outerRadiusM());
    }

    public int layer() {
        return branch.layer();
    }

    public double lengthM() {
        return axis.lengthM();
    }

    /** Whether the thin-wire model has anything to say on a finer scale than this element resolves. */
    public boolean canBeRefined() {
        return degree < HIGHEST_DEGREE
                ? lengthM() > degree * radiusM / HIGHEST_DEGREE
                : lengthM() > 2 * SHORTEST_RADII * radiusM;
    }

    /** This element with a higher degree, or split if the degree would be too high. */
    public List<Element> refined(int moreDegrees) {
        // Where higher degrees gain little beside a sharp point, the charge is singular, and only splitting will do.
        boolean isSingular = moreDegrees > 1 && degree > 1 && sharpStart != sharpEnd;
        if ((degree + moreDegrees <= HIGHEST_DEGREE && !isSingular) || lengthM() <= 2 * SHORTEST_RADII * radiusM) {
            return List.of(
                    of(branch, start, end, sharpStart, sharpEnd, Math.min(HIGHEST_DEGREE, degree + moreDegrees)));
        }
        int wide = Math.min(HIGHEST_DEGREE, degree + 1);
        double tip = Math.max(TIP, SHORTEST_RADII * radiusM / lengthM());
        if (sharpStart && sharpEnd && tip < 1.0 / 3) {
            return List.of(part(0, tip, SPLIT_DEGREE), part(tip, 1 - tip, wide), part(1 - tip, 1, SPLIT_DEGREE));
        }
        double cut = sharpStart == sharpEnd ? 0.5 : sharpStart ? tip : 1 - tip;
        return List.of(part(0, cut, cut > 0.5 ? wide : SPLIT_DEGREE), part(cut, 1, cut < 0.5 ? wide : SPLIT_DEGREE));
    }

    private Element part(double from, double to, int partDegree) {
        return of(branch, along(from), along(to), sharpStart && from == 0, sharpEnd && to == 1, partDegree);
    }

    /** The fraction of the conductor's length that is this fraction of the way along the element. */
    public double along(double fraction) {
        return fraction == 1 ? end : start + fraction * (end - start);
    }
}
