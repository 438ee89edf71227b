package org.slabwave.composer.internal.problem;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.NumberText;
import org.slabwave.api.antenna.Antenna;
import org.slabwave.api.antenna.AntennaSolution;
import org.slabwave.api.antenna.AntennaSolver;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Terrain;
import org.slabwave.api.scenario.Scenario;
import org.slabwave.api.scenario.Section;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.composer.internal.guard.CheckedAntenna;
import org.slabwave.composer.internal.guard.PluginFailure;
import org.slabwave.composer.internal.job.Remarks;
import org.slabwave.composer.internal.registry.Plugin;

/** Has the best antenna solver that accepts find the currents of one problem's antenna. */
public final class AntennaCall {
    /** A change of layers within this many wavelengths of the wires affects the antenna. */
    private static final double REACH_WAVELENGTHS = 0.5;
    /** Ground whose elevation varies by less than this many wavelengths counts as level. */
    private static final double LEVEL_WAVELENGTHS = 0.05;

    /** A solution at the source's power, if it has one and the antenna accepts any. */
    public record Solved(Antenna antenna, LayerStack stack, String solver, AntennaSolution solution) {}

    private record Question(Antenna antenna, LayerStack stack, Optional<String> region) {}

    private record Answer(AntennaSolution solution, Remarks remarks) {}

    private AntennaCall() {}

    /** The scenario's antenna at the task's height. */
    public static Antenna antennaOf(ProblemTask task) {
        return task.scenario().source().antenna().orElseThrow().raised(task.sourceHeightM());
    }

    /** If it gives null, there is a refusal. */
    public static @Nullable Solved solve(ProblemTask task) {
        task.job().checkCancelled();
        try {
            return solve(task, antennaOf(task), task.scenario().site().at(task.frequencyHz(), task::medium));
        } catch (IllegalArgumentException refused) {
            task.refuse(String.valueOf(refused.getMessage()));
        } catch (PluginFailure failure) {
            task.refuse(failure);
        }
        return null;
    }

    private static @Nullable Solved solve(ProblemTask task, Antenna antenna, LayerStack stack) {
        Remarks remarks = task.report().remarks();
        Choice<AntennaSolver> choice = new Choice<>(
                        "antenna solver",
                        task.job().services().antennaSolvers(),
                        Optional.empty(),
                        solver -> Response.ask(
                                task, solver, service -> service.accepts(antenna, stack, contextFor(task))))
                .warnOfFailures(remarks);
        Plugin<AntennaSolver> solver = choice.chosen();
        if (solver == null) {
            task.refuse(choice, choice.message());
            return null;
        }
        Question question = new Question(antenna, stack, task.scenario().region());
        Answer answer = task.job().memo().get(question, Answer.class, () -> ask(task, solver, question));
        answer.remarks().addTo(remarks);
        warnOfNearbyChanges(task, antenna, stack);
        AntennaSolution solution = answer.solution();
        OptionalDouble powerW = task.scenario().source().powerW();
        return new Solved(
                antenna,
                stack,
                solver.name(),
                powerW.isPresent() && solution.inputPowerW() > 0
                        ? solution.withInputPower(powerW.getAsDouble())
                        : solution);
    }

    /** For work on a task's antenna that warns of nothing. */
    public static SolverContext contextFor(ProblemTask task) {
        return new ProblemContext(task, false);
    }

    private static Answer ask(ProblemTask task, Plugin<AntennaSolver> solver, Question question) {
        ProblemContext context = new ProblemContext(task, false);
        context.remarks.use(solver);
        AntennaSolution solution;
        try {
            solution = PluginFailure.returned(
                    solver.service().solve(question.antenna(), question.stack(), context), "solve()");
        } catch (IllegalArgumentException noSolution) {
            // By the contract, its message is for the user.
            throw new IllegalArgumentException(solver.name() + ": " + noSolution.getMessage(), noSolution);
        } catch (Throwable thrown) {
            throw task.blame(solver, thrown);
        }
        CheckedAntenna.require(solver, question.antenna(), question.stack(), solution);
        return new Answer(solution, context.remarks);
    }

    private static void warnOfNearbyChanges(ProblemTask task, Antenna antenna, LayerStack stack) {
        double wavelengthM = 2 * Math.PI / stack.wavenumberPerM();
        double reachM = REACH_WAVELENGTHS * wavelengthM
                + antenna.wires().stream()
                        .flatMap(wire -> Stream.of(wire.from(), wire.to()))
                        .mapToDouble(end -> Math.hypot(end.xM(), end.yM()))
                        .max()
                        .orElseThrow();
        Scenario scenario = task.scenario();
        double startM = 0;
        for (Section section : scenario.path()) {
            if (startM < reachM && !section.site().equals(scenario.site())) {
                task.report()
                        .remarks()
                        .warn(
                                "the path changes at " + NumberText.length(startM)
                                        + ", within half a wavelength of the antenna's wires. Its currents are those for the first section's layers everywhere");
                break;
            }
            startM += section.lengthM();
        }
        if (scenario.terrain()
                .filter(terrain -> reliefM(terrain, reachM) > LEVEL_WAVELENGTHS * wavelengthM)
                .isPresent()) {
            task.report()
                    .remarks()
                    .warn(
                            "the ground is not level within half a wavelength of the antenna's wires. Its currents are those for level ground");
        }
    }

    private static double reliefM(Terrain terrain, double withinM) {
        return IntStream.range(0, terrain.size())
                .mapToDouble(point -> Math.min(terrain.distanceM(point), withinM))
                .map(distanceM -> Math.abs(terrain.elevationAtM(distanceM) - terrain.elevationM(0)))
                .max()
                .orElseThrow();
    }
}
