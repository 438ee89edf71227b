package org.slabwave.pictures.reduction;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;

/**
 * A field over two axes, in bounded memory. A cell that holds several points shows its highest or its lowest, whichever is
 * further from their mean, so that a narrow peak or null is not averaged away.
 */
public final class CellGrid {
    private static final int MAX_COLUMNS = 600;
    private static final int MAX_ROWS = 360;

    public final Bins columns;
    public final Bins rows;
    private final float[] lowest;
    private final float[] highest;
    private final float[] mean;
    private final float[] worstError;
    private final int[] valued;
    private final boolean[] reached;
    private final boolean[] doubtful;
    private boolean reduced;

    CellGrid(Bins columns, Bins rows) {
        this.columns = columns;
        this.rows = rows;
        lowest = new float[size()];
        highest = new float[size()];
        mean = new float[size()];
        worstError = new float[size()];
        valued = new int[size()];
        reached = new boolean[size()];
        doubtful = new boolean[size()];
    }

    /** With a cell for each point if that takes no more than {@code mostCells}. */
    public static CellGrid over(Axis across, Axis up, int mostCells) {
        double columns = Math.min(across.size(), MAX_COLUMNS);
        double rows = Math.min(up.size(), MAX_ROWS);
        double shrink = Math.min(1, Math.sqrt(mostCells / (columns * rows)));
        return new CellGrid(Bins.of(across, (int) (columns * shrink)), Bins.of(up, (int) (rows * shrink)));
    }

    public int size() {
        return columns.count() * rows.count();
    }

    public void add(double across, double up, double value, double error, boolean inaccurate) {
        int cell = rows.binOf(up) * columns.count() + columns.binOf(across);
        reduced |= reached[cell];
        reached[cell] = true;
        if (Double.isNaN(value)) {
            return;
        }
        int count = ++valued[cell];
        float level = (float) value;
        lowest[cell] = count == 1 ? level : Math.min(lowest[cell], level);
        highest[cell] = count == 1 ? level : Math.max(highest[cell], level);
        mean[cell] += (level - mean[cell]) / count;
        worstError[cell] = Math.max(worstError[cell], (float) error);
        doubtful[cell] |= inaccurate;
    }

    /** NaN if no point of the cell has a field or one has no good digit, and infinite if one has a field of zero. */
    public double value(int cell) {
        if (valued[cell] == 0 || hasNoGoodDigit(cell)) {
            return Double.NaN;
        }
        return highest[cell] - mean[cell] >= mean[cell] - lowest[cell] && Float.isFinite(lowest[cell])
                ? highest[cell]
                : lowest[cell];
    }

    public DoubleStream values() {
        return IntStream.range(0, size()).mapToDouble(this::value);
    }

    public double error(int cell) {
        return worstError[cell];
    }

    /** Whether that is so of any of its points. */
    public boolean hasNoGoodDigit(int cell) {
        return worstError[cell] >= CurveSample.NO_GOOD_DIGIT_ERROR;
    }

    public boolean hasPoint(int cell) {
        return reached[cell];
    }

    public boolean isDoubtful(int cell) {
        return doubtful[cell];
    }

    public boolean isReduced() {
        return reduced;
    }

    /** This grid with {@code factor} times fewer columns and rows. */
    public CellGrid coarser(int factor) {
        if (factor == 1) {
            return this;
        }
        CellGrid coarser = new CellGrid(columns.coarser(factor), rows.coarser(factor));
        coarser.reduced = reduced;
        for (int cell = 0; cell < size(); cell++) {
            if (reached[cell]) {
                double across = columns.low(cell % columns.count());
                double value = hasNoGoodDigit(cell) ? mean[cell] : value(cell);
                coarser.add(across, rows.low(cell / columns.count()), value, error(cell), doubtful[cell]);
            }
        }
        return coarser;
    }
}
