package org.slabwave.composer.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.Explanation;
import org.slabwave.composer.ProblemInfo;
import org.slabwave.composer.Refusal;
import org.slabwave.composer.Summary;
import org.slabwave.composer.Verdict;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Job;
import org.slabwave.composer.internal.problem.Choice;
import org.slabwave.composer.internal.problem.ProblemTask;
import org.slabwave.composer.internal.problem.Response;
import org.slabwave.composer.internal.problem.SolverCall;
import org.slabwave.composer.internal.registry.Plugin;

/** Asks every region and solver about each problem, and every solver that accepts for its diagnostics. */
public final class Explainer {
    private record PlainExplanation(
            ProblemInfo problem, List<Verdict> regions, List<Verdict> solvers, Optional<Refusal> refusal)
            implements Explanation {}

    private Explainer() {}

    public static Summary explain(Job job, Scenario scenario, Consumer<Explanation> listener) {
        return ProblemTask.runInTurn(job, scenario, task -> listener.accept(explain(task)));
    }

    private static Explanation explain(ProblemTask task) {
        Problem problem = task.pose();
        if (problem == null) {
            return new PlainExplanation(
                    task.info(null),
                    List.of(),
                    List.of(),
                    Optional.of(task.report().refusals().get(0)));
        }
        List<SolverCall> calls = SolverCall.all(task, problem);
        Optional<String> named = task.scenario().solver();
        Choice<FieldSolver> choice = SolverCall.choose(task, calls, named)
                .warnOfFailures(task.report().remarks());
        Refusal refusal = choice.chosen() == null ? task.refuse(choice) : null;
        SolverCall chosen = null;
        List<Verdict> solvers = new ArrayList<>();
        for (SolverCall call : calls) {
            boolean isChosen = call.solver().equals(choice.chosen());
            chosen = isChosen ? call : chosen;
            try {
                solvers.add(call.response().verdict(choice.chosen(), named, diagnostics(task, call)));
            } catch (PluginFailure failure) {
                solvers.add(Response.failed(call.solver(), failure).verdict(null, named, List.of()));
                Refusal failed = task.refuse(failure);
                refusal = isChosen ? failed : refusal;
            }
        }
        return new PlainExplanation(
                task.info(chosen), regions(task, problem), List.copyOf(solvers), Optional.ofNullable(refusal));
    }

    private static List<Diagnostic> diagnostics(ProblemTask task, SolverCall call) {
        if (!call.response().accepts()) {
            return List.of();
        }
        task.job().checkCancelled();
        List<Diagnostic> diagnostics = call.diagnostics();
        call.finish();
        return diagnostics;
    }

    private static List<Verdict> regions(ProblemTask task, Problem problem) {
        double heightM = problem.source().heightM();
        Plugin<SourceRegion> chosen = task.regionFor(problem.stack(), heightM).chosen();
        return task.job().services().regions().stream()
                .map(region -> Response.ask(task, region, service -> service.accepts(problem.stack(), heightM)))
                .map(response -> response.verdict(chosen, task.scenario().region(), List.of()))
                .toList();
    }
}
