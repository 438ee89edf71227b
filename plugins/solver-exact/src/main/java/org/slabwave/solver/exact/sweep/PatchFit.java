package org.slabwave.solver.exact.sweep;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slabwave.numerics.spectrum.DipoleTerms;
import org.slabwave.solver.exact.integral.PointSolver;
import org.slabwave.solver.exact.integral.Terms;

/** Computes the exact terms at a patch's nodes, fits them, and judges the fit. */
final class PatchFit {
    // The error of interpolation is at most twice the coefficients left out; the last few stand in for those.
    private static final int TAIL_ORDERS = 3;
    // Coefficients that have stopped falling come from a weak, fast beat that the nodes undersample, and understate it.
    private static final double PLATEAU_GAIN = 8;
    // A beat that decays with range is strongest at the corner, but its phase there may hide the fit's error.
    private static final double CORNER_GAIN = 4;

    // Nodes are solved this much better than the tolerance, since a patch's largest error applies to its smallest value
    // too.
    private static final double NODE_MARGIN = 8;

    private static final int STEEPEST_FALLOFF = 3;

    final ChebyshevAxis ranges;
    final ChebyshevAxis heights;

    /** By height, then range. */
    private final Terms[] nodes;

    /** The terms at the least range and height, which is no node, and so checks the fit. */
    private final Terms corner;

    PatchFit(ReceiverGroup group, DipoleTerms dipole) {
        corner = new Terms(dipole);
        ranges = new ChebyshevAxis(group, Coordinate.RANGE);
        heights = new ChebyshevAxis(group, Coordinate.HEIGHT);
        nodes = new Terms[ranges.size * heights.size];
    }

    int nodeCount() {
        return nodes.length;
    }

    /** Solves the nodes at one range, whose panels recur. Different ranges may be solved at once. */
    void solveColumn(int column, PointSolver solver, double tolerance) {
        double share = tolerance / (NODE_MARGIN * ranges.errorGain() * heights.errorGain());
        for (int row = 0; row < heights.size; row++) {
            Terms terms = new Terms(solver.dipole());
            solver.solve(ranges.node(column), heights.node(row), share, terms);
            nodes[row * ranges.size + column] = terms;
        }
        if (column == 0 && nodes.length > 1) {
            solver.solve(ranges.min, heights.min, share, corner);
        }
    }

    /**
     * A fitted patch and what to do with it.
     *
     * @param patch the patch, whose errors are honest whether or not it is good enough
     * @param splitAlong how smaller patches would do better; null if there is no need or no hope
     */
    record Verdict(Patch patch, @Nullable Coordinate splitAlong) {}

    Verdict fit(CommonPhase commonPhase, double tolerance) {
        int termCount = nodes[0].count();
        Patch patch = new Patch(ranges, heights, falloff(), termCount);
        removeTrend(commonPhase, patch);
        Coordinate splitAlong = null;
        double worstExcess = 1;
        for (int term = 0; term < termCount; term++) {
            double[] re = series(term, true);
            double[] im = series(term, false);
            double rangeTail = tailError(re, im, Coordinate.RANGE);
            double heightTail = tailError(re, im, Coordinate.HEIGHT);
            double fitError = Math.max(rangeTail + heightTail, CORNER_GAIN * missAtCorner(term, re, im));
            NodeSpread spread = spread(term);
            double gain = ranges.errorGain() * heights.errorGain();
            double rounding = patch.store(term, 0, re) + patch.store(term, 1, im);
            patch.errors[term] = fitError + gain * spread.largestError() + rounding;
            double excess = patch.errors[term] / (tolerance / 2 * spread.leastScale());
            boolean fitIsTheCause = fitError > gain * spread.largestError();
            boolean nodesAreGood = gain * spread.worstRelativeError() < tolerance / 4;
            if (excess > worstExcess && (fitIsTheCause || nodesAreGood)) {
                worstExcess = excess;
                // If the fit is not the cause, the values differ too much in size: split where they vary most.
                boolean byRange = fitIsTheCause
                        ? rangeTail > heightTail
                        : tail(re, im, Coordinate.RANGE, 1) > tail(re, im, Coordinate.HEIGHT, 1);
                splitAlong = byRange ? Coordinate.RANGE : Coordinate.HEIGHT;
            }
        }
        return new Verdict(patch, nodes.length == 1 ? null : splitAlong);
    }

