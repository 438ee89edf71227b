package org.slabwave.composer.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabwave.api.problem.Dipole;
import org.slabwave.api.problem.Earth;
import org.slabwave.api.problem.FieldPart;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.composer.internal.registry.Plugin;

/** What to do about a refused problem. Each suggestion has been put to the solvers or regions, and accepted. */
final class Alternatives {
    private final ProblemTask task;
    private final Problem problem;
    private final Map<String, Problem> simplerProblems = new LinkedHashMap<>();

    Alternatives(ProblemTask task, Problem problem) {
        this.task = task;
        this.problem = problem;
        Dipole source = problem.source();
        if (!source.isVerticalElectric()) {
            add(
                    "use a vertical electric dipole",
                    problem.toBuilder().source(Dipole.verticalElectric(source.heightM())));
        }
        if (problem.part() != FieldPart.TOTAL) {
            add("ask for the total field", problem.toBuilder().part(FieldPart.TOTAL));
        }
        if (!problem.earth().isFlat()) {
            add("use a flat earth", problem.toBuilder().earth(Earth.FLAT));
        }
        if (problem.terrain().isPresent()) {
            add("leave out the terrain", problem.toBuilder().terrain(null));
        }
        if (!problem.path().isEmpty()) {
            add("use the same layers all the way", problem.toBuilder().stack(problem.stack()));
        }
    }

    private void add(String change, Problem.Builder simpler) {
        simplerProblems.put(change, simpler.build());
    }

    static boolean anyRegionAccepts(ProblemTask task, LayerStack stack, double sourceHeightM) {
        return task.job().services().regions().stream()
                .anyMatch(region -> Response.ask(task, region, service -> service.accepts(stack, sourceHeightM))
                        .accepts());
    }

    boolean acceptsSimplerProblem(Plugin<FieldSolver> solver) {
        return simplerProblems.values().stream().anyMatch(simpler -> accepts(solver, simpler));
    }

    String advice() {
        List<String> changes = new ArrayList<>();
        List<Plugin<FieldSolver>> solvers = task.job().services().solvers();
        solvers.stream()
                .filter(solver -> !isEligible(solver) && accepts(solver, problem))
                .findFirst()
                .ifPresent(solver -> changes.add("name the solver '" + solver.name() + "'"));
        if (isNamedRegionInTheWay()) {
            changes.add("leave the region unnamed");
        }
        simplerProblems.forEach((change, simpler) -> {
            if (solvers.stream().anyMatch(solver -> isEligible(solver) && accepts(solver, simpler))) {
                changes.add(change);
            }
        });
        return changes.isEmpty()
                ? "Change the scenario to meet that, or install a plugin that handles it"
                : "To get an answer, " + String.join(", or ", changes);
    }

    private boolean isNamedRegionInTheWay() {
        double heightM = problem.source().heightM();
        return task.scenario().region().isPresent()
                && task.regionFor(problem.stack(), heightM).chosen() == null
                && anyRegionAccepts(task, problem.stack(), heightM);
    }

    /** Whether the scenario, as it is, lets the host choose this solver. */
    private boolean isEligible(Plugin<FieldSolver> solver) {
        return task.scenario()
                .solver()
                .map(solver.name()::equals)
                .orElse(!solver.info().isChosenByNameOnly());
    }

    private boolean accepts(Plugin<FieldSolver> solver, Problem offered) {
        return Response.ask(task, solver, service -> task.offer(solver, offered, new ProblemContext(task, false)))
                .accepts();
    }
}
