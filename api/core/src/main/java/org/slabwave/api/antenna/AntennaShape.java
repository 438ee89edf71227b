package org.slabwave.api.antenna;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.internal.Require;
import org.slabwave.api.internal.Rotation;

/**
 * Builds a common antenna from a few dimensions, with a feed of 1 V. Wires are bare, have no loss and are 1 mm in radius,
 * unless it is said otherwise. They lie along x; {@link Antenna#rotated} turns them. Each method throws
 * {@link IllegalArgumentException}, with a message for the user, at a fault.
 *
 * <pre>{@code
 * Antenna mast = AntennaShape.mast(10, 0).radials(16, 10, -0.1).conductivity(5.8e7).build();
 * }</pre>
 */
public final class AntennaShape {
    private static final double WIRE_RADIUS_M = 0.001;
    private static final double WHIP_RADIUS_M = 0.003;
    private static final double MAST_RADIUS_M = 0.025;
    private static final double ROD_RADIUS_M = 0.008;
    private static final int MOST_RADIALS_OR_SIDES = 1000;

    /** The corners of the radiating wire. */
    private final List<Point> corners;

    private final Point feed;
    private final List<Wire> groundWires = new ArrayList<>();
    private double radiusM = WIRE_RADIUS_M;
    private double conductivitySPerM = Double.POSITIVE_INFINITY;
    private @Nullable Insulation insulation;
    private @Nullable Double gapM;
    private @Nullable Load termination;

    /** The height at which a vertical's wire meets its rod, and how far down it must run to its radials or counterpoise. */
    private double lowestM;

    private double rodM;

    private AntennaShape(Point feed, List<Point> corners) {
        this.feed = feed;
        this.corners = corners;
        lowestM = feed.zM();
    }

    /**
     * A vertical of 3 mm radius, fed at its foot. Off the ground it needs a {@link #counterpoise}, {@link #radials} or a
     * {@link #rod}. On the ground without one, the solver says what contact it assumes.
     */
    public static AntennaShape whip(double lengthM, double footHeightM) {
        Point foot = new Point(0, 0, footHeightM);
        Point top = new Point(0, 0, footHeightM + Require.positive("the length", lengthM));
        return new AntennaShape(foot, List.of(foot, top)).radius(WHIP_RADIUS_M);
    }

    /** A {@link #whip} of 25 mm radius. */
    public static AntennaShape mast(double lengthM, double footHeightM) {
        return whip(lengthM, footHeightM).radius(MAST_RADIUS_M);
    }

    /** A level wire, fed at its centre. */
    public static AntennaShape dipole(double lengthM, double heightM) {
        return sloper(lengthM, heightM, heightM);
    }

    /** A straight wire, fed at its centre, which is on the z axis. Its end at the second height lies towards +x. */
    public static AntennaShape sloper(double lengthM, double heightM, double endHeightM) {
        double halfM = levelM(Require.positive("the length", lengthM), heightM - endHeightM) / 2;
        return new AntennaShape(
                new Point(0, 0, (heightM + endHeightM) / 2),
                List.of(new Point(-halfM, 0, heightM), new Point(halfM, 0, endHeightM)));
    }

    /** A wire of this whole length, fed at its apex. */
    public static AntennaShape invertedV(double lengthM, double apexHeightM, double endHeightM) {
        double reachM = levelM(Require.positive("the length", lengthM) / 2, apexHeightM - endHeightM);
        Require.that(reachM > 0, "the two legs would hang together; raise the ends");
        Point apex = new Point(0, 0, apexHeightM);
        return new AntennaShape(
                apex, List.of(new Point(-reachM, 0, endHeightM), apex, new Point(reachM, 0, endHeightM)));
    }

    private static double levelM(double lengthM, double dropM) {
        Require.that(Math.abs(dropM) <= lengthM, "the wire is too short to reach from the one height to the other");
        return Math.sqrt(lengthM * lengthM - dropM * dropM);
    }

    /** A level regular polygon with this much wire, centred on the z axis and fed in the middle of its side towards −y. */
    public static AntennaShape horizontalLoop(double lengthM, int sides, double heightM) {
        List<Point> upright = verticalLoop(lengthM, sides, 0).corners;
        double centreM = lengthM / sides / 2 / Math.tan(Math.PI / sides);
        return new AntennaShape(
                new Point(0, -centreM, heightM),
                upright.stream()
                        .map(corner -> new Point(corner.xM(), corner.zM() - centreM, heightM))
                        .toList());
    }

    /** A regular polygon with this much wire in the x-z plane, fed in the middle of its lowest side, which is level. */
    public static AntennaShape verticalLoop(double lengthM, int sides, double bottomHeightM) {
        Require.that(sides >= 3 && sides <= MOST_RADIALS_OR_SIDES, "a loop must have from 3 to 1,000 sides");
        double sideM = Require.positive("the length", lengthM) / sides;
        List<Point> corners = new ArrayList<>(List.of(new Point(-sideM / 2, 0, bottomHeightM)));
        for (int n = 0; n < sides - 1; n++) {
            Rotation heading = Rotation.ofDegrees(360.0 * n / sides);
            Point last = corners.get(n);
            corners.add(new Point(last.xM() + sideM * heading.cos(), 0, last.zM() + sideM * heading.sin()));
        }
        corners.add(corners.get(0));
        return new AntennaShape(new Point(0, 0, bottomHeightM), corners);
    }

