package org.slabwave.numerics.poles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The poles between two levels of damping −Im λ. Immutable. */
public final class Strip {
    /** A pole of the spectrum. */
    public static final class Pole {
        private final Complex offsetPerM;
        private final double clearancePerM;

        private Pole(Complex offsetPerM, double clearancePerM) {
            this.offsetPerM = offsetPerM;
            this.clearancePerM = clearancePerM;
        }

        /** Its offset from the sheet's origin. */
        public Complex offsetPerM() {
            return offsetPerM;
        }

        /** About the distance within which there is no other singularity. */
        public double clearancePerM() {
            return clearancePerM;
        }
    }

    private static final double MARGIN = 1.1;

    private final List<Pole> poles;
    private final List<Segment> floor;

    private Strip(List<Pole> poles, List<Segment> floor) {
        this.poles = poles;
        this.floor = floor;
    }

    /** All the poles that the path of integration crosses when it is pushed down through the strip. */
    public List<Pole> poles() {
        return poles;
    }

    /** The strip's lower edge, in segments on each of which the spectrum varies little. */
    public List<Segment> floor() {
        return floor;
    }

    /** Searches from one damping −Im λ to a greater one, unless the strip holds more poles than the limit. */
    static Strip search(Sheet sheet, double fromPerM, double toPerM, int room, Runnable checkCancelled)
            throws PoleCountException {
        Cell whole = bounds(sheet, fromPerM, toPerM);
        PoleFunction function = new PoleFunction(sheet, ArgumentPrinciple.CAPACITY, checkCancelled);
        List<Complex> zeros = new ArrayList<>();
        List<Segment> floor = new ArrayList<>();
        for (Cell column : columns(sheet, whole)) {
            ArgumentPrinciple principle = new ArgumentPrinciple(function, column);
            if (zeros.size() + principle.zerosIn(column).count() > room) {
                throw new PoleCountException("more than " + PoleStrips.MOST_POLES + " poles matter");
            }
            floor.addAll(principle.piecesAt(whole.bottom()));
            new CellSearch(sheet, principle).collect(column, zeros);
        }
        List<Pole> poles = zeros.stream()
                .filter(zero -> liesUnderPath(zero.add(sheet.originPerM())))
                .map(zero -> new Pole(zero, clearance(zero, zeros, sheet, whole)))
                .toList();
        return new Strip(poles, List.copyOf(floor));
    }

    /**
     * The spectrum bounds its poles on the right, unless they lie steeper than 1:2 from λ = 0. Those on the left mirror
     * the first quadrant's, of which none is under 45°.
     */
    private static Cell bounds(Sheet sheet, double fromPerM, double toPerM) {
        double rightPerM = Math.max(sheet.spectrum().singularityBoundPerM(sheet.polarisation(), toPerM), 2 * toPerM);
        double left = sheet.x(new Complex(-MARGIN * toPerM, -toPerM).subtract(sheet.originPerM()));
        double right = sheet.x(new Complex(MARGIN * rightPerM, -fromPerM).subtract(sheet.originPerM()));
        return new Cell(left, right + sheet.lean * toPerM, sheet.yAt(fromPerM), sheet.yAt(toPerM));
    }

    private static List<Cell> columns(Sheet sheet, Cell whole) {
        double[] sides = DoubleStream.concat(
                        DoubleStream.of(whole.left(), whole.right()),
                        sheet.cuts().stream()
                                .filter(cut -> cut.y <= whole.bottom())
                                .mapToDouble(cut -> cut.x))
                .sorted()
                .toArray();
        return IntStream.range(1, sides.length)
                .mapToObj(n -> new Cell(sides[n - 1], sides[n], whole.top(), whole.bottom()))
                .toList();
    }

    /** The path of integration runs under the negative real axis, and over the positive one. */
    private static boolean liesUnderPath(Complex lambda) {
        return lambda.getImaginary() < Math.max(0, lambda.getReal() / 2);
    }

    private static double clearance(Complex zero, List<Complex> zeros, Sheet sheet, Cell whole) {
        double x = sheet.x(zero);
        double y = Sheet.y(zero);
        double clearance = Math.min(y - whole.top(), whole.bottom() - y);
        for (Sheet.Cut cut : sheet.cuts()) {
            clearance = Math.min(clearance, Math.max(Math.abs(x - cut.x), cut.y - y));
        }
        for (Complex other : zeros) {
            double distance = Math.max(Math.abs(x - sheet.x(other)), Math.abs(y - Sheet.y(other)));
            clearance = distance > 0 ? Math.min(clearance, distance) : clearance;
        }
        return clearance;
    }
}
