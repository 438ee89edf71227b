package org.slabwave.composer.internal.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabwave.api.problem.Feature;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.SourceRegion;
import org.slabwave.api.solver.FieldSolver;

/** The message for a problem that no solver accepts: the cause, then what to do, then the other reasons. */
final class RefusalMessage {
    private static final String LACKS_FEATURE = "does not handle ";

    private final ProblemTask task;
    private final Problem problem;
    private final Choice<FieldSolver> solvers;
    private final Choice<SourceRegion> regions;
    private final Alternatives alternatives;

    private RefusalMessage(ProblemTask task, Problem problem, Choice<FieldSolver> solvers) {
        this.task = task;
        this.problem = problem;
        this.solvers = solvers;
        regions = task.regionFor(problem.stack(), problem.source().heightM());
        alternatives = new Alternatives(task, problem);
    }

    static String of(ProblemTask task, Problem problem, Choice<FieldSolver> none) {
        if (none.declined().isEmpty()) {
            return none.message();
        }
        return UnusableMedia.find(task, problem).orElseGet(() -> new RefusalMessage(task, problem, none).text());
    }

    private String text() {
        List<Response<FieldSolver>> others = new ArrayList<>(solvers.declined());
        Optional<Response<FieldSolver>> nearest = nearest();
        String cause;
        if (nearest.isEmpty()) {
            cause = "no solver accepts " + features();
        } else if (blamesRegions(nearest.get())) {
            cause = regionsCause();
            others.removeIf(this::blamesRegions);
        } else {
            others.remove(nearest.get());
            cause = inWords(nearest.get())
                    + (task.scenario().solver().isPresent() ? "" : "; so no solver accepts this scenario");
        }
        String rest = others.isEmpty() ? "" : ". Other reasons: " + String.join("; ", Choice.reasonsOf(others));
        return cause + ". " + alternatives.advice() + rest;
    }

    /** The solver that came nearest to accepting. Empty if none is made for this kind of problem. */
    private Optional<Response<FieldSolver>> nearest() {
        if (task.scenario().solver().isPresent()) {
            return Optional.of(solvers.declined().get(0));
        }
        // Of equals, min keeps the first, which is the best-ranked.
        return solvers.declined().stream()
                .filter(response -> !response.acceptance().reason().startsWith(LACKS_FEATURE))
                .min(Comparator.comparing((Response<FieldSolver> response) -> response.failure() == null)
                        .thenComparing(response -> !alternatives.acceptsSimplerProblem(response.plugin())));
    }

    private static String inWords(Response<FieldSolver> response) {
        String reason = response.acceptance().reason();
        return response.failure() != null
                ? reason
                : "solver '" + response.plugin().name() + "' declines: " + reason;
    }

    private String features() {
        List<String> words = new ArrayList<>();
        for (Feature feature : problem.features()) {
            Feature[] rest = Stream.of(Feature.values())
                    .filter(other -> other != feature)
                    .toArray(Feature[]::new);
            words.add(problem.acceptIfLimitedTo(rest).reason().replace(LACKS_FEATURE, ""));
        }
        return words.isEmpty() ? "this scenario" : String.join(" together with ", words);
    }

    private boolean blamesRegions(Response<FieldSolver> response) {
        return regions.chosen() == null && response.acceptance().reason().contains(regions.message());
    }

    private String regionsCause() {
        return regions.declined().isEmpty() || task.scenario().region().isPresent()
                ? regions.message()
                : "no region accepts the layers at the source (" + String.join("; ", regions.reasons()) + ")";
    }
}