    /**
     * A level wire from the origin towards +x, with a lead down to a rod of 8 mm radius at each end. It is fed at the foot
     * of the first lead, and has its resistor at the foot of the second.
     */
    public static AntennaShape beverage(double lengthM, double heightM, double terminationOhm, double rodLengthM) {
        Point near = new Point(0, 0, 0);
        Point far = new Point(Require.positive("the length", lengthM), 0, 0);
        Point nearTop = new Point(0, 0, Require.positive("a Beverage's height", heightM));
        AntennaShape shape = new AntennaShape(near, List.of(near, nearTop, new Point(lengthM, 0, heightM), far));
        shape.termination = Load.fixed(Require.notNegative("the termination", terminationOhm), 0);
        shape.rodM = Require.positive("a rod's length", rodLengthM);
        shape.groundWires.add(rod(far, rodLengthM).withName("the far rod"));
        return shape;
    }

    private static Wire rod(Point top, double lengthM) {
        return Wire.of(new Point(top.xM(), top.yM(), -lengthM), top, ROD_RADIUS_M);
    }

    /** Gives a whip or a mast a bare rod of 8 mm radius, this deep in the ground, with a lead down to it. */
    public AntennaShape rod(double lengthM) {
        reachDownTo(0, "a rod");
        rodM = Require.positive("a rod's length", lengthM);
        return this;
    }

    /** Gives a whip or a mast bare, level radials of 1 mm radius at this height, which is negative if they are buried. */
    public AntennaShape radials(int count, double lengthM, double heightM) {
        Require.that(count >= 1 && count <= MOST_RADIALS_OR_SIDES, "there must be from 1 to 1,000 radials");
        Require.positive("the radials' length", lengthM);
        reachDownTo(heightM, "radials");
        for (int n = 0; n < count; n++) {
            Rotation heading = Rotation.ofDegrees(360.0 * n / count);
            Point end = new Point(lengthM * heading.cos(), lengthM * heading.sin(), heightM);
            groundWires.add(
                    Wire.of(new Point(0, 0, heightM), end, WIRE_RADIUS_M).withName("radial " + (n + 1)));
        }
        return this;
    }

    /** Gives a whip or a mast a wire that hangs this far below its feed, as a portable set's case does. */
    public AntennaShape counterpoise(double lengthM) {
        reachDownTo(feed.zM() - Require.positive("the counterpoise's length", lengthM), "a counterpoise");
        return this;
    }

    private void reachDownTo(double heightM, String what) {
        Require.that(isVertical(), "only a whip or a mast takes " + what);
        Require.that(heightM <= feed.zM(), what + " cannot be above the feed");
        lowestM = Math.min(lowestM, heightM);
    }

    private boolean isVertical() {
        return corners.size() == 2 && feed.equals(corners.get(0));
    }

    /** Sets the radius of all but the rods and radials. */
    public AntennaShape radius(double newRadiusM) {
        radiusM = Require.positive("a wire's radius", newRadiusM);
        return this;
    }

    /** Sets the conductivity of all the metal. */
    public AntennaShape conductivity(double newConductivitySPerM) {
        conductivitySPerM = newConductivitySPerM;
        return this;
    }

    /** Puts a sleeve on the radiating wire. What lies below a vertical's feed stays bare. */
    public AntennaShape insulation(Insulation sleeve) {
        insulation = Objects.requireNonNull(sleeve);
        return this;
    }

    /** Sets the length of the feed's gap, which is otherwise that of {@link Antenna.Builder#gapAt(Point)}. */
    public AntennaShape gap(double lengthM) {
        gapM = Require.positive("a gap's length", lengthM);
        return this;
    }

    /** The radius of all but the rods and radials. */
    public double radiusM() {
        return radiusM;
    }

    /** Makes the antenna. */
    public Antenna build() {
        return toBuilder().build();
    }

    /** The antenna's parts, to which loads and more can be added. */
    public Antenna.Builder toBuilder() {
        Require.that(
                !isVertical() || feed.zM() == 0 || lowestM < feed.zM() || !groundWires.isEmpty(),
                "a whip or a mast off the ground needs a counterpoise, radials or a rod");
        Antenna.Builder antenna = Antenna.builder();
        for (int n = 1; n < corners.size(); n++) {
            Wire wire = Wire.of(corners.get(n - 1), corners.get(n), radiusM).withConductivity(conductivitySPerM);
            antenna.wire(insulation == null ? wire : wire.withInsulation(insulation));
        }
        // The gaps are found first, so that they lie wholly above the ground wires.
        antenna.feed(Feed.voltage(gapM == null ? antenna.gapAt(feed) : antenna.gapAt(feed, gapM), Complex.ONE));
        if (termination != null) {
            antenna.load(antenna.gapAt(corners.get(corners.size() - 1)), termination);
        }
        List<Wire> below = new ArrayList<>();
        double leadEndM = rodM > 0 ? 0 : lowestM;
        if (leadEndM < feed.zM()) {
            below.add(Wire.of(new Point(0, 0, leadEndM), feed, radiusM).withName("the wire below the feed"));
        }
        if (rodM > 0) {
            Require.that(lowestM >= -rodM, "the rod must reach as deep as the radials and the counterpoise");
            below.add(rod(new Point(0, 0, 0), rodM).withName("the rod"));
        }
        below.addAll(groundWires);
        below.forEach(wire -> antenna.wire(wire.withConductivity(conductivitySPerM)));
        return antenna;
    }
}
