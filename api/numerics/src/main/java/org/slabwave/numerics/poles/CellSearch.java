package org.slabwave.numerics.poles;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Finds every zero that the argument principle counts in one column, by halving it until each has a cell of its own. */
final class CellSearch {
    private static final int MOST_STEPS = 16;
    private static final double SETTLED = 1e-9;

    // Rounding in f may keep the steps from shrinking further, so later steps have this looser tolerance.
    private static final double SETTLED_IN_NOISE = 1e-6;

    // As a share of the distance over which f is nearly linear.
    private static final double PROBE = 1e-4;

    // How many times larger |f| must be a probe's length from a zero.
    private static final double LEAST_RISE = 30;

    // The smallest cell, step and probe that rounding leaves meaningful.
    private static final double SMALLEST_CELL_ULPS = 16;
    private static final double SMALLEST_STEP_ULPS = 8;
    private static final double SMALLEST_PROBE_ULPS = 1000;

    // A pole within this distance of a branch point, in units of k, is negligible: its wave is about the square root of
    // this distance times the lateral wave.
    private static final double NEGLIGIBLE_DISTANCE = 1e-30;

    private final ArgumentPrinciple principle;
    private final Sheet sheet;

    CellSearch(Sheet sheet, ArgumentPrinciple principle) {
        this.principle = principle;
        this.sheet = sheet;
    }

    /** Adds the offsets of a cell's zeros to a list, and returns how many it counted. */
    int collect(Cell cell, List<Complex> found) throws PoleCountException {
        ArgumentPrinciple.Zeros zeros = principle.zerosIn(cell);
        if (zeros.count() == 0
                || cell.size() < NEGLIGIBLE_DISTANCE * sheet.originPerM().getReal()) {
            return zeros.count();
        }
        Complex zero = zeros.count() == 1 ? polish(zeros.offsetSum(), cell) : null;
        if (zero != null) {
            found.add(zero);
            return 1;
        }
        if (cell.size()
                < SMALLEST_CELL_ULPS
                        * Math.ulp(sheet.offset(cell.left(), cell.top()).abs())) {
            throw PoleCountException.byRounding();
        }
        int inHalves = 0;
        for (Cell half : cell.halves()) {
            inHalves += collect(half, found);
        }
        if (inHalves != zeros.count()) {
            throw PoleCountException.byRounding();
        }
        return inHalves;
    }

    /** The secant method; null unless it ends on a zero within the cell. */
    private @Nullable Complex polish(Complex guess, Cell cell) throws PoleCountException {
        Complex step = new Complex(PROBE * scale(guess, cell));
        Complex before = principle.logarithmAt(guess.subtract(step));
        Complex place = guess;
        for (int n = 0; n < MOST_STEPS; n++) {
            Complex here = principle.logarithmAt(place);
            step = here.getReal() == Double.NEGATIVE_INFINITY
                    ? Complex.ZERO
                    : step.divide(before.subtract(here).exp().subtract(1));
            place = place.add(step);
            before = here;
            if (!(place.subtract(guess).abs() < cell.size())) {
                return null;
            }
            double settled = n < MOST_STEPS / 2 ? SETTLED : SETTLED_IN_NOISE;
            if (step.abs() <= Math.max(settled * scale(place, cell), SMALLEST_STEP_ULPS * Math.ulp(place.abs()))) {
                return cell.contains(sheet.x(place), Sheet.y(place)) && isZero(place, cell) ? place : null;
            }
        }
        return null;
    }

    /** The secant's steps also shrink where f merely falls steeply, but only at a zero does it rise on both sides. */
    private boolean isZero(Complex place, Cell cell) throws PoleCountException {
        double probe = Math.max(PROBE * scale(place, cell), SMALLEST_PROBE_ULPS * Math.ulp(place.abs()));
        double least = principle.logarithmAt(place).getReal() + Math.log(LEAST_RISE);
        return principle.logarithmAt(place.add(probe)).getReal() > least
                && principle.logarithmAt(place.subtract(probe)).getReal() > least;
    }

    /** A length over which f should be nearly linear. */
    private double scale(Complex place, Cell cell) {
        double scale = cell.size();
        for (Sheet.Cut cut : sheet.cuts()) {
            scale = Math.min(scale, Math.hypot(sheet.x(place) - cut.x, Sheet.y(place) - cut.y));
        }
        return scale;
    }
}
