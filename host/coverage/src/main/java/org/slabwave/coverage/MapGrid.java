package org.slabwave.coverage;

/**
 * Cells of equal steps in latitude and longitude on WGS 84, north up. Row 0 is the northernmost and column 0 the
 * westernmost. A band of a map holds a cell at {@code row * columns + column}.
 *
 * @param northDeg the northern edge of row 0
 * @param westDeg the western edge of column 0, from −180° up to 180°. Longitudes grow eastwards from it, so on a grid that
 *     crosses the antimeridian they pass 180°
 * @param latitudeStepDeg a cell's height, which is positive
 * @param longitudeStepDeg a cell's width, which is positive
 */
public record MapGrid(
        double northDeg, double westDeg, double latitudeStepDeg, double longitudeStepDeg, int columns, int rows) {
    private static final double ROUNDING_DEG = 1e-9;

    /** Checks that the grid lies on the globe, and brings its western edge into range by whole turns. */
    public MapGrid {
        if (columns < 1 || rows < 1 || (long) columns * rows > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a map cannot have " + columns + " by " + rows + " cells");
        }
        if (!(latitudeStepDeg > 0 && longitudeStepDeg > 0)) {
            throw new IllegalArgumentException("a map's steps of latitude and longitude must be positive");
        }
        if (!(northDeg <= 90 + ROUNDING_DEG && northDeg - rows * latitudeStepDeg >= -90 - ROUNDING_DEG)) {
            throw new IllegalArgumentException("a map cannot reach past a pole");
        }
        if (!Double.isFinite(westDeg) || columns * longitudeStepDeg > 360 + ROUNDING_DEG) {
            throw new IllegalArgumentException("a map's longitudes must be finite, and span 360° at most");
        }
        westDeg -= 360 * Math.floor((westDeg + 180) / 360);
    }

    /** The southern edge of the last row. */
    public double southDeg() {
        return northDeg - rows * latitudeStepDeg;
    }

    /** The eastern edge of the last column, which is over 180° if the grid crosses the antimeridian. */
    public double eastDeg() {
        return westDeg + columns * longitudeStepDeg;
    }

    /** The length of a band. */
    public int cells() {
        return columns * rows;
    }

    /** The latitude of the centres of a row's cells. */
    public double latitudeDeg(int row) {
        return northDeg - (row + 0.5) * latitudeStepDeg;
    }

    /** The longitude of the centres of a column's cells, which may be over 180°. */
    public double longitudeDeg(int column) {
        return westDeg + (column + 0.5) * longitudeStepDeg;
    }

    /** Where a latitude lies, in rows from the northern edge. The centre of row 0 is at 0.5. */
    public double row(double latitudeDeg) {
        return (northDeg - latitudeDeg) / latitudeStepDeg;
    }

    /** Where a longitude lies, in columns from the western edge, on the turn of the globe that is nearest the grid. */
    public double column(double longitudeDeg) {
        double turns = Math.rint(((westDeg + eastDeg()) / 2 - longitudeDeg) / 360);
        return (longitudeDeg + 360 * turns - westDeg) / longitudeStepDeg;
    }

    /** The index of the cell that holds a place, or −1 if none does. */
    public int cell(double latitudeDeg, double longitudeDeg) {
        double row = row(latitudeDeg);
        double column = column(longitudeDeg);
        return row >= 0 && row < rows && column >= 0 && column < columns ? ((int) row) * columns + (int) column : -1;
    }
}
