package org.slabwave.numerics.poles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.region.ComplexArray;

/**
 * Counts the zeros of the pole function f in cells, by following its phase round their edges. Not thread-safe.
 *
 * <p>A piece of edge is trusted only when a polynomial through 17 Chebyshev points fits log f on it. Small steps of
 * phase alone would not do: two zeros close to the edge can change it by 2π between samples, but they also make a dip
 * in log |f|.
 */
final class ArgumentPrinciple {
    private static final int INTERVALS = 16;
    /** The most waves at which it evaluates f at once. */
    static final int CAPACITY = INTERVALS + 1;

    // In the units of PoleFunction.work: about a second.
    private static final long MOST_WORK = 1_000_000;

    private static final double WHOLE_TURN_TOLERANCE = 0.01;
    private static final int TAIL_TERMS = 3;
    private static final double LARGEST_TAIL = 0.02;
    private static final double LARGEST_PHASE_STEP = 2;
    private static final double SHORTEST_ULPS = 64;
    private static final double SHORTEST_WAVENUMBERS = 1e-34;

    private static final double[] COSINES = IntStream.range(0, 2 * INTERVALS)
            .mapToDouble(n -> Math.cos(Math.PI * n / INTERVALS))
            .toArray();

    /** The number of zeros in a cell, and the sum of their offsets to about three digits of its size. */
    record Zeros(int count, Complex offsetSum) {}

    /** ∫ d log f, and ∫ (λ − origin) d log f. */
    private record Change(Complex logarithm, Complex moment) {
        Change plus(Change other) {
            return new Change(logarithm.add(other.logarithm), moment.add(other.moment));
        }
    }

    private final PoleFunction function;
    private final Sheet sheet;
    private final double facingX;
    private final ComplexArray logarithm = new ComplexArray(CAPACITY);
    private final Map<Segment, Change> known = new HashMap<>();
    private final List<Segment> pieces = new ArrayList<>();

    /** For the cells within one column, which lies between cuts. */
    ArgumentPrinciple(PoleFunction function, Cell column) {
        this.function = function;
        sheet = function.sheet;
        facingX = 0.5 * (column.left() + column.right());
    }

    Zeros zerosIn(Cell cell) throws PoleCountException {
        Change forward = along(new Segment(cell.left(), cell.top(), cell.left(), cell.bottom()))
                .plus(along(new Segment(cell.left(), cell.bottom(), cell.right(), cell.bottom())));
        Change back = along(new Segment(cell.left(), cell.top(), cell.right(), cell.top()))
                .plus(along(new Segment(cell.right(), cell.top(), cell.right(), cell.bottom())));
        Complex turn = new Complex(0, 2 * Math.PI);
        double turns =
                forward.logarithm().subtract(back.logarithm()).divide(turn).getReal();
        if (!(turns > -WHOLE_TURN_TOLERANCE && Math.abs(turns - Math.rint(turns)) < WHOLE_TURN_TOLERANCE)) {
            throw PoleCountException.byRounding();
        }
        return new Zeros(
                (int) Math.rint(turns), forward.moment().subtract(back.moment()).divide(turn));
    }

    /** The pieces so far that lie along this y. They are short where the spectrum varies quickly. */
    List<Segment> piecesAt(double y) {
        return pieces.stream().filter(edge -> edge.fromY == y && edge.toY == y).toList();
    }

    /** Log f at one offset. */
    Complex logarithmAt(Complex offset) throws PoleCountException {
        function.waves.clear();
        function.waves.add(offset);
        evaluate();
        return logarithm.get(0);
    }

    private void evaluate() throws PoleCountException {
        function.evaluate();
        if (function.work() > MOST_WORK) {
            throw new PoleCountException("the layers are too thick or too many for their poles to be counted");
        }
        function.logarithms(logarithm);
    }

    private Change along(Segment edge) throws PoleCountException {
        Change change = known.get(edge);
        if (change == null) {
            change = follow(edge);
            known.put(edge, change);
        }
        return change;
    }

