package org.slabwave.input.internal.deck;

import org.slabwave.api.antenna.Point;

/** Sines, cosines and turns that are exact at right angles, so that a wire turned on to the ground lies exactly on it. */
final class Degrees {
    private Degrees() {}

    static double sin(double angleDeg) {
        return angleDeg % 180 == 0 ? 0 : Math.sin(Math.toRadians(angleDeg % 360));
    }

    static double cos(double angleDeg) {
        return Math.abs(angleDeg % 180) == 90 ? 0 : Math.cos(Math.toRadians(angleDeg % 360));
    }

    /** A point turned about x, then y, then z, each by the right-hand rule. */
    static Point turned(Point point, double aboutXDeg, double aboutYDeg, double aboutZDeg) {
        double y = point.yM() * cos(aboutXDeg) - point.zM() * sin(aboutXDeg);
        double z = point.yM() * sin(aboutXDeg) + point.zM() * cos(aboutXDeg);
        double x = point.xM() * cos(aboutYDeg) + z * sin(aboutYDeg);
        return new Point(
                x * cos(aboutZDeg) - y * sin(aboutZDeg),
                x * sin(aboutZDeg) + y * cos(aboutZDeg),
                z * cos(aboutYDeg) - point.xM() * sin(aboutYDeg));
    }
}
