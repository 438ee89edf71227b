package org.slabwave.solver.groundwave;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;

/** A set of receivers, of the same form as another, that holds all of the other's within some range. */
public final class NearReceivers {
    /** The values of an axis that are kept: a run of them from {@code first} on, or those listed. */
    private static final class Kept {
        private final int first;
        private final int count;
        private final int @Nullable [] indices;

        Kept(int first, int count, int @Nullable [] indices) {
            this.first = first;
            this.count = count;
            this.indices = indices;
        }

        static Kept where(IntPredicate isKept, Axis axis) {
            IntStream kept = IntStream.range(0, axis.size()).filter(isKept);
            if (axis.spacing() == Axis.Spacing.LISTED) {
                int[] indices = kept.toArray();
                return new Kept(0, indices.length, indices);
            }
            // A sweep is monotonic, and may be too long to list.
            IntSummaryStatistics run = kept.summaryStatistics();
            return new Kept(run.getMin(), (int) run.getCount(), null);
        }

        static Kept within(double reachM, Axis axis) {
            if (axis.min() > reachM || axis.max() < -reachM) {
                return new Kept(0, 0, null);
            }
            return where(index -> Math.abs(axis.get(index)) <= reachM, axis);
        }

        /** Where a value stands among those kept; negative if it is not kept. */
        int rank(int index) {
            if (indices != null) {
                return Arrays.binarySearch(indices, index);
            }
            return index - first < count ? index - first : -1;
        }

        Axis of(Axis axis) {
            if (count == axis.size()) {
                return axis;
            }
            if (indices != null) {
                return Axis.of(Arrays.stream(indices).mapToDouble(axis::get).toArray());
            }
            double from = axis.get(first);
            double to = axis.get(first + count - 1);
            return axis.spacing() == Axis.Spacing.LOG ? Axis.log(from, to, count) : Axis.linear(from, to, count);
        }
    }

    private final Receivers all;
    private final Kept columns;
    private final Kept rows;
    private final @Nullable Receivers receivers;

    public NearReceivers(Receivers all, double reachM) {
        this.all = all;
        Axis first = all.firstAxis();
        Axis second = all.secondAxis();
        columns = all.form() == Receivers.Form.LISTED
                ? Kept.where(index -> Receivers.rangeM(first.get(index), second.get(index)) <= reachM, first)
                : Kept.within(reachM, first);
        rows = all.form() == Receivers.Form.CARTESIAN ? Kept.within(reachM, second) : new Kept(0, second.size(), null);
        receivers = columns.count == 0 || rows.count == 0 ? null : select();
    }

    private Receivers select() {
        Axis first = columns.of(all.firstAxis());
        return switch (all.form()) {
            case POLAR -> Receivers.polar(first, all.secondAxis(), all.heightsM());
            case CARTESIAN -> Receivers.cartesian(first, rows.of(all.secondAxis()), all.heightsM());
            case LISTED ->
                Receivers.listed(
                        first.stream().toArray(),
                        columns.of(all.secondAxis()).stream().toArray(),
                        columns.of(all.heightsM()).stream().toArray());
        };
    }

    /** Those kept; empty if there are none. */
    public Optional<Receivers> receivers() {
        return Optional.ofNullable(receivers);
    }

    /** A receiver's number among those kept, from its number among all; negative if it is not kept. */
    public long indexOf(long index) {
        if (all.form() == Receivers.Form.LISTED) {
            return columns.rank((int) index);
        }
        long line = index / all.firstAxis().size();
        int column = columns.rank((int) (index % all.firstAxis().size()));
        int row = rows.rank((int) (line % all.secondAxis().size()));
        long height = line / all.secondAxis().size();
        return column < 0 || row < 0 ? -1 : (height * rows.count + row) * columns.count + column;
    }
}
