package org.slabwave.api.internal;

/** A turn about the z axis, from x towards y. It is exact at right angles, so that symmetry is kept. */
public record Rotation(double cos, double sin) {
    public static Rotation ofDegrees(double angleDeg) {
        double reducedDeg = Math.IEEEremainder(Require.finite("a rotation", angleDeg), 360);
        return new Rotation(cosDegrees(reducedDeg), cosDegrees(reducedDeg - 90));
    }

    private static double cosDegrees(double degrees) {
        return Math.sin(Math.toRadians(90 - Math.abs(Math.IEEEremainder(degrees, 360))));
    }

    public double x(double x, double y) {
        return cos * x - sin * y;
    }

    public double y(double x, double y) {
        return sin * x + cos * y;
    }
}
