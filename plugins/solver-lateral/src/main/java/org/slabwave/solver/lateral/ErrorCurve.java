package org.slabwave.solver.lateral;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The size of the neglected terms against range, at one height. It is smooth, so it is worked out at four fixed ranges an
 * octave, as they are needed, and interpolated. Not thread-safe.
 */
final class ErrorCurve {
    /** Each cause's size, in units of E0. */
    @FunctionalInterface
    interface Terms {
        double size(Cause cause, double rangeM);
    }

    private record Node(long number, double rangeM, double total, Cause mainCause) {}

    private static final List<Cause> CAUSES = List.of(Cause.values());

    /** Dropping these bits of a range leaves its exponent and two more, which number its node. */
    private static final int FRACTION_BITS = 50;

    private static final int REMEMBERED = 64;

    private final Terms terms;
    private final @Nullable Node[] nodes = new Node[REMEMBERED];

    // The interval between nodes that was used last. A sweep has many points in each.
    private double fromM = Double.NaN;
    private double toM = Double.NaN;
    private double atStart;
    private double slopePerM;

    ErrorCurve(Terms terms) {
        this.terms = terms;
    }

    /** The sum of the sizes, in units of E0; not finite where they overflow. */
    double at(double rangeM) {
        if (!(rangeM >= fromM && rangeM < toM)) {
            enter(numberBelow(rangeM));
        }
        return atStart + slopePerM * (rangeM - fromM);
    }

    private void enter(long number) {
        Node near = node(number);
        Node far = node(number + 1);
        fromM = near.rangeM();
        toM = far.rangeM();
        atStart = near.total();
        slopePerM = (far.total() - near.total()) / (toM - fromM);
    }

    Cause mainCause(double rangeM) {
        return node(numberBelow(rangeM)).mainCause();
    }

    private static long numberBelow(double rangeM) {
        return Double.doubleToRawLongBits(Math.abs(rangeM)) >>> FRACTION_BITS;
    }

    private Node node(long number) {
        int slot = (int) (number & (REMEMBERED - 1));
        Node node = nodes[slot];
        if (node == null || node.number() != number) {
            node = workOut(number);
            nodes[slot] = node;
        }
        return node;
    }

    private Node workOut(long number) {
        double rangeM = Double.longBitsToDouble(number << FRACTION_BITS);
        double total = 0;
        double largest = 0;
        Cause mainCause = Cause.SHORT_RANGE;
        for (Cause cause : CAUSES) {
            double size = terms.size(cause, rangeM);
            // Where the series has not begun to converge, the split into waves means nothing.
            if (size > largest && !Double.isNaN(total)) {
                largest = size;
                mainCause = cause;
            }
            total += size;
        }
        return new Node(number, rangeM, total, mainCause);
    }
}
