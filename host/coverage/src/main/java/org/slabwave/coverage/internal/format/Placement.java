package org.slabwave.coverage.internal.format;

import org.slabwave.coverage.internal.crs.CoordinateSystem.Point;

/** The affine map from columns and rows, counted from the outer corner of the first pixel, to coordinates. */
public record Placement(
        double cornerX, double xPerColumn, double xPerRow, double cornerY, double yPerColumn, double yPerRow) {
    public Point point(double column, double row) {
        return new Point(cornerX + column * xPerColumn + row * xPerRow, cornerY + column * yPerColumn + row * yPerRow);
    }

    public double column(double x, double y) {
        return ((x - cornerX) * yPerRow - (y - cornerY) * xPerRow) / determinant();
    }

    public double row(double x, double y) {
        return ((y - cornerY) * xPerColumn - (x - cornerX) * yPerColumn) / determinant();
    }

    /** The placement of an image whose coordinates were given for the centres of pixels. */
    Placement fromCentres() {
        Point corner = point(-0.5, -0.5);
        return new Placement(corner.x(), xPerColumn, xPerRow, corner.y(), yPerColumn, yPerRow);
    }

    boolean isInvertible() {
        return Double.isFinite(cornerX + cornerY + determinant() + 1 / determinant());
    }

    private double determinant() {
        return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }
}
