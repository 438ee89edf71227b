package org.slabwave.solver.march.profile;

import java.util.ArrayList;
import java.util.List;

/** The shortest route from the source over the ground, or over its cover: a taut string, drawn outwards and never back. */
public final class Route {
    // The earth bulges over such a chord by a few centimetres.
    private static final double CHORD_M = 1000;

    private static final int PARTS_OF_LEG = 5;

    /** @param aloftM as in {@link Shape}, for the route up to this corner */
    private record Corner(double rangeM, double altitudeM, double aloftM) {
        double slopeTo(Corner other) {
            return (other.altitudeM - altitudeM) / (other.rangeM - rangeM);
        }
    }

    /**
     * The route to one receiver. No leg between the first and the last is steeper than both.
     *
     * @param firstSine of the first leg's elevation, without its sign; or of the ray that the ground reflects beside it
     * @param directSine the steeper of the two legs themselves
     * @param turnRad the angle through which the route bends; zero in line of sight
     * @param aloftM the most that the route's slope, times its height above the highest antenna's, comes to anywhere
     */
    public record Shape(double firstSine, double lastSine, double directSine, double turnRad, double aloftM) {}

    private final Profile profile;
    private final boolean isOverCover;
    private final double curvaturePerM;
    private final double highestAntennaM;
    // The upper convex hull of the source and of the ground so far.
    private final List<Corner> hull = new ArrayList<>();
    private double groundM;

    /**
     * @param highestAntennaM above the ground; infinite if {@link Shape#aloftM} is not wanted
     * @param isOverCover if so, an antenna in the cover counts as standing on top of it
     */
    public Route(Profile profile, double sourceHeightM, double highestAntennaM, boolean isOverCover) {
        this.highestAntennaM = highestAntennaM;
        this.profile = profile;
        this.isOverCover = isOverCover;
        curvaturePerM = profile.atmosphere().gradientPerM() / 2;
        hull.add(corner(0, sourceHeightM));
    }

    /** The route to a receiver that is no nearer than the last. */
    public Shape to(double rangeM, double heightM) {
        while (nextCornerM() < rangeM) {
            addGround(nextCornerM());
        }
        Corner receiver = corner(rangeM, heightM);
        int touched = lastTouched(receiver);
        double aloftM = aloftM(hull.get(touched), receiver);
        if (touched == 0) {
            double sine = Math.max(sine(hull.get(0), receiver, 0), sine(hull.get(0), receiver, rangeM));
            return new Shape(sine, sine, sine, 0, aloftM);
        }
        Corner last = hull.get(touched);
        double lastSine = sine(last, receiver, rangeM);
        double directSine = Math.max(lastSine, sine(hull.get(0), hull.get(1), 0));
        if (casts(hull.get(touched - 1), last, receiver, rangeM - last.rangeM)) {
            lastSine = Math.max(lastSine, sine(last, image(receiver), rangeM));
        }
        double turnRad = hull.get(0).slopeTo(hull.get(1)) - last.slopeTo(receiver);
        return new Shape(firstSine(touched > 1 ? hull.get(2) : receiver), lastSine, directSine, turnRad, aloftM);
    }

    private double firstSine(Corner second) {
        Corner source = hull.get(0);
        Corner first = hull.get(1);
        double direct = sine(source, first, 0);
        return casts(source, first, second, first.rangeM) ? Math.max(direct, sine(image(source), first, 0)) : direct;
    }

    /** Whether a corner casts a sharp shadow at this distance. Then the ray between it and an antenna's image counts too. */
    private boolean casts(Corner before, Corner corner, Corner after, double distanceM) {
        double turnRad = before.slopeTo(corner) - corner.slopeTo(after);
        return profile.wavenumberPerM() * distanceM * turnRad * turnRad > 1;
    }

    private Corner image(Corner antenna) {
        return new Corner(antenna.rangeM, 2 * corner(antenna.rangeM, 0).altitudeM - antenna.altitudeM, 0);
    }

    /** The range up to which the route to the last receiver climbs more steeply than this. */
    public double climbsToM(double sine) {
        int corner = hull.size() > 2 && hull.get(0).slopeTo(hull.get(1)) > 0 && firstSine(hull.get(2)) > sine ? 1 : 0;
        while (corner + 1 < hull.size() && hull.get(corner).slopeTo(hull.get(corner + 1)) > sine) {
            corner++;
        }
        return hull.get(corner).rangeM;
    }

    private double nextCornerM() {
        double junctionM =
                profile.segments().get(profile.segmentAt(Math.nextUp(groundM))).endM();
        return curvaturePerM > 0 ? Math.min(junctionM, groundM + CHORD_M) : junctionM;
    }

    private void addGround(double rangeM) {
        groundM = rangeM;
        Corner corner = corner(rangeM, coverM(Math.nextUp(rangeM)));
        hull.subList(lastTouched(corner) + 1, hull.size()).clear();
        hull.add(new Corner(rangeM, corner.altitudeM, aloftM(hull.get(hull.size() - 1), corner)));
    }

    private Corner corner(double rangeM, double heightM) {
        return new Corner(rangeM, groundAltitudeM(rangeM) + Math.max(heightM, coverM(rangeM)), 0);
    }

    private double groundAltitudeM(double rangeM) {
        return profile.realElevationM(rangeM) - curvaturePerM * rangeM * rangeM / 2;
    }

    /** For the route that leaves the hull at a corner, and goes straight on to a point. */
    private double aloftM(Corner from, Corner to) {
        double mostM = from.aloftM;
        for (int part = 1;
                part < PARTS_OF_LEG && highestAntennaM < Double.POSITIVE_INFINITY && to.rangeM > from.rangeM;
                part++) {
            double runM = (to.rangeM - from.rangeM) * part / PARTS_OF_LEG;
            double heightM = from.altitudeM + from.slopeTo(to) * runM - groundAltitudeM(from.rangeM + runM);
            double slope = from.slopeTo(to) + curvaturePerM * (from.rangeM + runM);
            mostM = Math.max(mostM, Math.abs(slope) * (heightM - highestAntennaM));
        }
        return mostM;
    }

    private double coverM(double rangeM) {
        return isOverCover
                ? profile.segments().get(profile.segmentAt(rangeM)).stack().coverHeightM()
                : 0;
    }

    /** The corner of the hull from which the route leaves for this point. */
    private int lastTouched(Corner point) {
        int low = 0;
        int high = hull.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (hull.get(middle - 1).slopeTo(hull.get(middle))
                    > hull.get(middle).slopeTo(point)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Against the level at some range. A leg shorter than a radian has no direction to speak of. */
    private double sine(Corner from, Corner to, double levelAtM) {
        double runM = to.rangeM - from.rangeM;
        double riseM = to.altitudeM - from.altitudeM + curvaturePerM * levelAtM * runM;
        double radianM = 1 / profile.wavenumberPerM();
        return Math.abs(riseM) / Math.sqrt(riseM * riseM + runM * runM + radianM * radianM);
    }
}
