package org.slabwave.solver.march;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;

/** The field, at the receivers within some range, if the path never changed: from the best solver for that. */
final class UniformField {
    // The march is corrected by a small difference from this field.
    private static final double LOOSEST_TOLERANCE = 1e-3;

    private final Receivers all;
    private final double withinM;
    private final Receivers near;
    // The columns of a polar grid, or the listed points, that are near.
    private final int[] kept;
    private final Solution solution;

    /**
     * @param problem one that is {@linkplain #unchanged unchanged}
     * @param withinM some receiver must lie within this range
     */
    UniformField(Problem problem, double withinM, SolverContext context) {
        this.withinM = withinM;
        all = problem.receivers();
        Axis first = all.firstAxis();
        kept = IntStream.range(0, first.size()).filter(this::isKept).toArray();
        near = kept.length == first.size() ? all : keptReceivers();
        solution = context.solve(problem.toBuilder().receivers(near).build());
    }

    /** The problem on level ground, with the source's layers everywhere. */
    static Problem unchanged(Problem problem) {
        return problem.toBuilder()
                .stack(problem.stack())
                .terrain(null)
                .tolerance(Math.min(problem.tolerance(), LOOSEST_TOLERANCE))
                .earth(problem.earth().refractivityProfile().isPresent() ? Earth.FLAT : problem.earth())
                .build();
    }

    private boolean isKept(int column) {
        double firstM = all.firstAxis().get(column);
        return all.form() == Receivers.Form.LISTED
                ? Receivers.rangeM(firstM, all.secondAxis().get(column)) <= withinM
                : Math.abs(firstM) <= withinM;
    }

    private Receivers keptReceivers() {
        return switch (all.form()) {
            case POLAR -> Receivers.polar(Axis.of(kept(all.firstAxis())), all.secondAxis(), all.heightsM());
            case CARTESIAN -> Receivers.cartesian(Axis.of(kept(all.firstAxis())), all.secondAxis(), all.heightsM());
            case LISTED -> Receivers.listed(kept(all.firstAxis()), kept(all.secondAxis()), kept(all.heightsM()));
        };
    }

    private double[] kept(Axis axis) {
        return Arrays.stream(kept).mapToDouble(axis::get).toArray();
    }

    /** A block with the fields at the near points of this one. */
    FieldBlock fieldsFor(FieldBlock block) {
        long first = nearBefore(block.firstIndex());
        int count = (int) (nearBefore(block.firstIndex() + block.size()) - first);
        FieldBlock fields = new FieldBlock(count);
        if (count > 0) {
            fields.load(near, first, count);
            solution.fill(fields);
        }
        return fields;
    }

    /** Where in those fields a near point of the block is. */
    int pointIn(FieldBlock fields, FieldBlock block, int point) {
        return (int) (nearBefore(block.firstIndex() + point) - fields.firstIndex());
    }

    /** The number of near receivers that come before this one. */
    private long nearBefore(long receiver) {
        int columns = all.firstAxis().size();
        int found = Arrays.binarySearch(kept, (int) (receiver % columns));
        return receiver / columns * kept.length + (found >= 0 ? found : -found - 1);
    }
}
