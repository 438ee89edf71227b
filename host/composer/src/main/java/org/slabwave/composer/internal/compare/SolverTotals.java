package org.slabwave.composer.internal.compare;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.ServiceInfo;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.problem.SolverCall;

/** One solver's running totals in a comparison. */
final class SolverTotals {
    private record Totals(
            ServiceInfo solver,
            Duration time,
            long comparedPoints,
            double worstDifferenceDb,
            double worstDifferenceDeg,
            OptionalDouble within1DbFromM,
            Optional<Refusal> failure)
            implements Comparison.Entry {}

    private static final double CLOSE_DB = 1;

    final SolverCall call;

    private long timeNs;
    private long compared;
    private double worstDb;
    private double worstDeg;
    private double farthestApartM = Double.NEGATIVE_INFINITY;
    private double farthestCloseM = Double.NEGATIVE_INFINITY;
    private @Nullable Refusal failure;
    private @Nullable PluginFailure unprepared;

    SolverTotals(SolverCall call) {
        this.call = call;
    }

    void prepare(ProblemTask task) {
        task.job().checkCancelled();
        long startNs = System.nanoTime();
        try {
            call.prepare();
        } catch (PluginFailure thrown) {
            unprepared = thrown;
        }
        timeNs = System.nanoTime() - startNs;
    }

    /** Fills this solver's part of a block, on any thread. A failure affects only that part. */
    void fill(ComparisonBuffer block, int solver) {
        CheckedBlock checked = block.blocks.get(solver);
        PluginFailure thrown = unprepared;
        long startNs = System.nanoTime();
        try {
            if (thrown == null) {
                call.fill(checked);
            }
        } catch (PluginFailure failed) {
            thrown = failed;
        }
        block.timesNs[solver] = System.nanoTime() - startNs;
        block.failures[solver] = thrown;
        if (thrown != null) {
            checked.declineAll(thrown.message());
        }
    }

    void add(ProblemTask task, ComparisonBuffer block, int solver) {
        timeNs += block.timesNs[solver];
        PluginFailure thrown = block.failures[solver];
        if (thrown != null && failure == null) {
            failure = task.refuse(thrown);
        }
        FieldBlock reference = block.fields(0);
        for (int point = 0; point < reference.size(); point++) {
            if (!Double.isNaN(block.differenceDb(0, point))) {
                add(
                        reference.rangeM(point),
                        Math.abs(block.differenceDb(solver, point)),
                        Math.abs(block.differenceDeg(solver, point)));
            }
        }
    }

    private void add(double rangeM, double apartDb, double apartDeg) {
        if (apartDb <= CLOSE_DB) {
            farthestCloseM = Math.max(farthestCloseM, rangeM);
        } else {
            farthestApartM = Math.max(farthestApartM, rangeM);
        }
        if (!Double.isNaN(apartDb)) {
            compared++;
            worstDb = Math.max(worstDb, apartDb);
            worstDeg = Math.max(worstDeg, apartDeg);
        }
    }

    Comparison.Entry totals(ProblemTask task) {
        return new Totals(
                call.solver().info(),
                Duration.ofNanos(timeNs),
                compared,
                compared > 0 ? worstDb : Double.NaN,
                compared > 0 ? worstDeg : Double.NaN,
                farthestCloseM > farthestApartM ? OptionalDouble.of(nextRangeM(task)) : OptionalDouble.empty(),
                Optional.ofNullable(failure));
    }

    // Receivers come in any order of range, so their positions are walked again rather than kept.
    private double nextRangeM(ProblemTask task) {
        Receivers receivers = task.scenario().receivers();
        CheckedBlock checked = new CheckedBlock(receivers);
        double nextM = farthestCloseM;
        for (long number = 0; number < CheckedBlock.countFor(receivers); number++) {
            task.job().checkCancelled();
            checked.load(number);
            for (int point = 0; point < checked.fields().size(); point++) {
                if (checked.fields().rangeM(point) > farthestApartM) {
                    nextM = Math.min(nextM, checked.fields().rangeM(point));
                }
            }
        }
        return nextM;
    }
}
