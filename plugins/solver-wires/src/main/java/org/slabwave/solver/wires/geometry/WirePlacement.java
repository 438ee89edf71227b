package org.slabwave.solver.wires.geometry;

import java.util.ArrayList;
import java.util.List;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Point;
import org.slabwave.api.antenna.Wire;
import org.slabwave.api.problem.LayerStack;

/** Sets wires among the layers: ends on to the interfaces that they touch, and a rod under each that ends on real ground. */
final class WirePlacement {
    /** A point of contact has no definite resistance, so a wire that ends on real ground gets a rod of the usual length. */
    private static final double ROD_LENGTH_M = 2;

    /** A wire that rises by more than this many radii touches an interface within one radius of its end. */
    private static final double RISING_RADII = 10;

    /** Any other wire touches within this share of its radius, which allows for rounding. */
    private static final double ROUNDING_RADII = 1e-3;

    /** Beyond this many radii from the origin, rounding of the coordinates would show in the result. */
    private static final double FARTHEST_RADII = 1e12;

    private WirePlacement() {}

    static List<Conductor> of(List<Wire> wires, LayerStack stack, Doubts doubts) {
        List<Conductor> conductors = new ArrayList<>();
        for (Wire wire : wires) {
            conductors.add(new Conductor(conductors.size(), wire, axis(wire, stack)));
        }
        boolean hasRealGround =
                !stack.mediumAt(-2 * LayerStack.INTERFACE_WIDTH_M).isPerfectConductor()
                        && !stack.mediumAt(-2 * LayerStack.INTERFACE_WIDTH_M).equals(stack.mediumAt(0))
                        && !stack.mediumAt(-2 * LayerStack.INTERFACE_WIDTH_M).equals(stack.above());
        for (int n = 0; n < wires.size() && hasRealGround; n++) {
            addRodIfNeeded(conductors.get(n), conductors, stack, doubts);
        }
        return conductors;
    }

    private static WireSegment axis(Wire wire, LayerStack stack) {
        Point origin = new Point(0, 0, 0);
        double farthestM = Math.max(origin.distanceM(wire.from()), origin.distanceM(wire.to()));
        if (farthestM > FARTHEST_RADII * Math.min(wire.radiusM(), wire.lengthM())) {
            throw new Unsolvable(wire.name() + " is too thin or too short for its distance from the origin");
        }
        boolean rises = Math.abs(wire.to().zM() - wire.from().zM()) > RISING_RADII * wire.radiusM();
        double reachM = rises ? wire.radiusM() : ROUNDING_RADII * Math.min(wire.radiusM(), wire.lengthM());
        WireSegment axis = WireSegment.of(snapped(wire.from(), reachM, stack), snapped(wire.to(), reachM, stack));
        double floorM = floorM(stack);
        if (axis.lowestM() < floorM || axis.highestM() == floorM) {
            throw new Unsolvable(wire.name() + (axis.lowestM() < floorM ? " goes into" : " lies on")
                    + " the perfectly conducting ground, where it can carry no current of its own");
        }
        return axis;
    }

    /** The height of a perfect ground; minus infinity if there is none. */
    static double floorM(LayerStack stack) {
        return stack.below().isPerfectConductor() ? stack.topM(stack.size() - 1) : Double.NEGATIVE_INFINITY;
    }

    private static Point snapped(Point end, double reachM, LayerStack stack) {
        int layer = stack.layerAt(end.zM());
        double nearestM = stack.topM(layer) - end.zM() < end.zM() - stack.bottomM(layer)
                ? stack.topM(layer)
                : stack.bottomM(layer);
        return Math.abs(end.zM() - nearestM) <= reachM ? new Point(end.xM(), end.yM(), nearestM) : end;
    }

    private static void addRodIfNeeded(Conductor riser, List<Conductor> all, LayerStack stack, Doubts doubts) {
        WireSegment axis = riser.axis();
        if (axis.lowestM() != 0 || axis.highestM() <= riser.wire().radiusM()) {
            return;
        }
        Point foot = axis.from().zM() == 0 ? axis.from() : axis.to();
        for (Conductor other : all) {
            boolean isGrounded = other.axis().lowestM() < 0
                    || other.axis().highestM() <= other.wire().radiusM();
            if (isGrounded && other.axis().distanceM(foot) <= Joints.reachM(riser, other)) {
                return;
            }
        }
        Point tip = new Point(foot.xM(), foot.yM(), Math.max(-ROD_LENGTH_M, floorM(stack)));
        Wire rod = Wire.of(foot, tip, riser.wire().radiusM()).withName("the rod assumed under " + riser.name());
        all.add(new Conductor(all.size(), rod, WireSegment.of(foot, tip)));
        doubts.add(
                Doubts.Kind.GROUND_CONTACT,
                () -> riser.name()
                        + " ends on real ground: the contact is taken to be a bare rod of the wire's radius, "
                        + NumberText.length(rod.lengthM())
                        + " deep, whose resistance is in the result. Give the real rod or radials instead");
    }
}
