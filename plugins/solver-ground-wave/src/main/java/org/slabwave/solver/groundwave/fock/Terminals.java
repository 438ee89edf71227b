package org.slabwave.solver.groundwave.fock;

/**
 * The two ends of a link.
 *
 * @param sourceY the source's height above the surface
 * @param receiverY the receiver's
 * @param sourceSlope whether the source drives ∂W/∂y at its height, as a wire does off its ends, rather than W
 */
public record Terminals(double sourceY, double receiverY, boolean sourceSlope) {
    /** The sum of the heights. */
    public double summedY() {
        return sourceY + receiverY;
    }

    /** The lesser height. */
    public double lowerY() {
        return Math.min(sourceY, receiverY);
    }

    /** The x at which they lose sight of each other. */
    public double horizonX() {
        return Math.sqrt(sourceY) + Math.sqrt(receiverY);
    }
}
