package org.slabwave.solver.march.profile;

import java.util.ArrayList;
import java.util.List;

/** The shortest route from the source over the bare ground: a taut string. It is drawn outwards, and never back. */
public final class Route {
    // The earth bulges over such a chord by a few centimetres.
    private static final double CHORD_M = 1000;

    private record Corner(double rangeM, double altitudeM) {
        double slopeTo(Corner other) {
            return (other.altitudeM - altitudeM) / (other.rangeM - rangeM);
        }
    }

    /**
     * The route to one receiver.
     *
     * @param steepestSine of its elevation, which is that of its first leg or its last
     * @param turnRad the angle through which the ground bends it; zero in line of sight
     */
    public record Shape(double steepestSine, double turnRad) {}

    private final Profile profile;
    private final double curvaturePerM;
    // The upper convex hull of the source and of the ground so far.
    private final List<Corner> hull = new ArrayList<>();
    private double groundM;

    public Route(Profile profile, double sourceHeightM) {
        this.profile = profile;
        curvaturePerM = profile.atmosphere().gradientPerM() / 2;
        hull.add(new Corner(0, sourceHeightM));
    }

    /** The route to a receiver that is no nearer than the last. */
    public Shape to(double rangeM, double heightM) {
        while (nextCornerM() < rangeM) {
            addGround(nextCornerM());
        }
        Corner receiver = corner(rangeM, heightM);
        int touched = lastTouched(receiver);
        Corner first = touched == 0 ? receiver : hull.get(1);
        double steepest = Math.max(sine(hull.get(0), first, 0), sine(hull.get(touched), receiver, rangeM));
        return new Shape(
                steepest,
                touched == 0
                        ? 0
                        : hull.get(0).slopeTo(first) - hull.get(touched).slopeTo(receiver));
    }

    private double nextCornerM() {
        double junctionM =
                profile.segments().get(profile.segmentAt(Math.nextUp(groundM))).endM();
        return curvaturePerM > 0 ? Math.min(junctionM, groundM + CHORD_M) : junctionM;
    }

    private void addGround(double rangeM) {
        groundM = rangeM;
        Corner corner = corner(rangeM, 0);
        hull.subList(lastTouched(corner) + 1, hull.size()).clear();
        hull.add(corner);
    }

    private Corner corner(double rangeM, double heightM) {
        return new Corner(rangeM, profile.realElevationM(rangeM) + heightM - curvaturePerM * rangeM * rangeM / 2);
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
        return Math.abs(riseM) / Math.sqrt(riseM * riseM + runM * runM + Math.pow(profile.wavenumberPerM(), -2));
    }
}