    private Change follow(Segment edge) throws PoleCountException {
        boolean endsAtBranchPoint = false;
        for (Sheet.Cut cut : sheet.cuts()) {
            if (edge.fromX == cut.x && edge.toX == cut.x) {
                if (edge.fromY < cut.y && cut.y < edge.toY) {
                    return inTwo(edge, cut.x, cut.y);
                }
                endsAtBranchPoint |= edge.fromY == cut.y || edge.toY == cut.y;
            }
        }
        boolean stepsAreSmall = sample(edge);
        // This close to a branch point, f is linear in the square root, so its phase cannot change by more than π.
        if ((stepsAreSmall && isFitted()) || (endsAtBranchPoint && isShortest(edge))) {
            pieces.add(edge);
            return change(edge);
        }
        if (isShortest(edge)) {
            throw PoleCountException.byRounding();
        }
        return inTwo(edge, 0.5 * (edge.fromX + edge.toX), 0.5 * (edge.fromY + edge.toY));
    }

    private Change inTwo(Segment edge, double x, double y) throws PoleCountException {
        return along(new Segment(edge.fromX, edge.fromY, x, y)).plus(along(new Segment(x, y, edge.toX, edge.toY)));
    }

    private boolean isShortest(Segment edge) {
        double resolution = Math.ulp(edge.fromX == edge.toX ? edge.toY : edge.toX);
        return edge.lengthPerM()
                < Math.max(
                        SHORTEST_ULPS * resolution,
                        SHORTEST_WAVENUMBERS * sheet.originPerM().getReal());
    }

    /** Leaves log f less its first value in {@link #logarithm}, with a continuous phase. */
    private boolean sample(Segment edge) throws PoleCountException {
        function.waves.clear();
        for (int n = 0; n <= INTERVALS; n++) {
            double fraction = 0.5 * (1 - COSINES[n]);
            function.waves.add(edge.xAt(fraction), edge.yAt(fraction), facingX);
        }
        evaluate();

        double[] modulus = logarithm.re();
        double[] phase = logarithm.im();
        boolean stepsAreSmall = true;
        for (int n = INTERVALS; n >= 0; n--) {
            modulus[n] -= modulus[0];
            phase[n] -= phase[0];
        }
        for (int n = 1; n <= INTERVALS; n++) {
            phase[n] -= 2 * Math.PI * Math.rint((phase[n] - phase[n - 1]) / (2 * Math.PI));
            stepsAreSmall &= Math.abs(phase[n] - phase[n - 1]) < LARGEST_PHASE_STEP;
        }
        return stepsAreSmall;
    }

    private boolean isFitted() {
        double tail = 0;
        for (int degree = INTERVALS; degree > INTERVALS - TAIL_TERMS; degree--) {
            tail += Math.abs(coefficient(logarithm.re(), degree));
            tail += Math.abs(coefficient(logarithm.im(), degree));
        }
        return tail < LARGEST_TAIL;
    }

    private Change change(Segment edge) {
        Complex whole = logarithm.get(INTERVALS);
        Complex mean = new Complex(mean(logarithm.re()), mean(logarithm.im()));
        Complex length = sheet.offset(edge.toX - edge.fromX, edge.toY - edge.fromY);
        return new Change(
                whole, sheet.offset(edge.toX, edge.toY).multiply(whole).subtract(length.multiply(mean)));
    }

    private static double mean(double[] values) {
        double mean = 0.5 * coefficient(values, 0);
        for (int degree = 2; degree < INTERVALS; degree += 2) {
            mean += coefficient(values, degree) / (1 - degree * degree);
        }
        return mean;
    }

    /** A Chebyshev coefficient, of values whose first is zero. */
    private static double coefficient(double[] values, int degree) {
        double sum = 0.5 * values[INTERVALS] * (degree % 2 == 0 ? 1 : -1);
        for (int n = 1; n < INTERVALS; n++) {
            sum += values[n] * COSINES[n * degree % COSINES.length];
        }
        return 2 * sum / INTERVALS;
    }
}
