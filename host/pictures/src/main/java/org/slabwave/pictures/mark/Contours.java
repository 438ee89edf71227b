package org.slabwave.pictures.mark;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.slabwave.pictures.reduction.CellGrid;

/** Lines of equal field through a grid, by marching squares. They stop at gaps. */
public final class Contours {
    /** More pieces than this mean fringes too fine for the grid, whose contours would only hide the colours. */
    private static final int MAX_PIECES = 20_000;

    private Contours() {}

    /** A path for each level, or none if there would be too many pieces. {@code place} puts a column's and a row's value on the canvas. */
    public static List<Path2D> of(CellGrid grid, double[] levels, BiFunction<Double, Double, Point2D> place) {
        List<Path2D> lines =
                Stream.<Path2D>generate(Path2D.Double::new).limit(levels.length).toList();
        int columns = grid.columns.count();
        int pieces = 0;
        for (int cell = 0; cell < grid.size() - columns && pieces <= MAX_PIECES; cell++) {
            if (cell % columns == columns - 1) {
                continue;
            }
            int[] corners = {cell, cell + 1, cell + columns + 1, cell + columns};
            if (Arrays.stream(corners).allMatch(corner -> Double.isFinite(grid.value(corner)))) {
                for (int level = 0; level < levels.length; level++) {
                    pieces += cross(grid, corners, levels[level], place, lines.get(level));
                }
            }
        }
        return pieces <= MAX_PIECES ? lines : List.of();
    }

    /** Joins in pairs the points at which a level crosses the sides of a square, and counts the pairs. */
    private static int cross(
            CellGrid grid, int[] corners, double level, BiFunction<Double, Double, Point2D> place, Path2D lines) {
        int columns = grid.columns.count();
        int crossings = 0;
        for (int side = 0; side < corners.length; side++) {
            int from = corners[side];
            int to = corners[(side + 1) % corners.length];
            if ((grid.value(from) < level) == (grid.value(to) < level)) {
                continue;
            }
            double share = (level - grid.value(from)) / (grid.value(to) - grid.value(from));
            Point2D at = place.apply(
                    (1 - share) * grid.columns.middle(from % columns) + share * grid.columns.middle(to % columns),
                    (1 - share) * grid.rows.middle(from / columns) + share * grid.rows.middle(to / columns));
            if (crossings++ % 2 == 0) {
                lines.moveTo(at.getX(), at.getY());
            } else {
                lines.lineTo(at.getX(), at.getY());
            }
        }
        return crossings / 2;
    }
}
