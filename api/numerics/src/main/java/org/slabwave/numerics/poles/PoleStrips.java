package org.slabwave.numerics.poles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;

/**
 * Every pole of a sheet, in level strips that each reach twice the damping of the last. The argument principle counts
 * them, so none is missed. A strip is searched once, when it is first asked for. Thread-safe.
 */
public final class PoleStrips {
    static final int MOST_POLES = 4000;

    // The first strip starts above the real axis, where lossless poles lie. No halving of it falls on that axis.
    private static final double HEADROOM = 1 / Math.E;

    private final Sheet sheet;
    private final double firstFloorPerM;
    private final Runnable checkCancelled;
    private final List<Strip> strips = new ArrayList<>();
    private int poleCount;
    private @Nullable PoleCountException failure;

    /**
     * Searches nothing yet.
     *
     * @param firstFloorPerM the damping at which strip 0 ends: above zero, and at most {@link #deepestFirstFloorPerM}
     * @param checkCancelled called often during a search, which it may end by throwing
     */
    public PoleStrips(Sheet sheet, double firstFloorPerM, Runnable checkCancelled) {
        if (!(firstFloorPerM > 0 && firstFloorPerM <= deepestFirstFloorPerM(sheet))) {
            throw new IllegalArgumentException("the first strip must end at a damping above 0 and up to "
                    + NumberText.exact(deepestFirstFloorPerM(sheet)) + " per metre");
        }
        this.sheet = sheet;
        this.firstFloorPerM = firstFloorPerM;
        this.checkCancelled = checkCancelled;
    }

    /** The limit that keeps the first strip clear of the branch points at −λ. */
    public static double deepestFirstFloorPerM(Sheet sheet) {
        return sheet.cuts().stream()
                .mapToDouble(cut -> cut.branchPointPerM().getReal() / 4)
                .min()
                .orElseThrow();
    }

    /** The sheet. */
    public Sheet sheet() {
        return sheet;
    }

    /** The damping −Im λ at which a strip ends. */
    public double floorPerM(int strip) {
        return Math.scalb(firstFloorPerM, strip);
    }

    /**
     * A strip, counted from 0.
     *
     * @throws PoleCountException if its poles, or those of a strip above it, could not all be found
     */
    public synchronized Strip strip(int number) throws PoleCountException {
        while (strips.size() <= number) {
            if (failure != null) {
                throw failure;
            }
            int next = strips.size();
            double fromPerM = next == 0 ? -HEADROOM * firstFloorPerM : floorPerM(next - 1);
            try {
                strips.add(Strip.search(sheet, fromPerM, floorPerM(next), MOST_POLES - poleCount, checkCancelled));
                poleCount += strips.get(next).poles().size();
            } catch (PoleCountException miscounted) {
                failure = miscounted;
            }
        }
        return strips.get(number);
    }
}
