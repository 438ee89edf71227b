package org.slabwave.composer.internal.problem;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.slabwave.api.Acceptance;
import org.slabwave.api.antenna.AntennaFieldSolver;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.scenario.FieldQuantity;
import org.slabwave.api.solver.Diagnostic;
import org.slabwave.api.solver.FieldBlock;
import org.slabwave.api.solver.FieldSolver;
import org.slabwave.api.solver.Solution;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.composer.internal.guard.CheckedBlock;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.registry.Plugin;
import org.slabwave.composer.internal.superposition.Currents;
import org.slabwave.composer.internal.superposition.DipoleSolver;
import org.slabwave.composer.internal.superposition.DipoleSum;
import org.slabwave.composer.internal.superposition.ScaledField;

/** Passes problems whose source is an antenna to field solvers, each in the form that it can take. */
final class AntennaFields {
    private final ProblemTask task;
    private final AntennaSolution solution;
    private final Currents currents;

    /** One way for a solver to answer. */
    private record Method(Acceptance acceptance, Supplier<Solution> work) {}

    AntennaFields(ProblemTask task, AntennaSolution solution, Problem problem) {
        this.task = task;
        this.solution = solution;
        currents = new Currents(solution.elements(), problem);
    }

    AntennaSolution solution() {
        return solution;
    }

    Acceptance accepts(Plugin<FieldSolver> solver, Problem problem, ProblemContext context) {
        return new Context(context, true).method(solver, problem).acceptance();
    }

    Solution solve(Plugin<FieldSolver> solver, Problem problem, ProblemContext context) {
        return new Context(context, true).solveBy(solver, problem);
    }

    /** Only a solver that takes the whole antenna has diagnostics here. Any other's would describe just one dipole. */
    List<Diagnostic> diagnostics(Plugin<FieldSolver> solver, Problem problem, ProblemContext context) {
        return solver.service() instanceof AntennaFieldSolver
                ? solve(solver, problem, context).diagnostics()
                : List.of(currents.describe());
    }

    /** Twice the currents' error: their sum need not be more accurate than they are. */
    double allowedError() {
        return 2 * (solution.error() + currents.goal());
    }

    /** As {@link CheckedBlock#check}, and it adds the currents' error. */
    int check(CheckedBlock checked, boolean promisesTolerance) {
        FieldBlock block = checked.fields();
        for (int point = 0; point < block.size(); point++) {
            if (currents.extent().touches(block, point)) {
                checked.declineAsOnSource(point, Currents.ON_WIRE);
            }
        }
        int faulty = checked.check(promisesTolerance ? allowedError() - solution.error() : Double.POSITIVE_INFINITY);
        for (int point = 0; point < block.size(); point++) {
            block.setError(point, block.error(point) + solution.error());
        }
        return faulty;
    }

    /** A context in which every sub-problem's source is the antenna. */
    private final class Context implements SolverContext {
        private final ProblemContext dipoles;
        // A scaled field is built from another solver's field, which must not itself be scaled.
        private final boolean mayScale;

        Context(ProblemContext dipoles, boolean mayScale) {
            this.dipoles = dipoles;
            this.mayScale = mayScale;
        }

        Method method(Plugin<FieldSolver> solver, Problem problem) {
            if (solver.service() instanceof AntennaFieldSolver whole) {
                return new Method(
                        PluginFailure.returned(whole.accepts(problem, currents.elements(), this), "accepts()"),
                        () -> whole.solve(problem, currents.elements(), this));
            }
            DipoleSolver single = new DipoleSolver(solver, dipoles);
            DipoleSum sum = new DipoleSum(currents, problem, single);
            Acceptance summed = sum.accepts();
            if (summed.isAccepted() || !mayScale) {
                return new Method(summed, sum::solve);
            }
            ScaledField scaled = new ScaledField(currents, problem, single, new Context(dipoles, false));
            return new Method(
                    scaled.accepts()
                            .and(
                                    task.scenario().quantity() == FieldQuantity.EZ,
                                    "gives only the component z for this antenna"),
                    scaled::solve);
        }

        Solution solveBy(Plugin<FieldSolver> solver, Problem problem) {
            return GuardedSolution.of(
                    task, solver, () -> method(solver, problem).work().get());
        }

        private Choice<FieldSolver> solverFor(Problem subProblem) {
            return dipoles.solverThat(solver -> method(solver, subProblem).acceptance());
        }

        @Override
        public Acceptance solverAccepts(Problem subProblem) {
            return solverFor(subProblem).acceptance();
        }

        @Override
        public Solution solve(Problem subProblem) {
            return solveBy(dipoles.use(solverFor(subProblem)), subProblem);
        }

        @Override
        public Acceptance regionAccepts(LayerStack stack, double sourceHeightM) {
            return dipoles.regionAccepts(stack, sourceHeightM);
        }

        @Override
        public Spectrum spectrum(LayerStack stack, double sourceHeightM) {
            return dipoles.spectrum(stack, sourceHeightM);
        }

        @Override
        public void forEachInParallel(int count, IntConsumer work) {
            dipoles.forEachInParallel(count, work);
        }

        @Override
        public void checkCancelled() {
            dipoles.checkCancelled();
        }

        @Override
        public void progress(double fractionDone) {
            dipoles.progress(fractionDone);
        }

        @Override
        public void warn(String warning) {
            dipoles.warn(warning);
        }
    }
}
