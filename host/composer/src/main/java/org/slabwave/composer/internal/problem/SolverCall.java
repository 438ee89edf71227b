package org.slabwave.composer.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.registry.Plugin;

/** One solver on one problem: asked, then prepared, then filling blocks. The last two throw {@link PluginFailure}. */
public final class SolverCall {
    private final Plugin<FieldSolver> solver;
    private final Response<FieldSolver> response;
    private final ProblemTask task;
    private final Problem problem;
    private final ProblemContext context;
    private @Nullable Solution solution;
    private boolean componentChecked;

    private SolverCall(ProblemTask task, Problem problem, Plugin<FieldSolver> solver, boolean reportsProgress) {
        this.task = task;
        this.problem = problem;
        this.solver = solver;
        ProblemContext offered = new ProblemContext(task, reportsProgress);
        context = offered;
        response = Response.ask(task, solver, service -> task.offer(solver, problem, offered));
    }

    /** The solver that the scenario names, or else the best that accepts. If it gives null, there is a refusal. */
    public static @Nullable SolverCall best(ProblemTask task, Problem problem) {
        List<SolverCall> asked = new ArrayList<>();
        Choice<FieldSolver> choice = new Choice<>(
                        "solver",
                        task.job().services().solvers(),
                        task.scenario().solver(),
                        solver -> {
                            SolverCall call = new SolverCall(task, problem, solver, true);
                            asked.add(call);
                            return call.response();
                        })
                .warnOfFailures(task.report().remarks());
        if (choice.chosen() == null) {
            task.refuse(choice);
            return null;
        }
        return asked.get(asked.size() - 1);
    }

    /** Offers the problem to every solver, best-ranked first. */
    public static List<SolverCall> all(ProblemTask task, Problem problem) {
        return task.job().services().solvers().stream()
                .map(solver -> new SolverCall(task, problem, solver, false))
                .toList();
    }

    /** The choice among solvers that have all been asked. */
    public static Choice<FieldSolver> choose(ProblemTask task, List<SolverCall> all, Optional<String> named) {
        List<Plugin<FieldSolver>> solvers = task.job().services().solvers();
        return new Choice<>("solver", solvers, named, solver -> all.get(solvers.indexOf(solver)).response);
    }

    public Plugin<FieldSolver> solver() {
        return solver;
    }

    public Response<FieldSolver> response() {
        return response;
    }

    public Solution prepare() {
        task.report().remarks().use(solver);
        AntennaFields antenna = task.antenna();
        solution = antenna == null
                ? GuardedSolution.of(task, solver, problem, context)
                : antenna.solve(solver, problem, context);
        return solution;
    }

    public List<Diagnostic> diagnostics() {
        AntennaFields antenna = task.antenna();
        return antenna == null ? prepare().diagnostics() : antenna.diagnostics(solver, problem, context);
    }

    public void fill(CheckedBlock checked) {
        context.checkCancelled();
        Objects.requireNonNull(solution).fill(checked.fields());
        boolean promises = solver.info().promisesTolerance();
        AntennaFields antenna = task.antenna();
        int faulty = antenna == null ? checked.check(problem, promises) : antenna.check(checked, promises);
        if (faulty >= 0) {
            Plugin<SourceRegion> region = region();
            throw PluginFailure.breach(
                    solver, checked.faultAt(faulty) + (region == null ? "" : ", working with " + region.label()));
        }
    }

    /** Says why decibels will be empty, if the solver answers without the component that the scenario reports. */
    public void warnOfMissingComponent(FieldBlock block) {
        if (componentChecked) {
            return;
        }
        FieldQuantity quantity = task.scenario().quantity();
        for (int point = 0; point < block.size() && !componentChecked; point++) {
            componentChecked = !block.isDeclined(point);
            if (componentChecked && Double.isNaN(quantity.magnitude(block, point))) {
                context.warn(solver.name() + " does not compute the "
                        + quantity.component().name().toLowerCase(Locale.ROOT) + " component of "
                        + (quantity.isMagnetic() ? "H" : "E") + ", so its decibels are empty");
            }
        }
    }

    public void abandon() {
        context.abandon();
    }

    /** Passes on the solver's warnings, and what it used. */
    public void finish() {
        Plugin<SourceRegion> region = region();
        if (region != null) {
            task.report().remarks().use(region);
        }
        context.remarks.addTo(task.report().remarks());
    }

    String regionName() {
        Plugin<SourceRegion> region = region();
        return region == null ? "" : region.name();
    }

    private @Nullable Plugin<SourceRegion> region() {
        return context.usesRegions()
                ? task.regionFor(problem.stack(), problem.source().heightM()).chosen()
                : null;
    }
}
