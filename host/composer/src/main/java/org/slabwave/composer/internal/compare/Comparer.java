package org.slabwave.composer.internal.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.composer.Comparison;
import org.slabwave.composer.ComparisonListener;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;
import org.slabwave.composer.Verdict;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.problem.SolverCall;
import org.slabwave.composer.internal.threads.Pipeline;

/** Runs every solver that accepts a problem on the same blocks. */
public final class Comparer implements Pipeline.Work<ComparisonBuffer> {
    private record Outcome(ProblemInfo problem, List<Entry> entries, List<Verdict> declined, Optional<Refusal> refusal)
            implements Comparison {}

    private final ProblemTask task;
    private final List<SolverTotals> solvers;
    private final ComparisonListener listener;

    private Comparer(ProblemTask task, List<SolverTotals> solvers, ComparisonListener listener) {
        this.task = task;
        this.solvers = solvers;
        this.listener = listener;
    }

    public static Summary compare(Job job, Scenario scenario, ComparisonListener listener) {
        return ProblemTask.runInTurn(job, scenario, task -> listener.finished(compare(task, listener)));
    }

    private static Comparison compare(ProblemTask task, ComparisonListener listener) {
        Problem problem = task.pose();
        List<SolverCall> calls = problem == null ? List.of() : SolverCall.all(task, problem);
        List<Verdict> declined = calls.stream()
                .filter(call -> !call.response().accepts())
                .map(call -> call.response().verdict(null, Optional.empty(), List.of()))
                .toList();
        List<SolverTotals> solvers = referenceFirst(calls);
        if (solvers.isEmpty()) {
            Refusal refusal = problem == null
                    ? task.report().refusals().get(0)
                    : task.refuse(SolverCall.choose(task, calls, Optional.empty()));
            task.report().countDeclined(task.scenario().receivers().count());
            listener.started(task.info(null), List.of());
            return new Outcome(task.info(null), List.of(), declined, Optional.of(refusal));
        }
        solvers.forEach(solver -> solver.prepare(task));
        ProblemInfo info = task.info(solvers.get(0).call);
        listener.started(
                info,
                solvers.stream().map(solver -> solver.call.solver().info()).toList());
        Pipeline.run(
                task.job().threads(),
                CheckedBlock.countFor(task.scenario().receivers()),
                new Comparer(task, solvers, listener));
        solvers.forEach(solver -> solver.call.finish());
        return new Outcome(
                info, solvers.stream().map(solver -> solver.totals(task)).toList(), declined, Optional.empty());
    }

    private static List<SolverTotals> referenceFirst(List<SolverCall> ranked) {
        List<SolverCall> accepting =
                ranked.stream().filter(call -> call.response().accepts()).toList();
        // Of several that qualify equally, min keeps the first, which is the best-ranked.
        Optional<SolverCall> reference = accepting.stream()
                .min(Comparator.comparing(
                                (SolverCall call) -> !call.solver().info().promisesTolerance())
                        .thenComparing(call -> call.solver().info().isChosenByNameOnly()));
        return Stream.concat(reference.stream(), accepting.stream())
                .distinct()
                .map(SolverTotals::new)
                .toList();
    }

    @Override
    public ComparisonBuffer newBuffer() {
        return new ComparisonBuffer(task.scenario(), solvers.size());
    }

    @Override
    public void compute(long piece, ComparisonBuffer block) {
        for (int solver = 0; solver < solvers.size(); solver++) {
            block.blocks.get(solver).load(piece);
            solvers.get(solver).fill(block, solver);
        }
        block.compare();
    }

    @Override
    public void deliver(ComparisonBuffer block) {
        task.job().checkCancelled();
        task.report().count(block.blocks.get(0));
        for (int solver = 0; solver < solvers.size(); solver++) {
            solvers.get(solver).add(task, block, solver);
        }
        listener.block(block);
        task.progress(
                (double) task.report().points() / task.scenario().receivers().count());
    }

    @Override
    public void abandon() {
        task.job().cancel();
    }
}
