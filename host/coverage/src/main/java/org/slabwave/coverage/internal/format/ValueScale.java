package org.slabwave.coverage.internal.format;

/**
 * What a stored number means.
 *
 * @param marksVoids whether the file names a no-data value, which may itself be NaN
 * @param noData that value, or NaN if there is none
 */
public record ValueScale(boolean marksVoids, double noData, double scale, double offset) {
    /** Programs mark voids with the largest float, and round it in several ways when they write it down. */
    private static final double LARGEST_VALUE = 1e30;

    /** The value, or NaN for a void. */
    public double valueOf(double stored) {
        return stored == noData || !(Math.abs(stored) < LARGEST_VALUE) || (scale == 1 && isUsualVoidMark(stored))
                ? Double.NaN
                : stored * scale + offset;
    }

    /** Files often hold these without declaring them, and none is a height or a class. */
    private static boolean isUsualVoidMark(double stored) {
        return stored <= -9999 && (stored == -9999 || stored == -32767 || stored == -32768 || stored == -99999);
    }
}
