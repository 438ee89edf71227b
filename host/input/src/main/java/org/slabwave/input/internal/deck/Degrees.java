package org.slabwave.input.internal.deck;

/** Sines and cosines that are exact at right angles, so that a wire turned on to the ground lies exactly on it. */
final class Degrees {
    private Degrees() {}

    static double sin(double angleDeg) {
        return angleDeg % 180 == 0 ? 0 : Math.sin(Math.toRadians(angleDeg % 360));
    }

    static double cos(double angleDeg) {
        return Math.abs(angleDeg % 180) == 90 ? 0 : Math.cos(Math.toRadians(angleDeg % 360));
    }
}
