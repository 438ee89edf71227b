package org.slabwave.solver.groundwave.spherical;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldComponent;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.NearReceivers;

/** The field that the problem would have on a flat earth, at those of its receivers that lie within some range. */
final class FlatField {
    // The correction for curvature is no more accurate than this, so the flat field need not be.
    private static final double FINEST_TOLERANCE = 1e-6;

    // Keeps a receiver that rounding puts just past the range.
    private static final double MARGIN = 1 + 1e-12;

    private static final FieldComponent[] COMPONENTS = FieldComponent.values();

    private final NearReceivers near;
    private final @Nullable Solution solution;

    FlatField(Problem problem, double reachM, SolverContext context) {
        near = new NearReceivers(problem.receivers(), MARGIN * reachM);
        solution = near.receivers()
                .map(receivers -> context.solve(problem.toBuilder()
                        .earth(Earth.FLAT)
                        .receivers(receivers)
                        .tolerance(Math.max(problem.tolerance(), FINEST_TOLERANCE))
                        .build()))
                .orElse(null);
    }

    /** The flat field for a block's points, which are to be asked for in order. */
    Run run(FieldBlock block) {
        return new Run(block);
    }

    /** Solves for consecutive near points together, when the first of them is asked for. */
    final class Run {
        private final FieldBlock block;
        private @Nullable FieldBlock flat;
        private int firstPoint;

        private Run(FieldBlock block) {
            this.block = block;
        }

        /** Gives a near point the flat earth's field, error and note, or declines it. */
        void copyTo(int point) {
            FieldBlock from = flat == null || point >= firstPoint + flat.size() ? solveFrom(point) : flat;
            int at = point - firstPoint;
            if (from.isDeclined(at)) {
                block.decline(point, from.note(at));
                return;
            }
            for (FieldComponent component : COMPONENTS) {
                if (from.has(at, component)) {
                    block.set(point, component, from.re(at, component), from.im(at, component));
                }
            }
            block.setError(point, from.error(at));
            if (!from.note(at).isEmpty()) {
                block.addNote(point, from.note(at));
            }
        }

        private FieldBlock solveFrom(int point) {
            long first = near.indexOf(block.firstIndex() + point);
            int count = 1;
            while (point + count < block.size() && near.indexOf(block.firstIndex() + point + count) == first + count) {
                count++;
            }
            FieldBlock solved = flat == null || flat.capacity() < count ? new FieldBlock(count) : flat;
            solved.load(near.receivers().orElseThrow(), first, count);
            Objects.requireNonNull(solution).fill(solved);
            flat = solved;
            firstPoint = point;
            return solved;
        }
    }
}