    /** The whole power of range that comes nearest to how the first group of terms falls, at the middle height. */
    private int falloff() {
        int farthest = heights.size / 2 * ranges.size;
        double fall = nodes[farthest + ranges.size - 1].scale(0) / nodes[farthest].scale(0);
        double power = Math.log(fall) / Math.log(ranges.max / ranges.min);
        return ranges.size > 1 && power > 0 ? (int) Math.min(Math.round(power), STEEPEST_FALLOFF) : 0;
    }

    private void removeTrend(CommonPhase commonPhase, Patch patch) {
        for (int node = 0; node < nodes.length; node++) {
            patch.removeTrend(
                    nodes[node], commonPhase, ranges.node(node % ranges.size), heights.node(node / ranges.size));
        }
        patch.removeTrend(corner, commonPhase, ranges.min, heights.min);
    }

    private double missAtCorner(int term, double[] re, double[] im) {
        double missRe = corner.re[term];
        double missIm = corner.im[term];
        for (int n = 0; n < re.length; n++) {
            // There each Chebyshev polynomial is 1 or −1.
            int sign = (n % ranges.size + n / ranges.size) % 2 == 0 ? 1 : -1;
            missRe -= sign * re[n];
            missIm -= sign * im[n];
        }
        return nodes.length == 1 ? 0 : Math.hypot(missRe, missIm);
    }

    /** The Chebyshev coefficients of one part of one term, by height order and then range order. */
    private double[] series(int term, boolean realPart) {
        double[] values = new double[nodes.length];
        Arrays.setAll(values, node -> realPart ? nodes[node].re[term] : nodes[node].im[term]);
        for (int column = 0; column < ranges.size; column++) {
            heights.fit(values, column, ranges.size);
        }
        for (int row = 0; row < heights.size; row++) {
            ranges.fit(values, row * ranges.size, 1);
        }
        return values;
    }

    /** The last coefficients along one coordinate, counted the more the less they have fallen from those before. */
    private double tailError(double[] re, double[] im, Coordinate coordinate) {
        double last = tail(re, im, coordinate, ChebyshevAxis.NODES - TAIL_ORDERS);
        double before = tail(re, im, coordinate, ChebyshevAxis.NODES - 2 * TAIL_ORDERS) - last;
        double ratio = last < before ? last / before : 1;
        return last * (1 + PLATEAU_GAIN * ratio * ratio);
    }

    /** The summed size of the coefficients from this order up, along one coordinate; zero if it has a single value. */
    private double tail(double[] re, double[] im, Coordinate coordinate, int fromOrder) {
        double sum = 0;
        for (int n = 0; n < re.length; n++) {
            int order = coordinate == Coordinate.RANGE ? n % ranges.size : n / ranges.size;
            if (order >= Math.max(fromOrder, 1)) {
                sum += Math.abs(re[n]) + Math.abs(im[n]);
            }
        }
        return sum;
    }

    private record NodeSpread(double leastScale, double largestError, double worstRelativeError) {}

    private NodeSpread spread(int term) {
        double leastScale = Double.POSITIVE_INFINITY;
        double largestError = 0;
        double worstRelativeError = 0;
        for (Terms node : nodes) {
            double scale = node.scale(term);
            leastScale = Math.min(leastScale, scale);
            largestError = Math.max(largestError, node.errors[term]);
            worstRelativeError = Math.max(worstRelativeError, node.errors[term] / scale);
        }
        return new NodeSpread(leastScale, largestError, worstRelativeError);
    }
}
