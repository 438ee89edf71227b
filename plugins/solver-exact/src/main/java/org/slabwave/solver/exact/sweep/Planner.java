package org.slabwave.solver.exact.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Queue;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.problem.Problem;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.exact.integral.PointSolver;

/**
 * Covers the receivers with patches wherever that is cheaper than solving each, splitting a patch until its fit meets the
 * tolerance. The plan depends on the problem alone, so results do not depend on threads or blocks.
 */
final class Planner {
    // Interpolate only with at least this many receivers per interpolation node. That bounds the work lost if no fit
    // holds.
    private static final double RECEIVERS_PER_NODE = 1.5;

    private static final int TOO_FEW_TO_PLAN = 2;
    private static final double SPLIT_RANGE_RATIO = 10;
    private static final double WIDEST_RANGE_RATIO = 10.5;
    private static final int NODES_PER_ROUND = 16_384;

    // About 50 MB. Receivers that would need more are solved one by one.
    private static final long MOST_COEFFICIENTS = 6_000_000;

    private record Task(Rectangle rectangle, ReceiverGroup group, PatchFit fit) {}

    private final Problem problem;
    private final PointSolver solver;
    private final CommonPhase commonPhase;
    private final SolverContext context;
    private final Queue<Task> waiting = new ArrayDeque<>();
    private long coefficientsKept;
    private double receiversSettled;

    Planner(Problem problem, PointSolver solver, CommonPhase commonPhase, SolverContext context) {
        this.problem = problem;
        this.solver = solver;
        this.commonPhase = commonPhase;
        this.context = context;
    }

    Rectangle plan() {
        Rectangle root = new Rectangle();
        if (problem.receivers().count() > TOO_FEW_TO_PLAN) {
            consider(root, ReceiverGroup.of(problem.receivers()));
        }
        while (!waiting.isEmpty() && coefficientsKept < MOST_COEFFICIENTS) {
            List<Task> round = nextRound();
            solveNodes(round);
            fitAndJudge(round);
            context.progress(
                    Math.min(1, receiversSettled / (double) problem.receivers().count()));
        }
        return root;
    }

    /** Splits a rectangle for any reason that is known without solving, and then queues a patch if that is cheaper. */
    private void consider(Rectangle rectangle, ReceiverGroup group) {
        if (group.count() <= TOO_FEW_TO_PLAN) {
            return;
        }
        LayerStack stack = problem.stack();
        int highLayer = stack.layerAt(group.max(Coordinate.HEIGHT));
        int lowLayer = stack.layerAt(group.min(Coordinate.HEIGHT));
        double nearestM = group.min(Coordinate.RANGE);
        double farthestM = group.max(Coordinate.RANGE);
        if (highLayer != lowLayer) {
            split(
                    rectangle,
                    group,
                    Coordinate.HEIGHT,
                    stack.bottomM((highLayer + lowLayer) / 2) - LayerStack.INTERFACE_WIDTH_M);
        } else if (farthestM > WIDEST_RANGE_RATIO * nearestM) {
            split(rectangle, group, Coordinate.RANGE, farthestM / SPLIT_RANGE_RATIO);
        } else if (isBetterOneByOne(group, Coordinate.HEIGHT)) {
            halve(rectangle, group, Coordinate.HEIGHT);
        } else if (isBetterOneByOne(group, Coordinate.RANGE)) {
            halve(rectangle, group, Coordinate.RANGE);
        } else {
            queueIfCheaper(rectangle, group);
        }
    }

    private void queueIfCheaper(Rectangle rectangle, ReceiverGroup group) {
        PatchFit fit = new PatchFit(group, solver.dipole());
        if (group.count() < RECEIVERS_PER_NODE * fit.nodeCount()) {
            return;
        }
        OptionalDouble divideAtM = BoundWaves.divideAtM(solver.spectrum(), group);
        if (divideAtM.isPresent()) {
            split(rectangle, group, Coordinate.HEIGHT, divideAtM.getAsDouble());
        } else {
            waiting.add(new Task(rectangle, group, fit));
        }
    }

    private static boolean isBetterOneByOne(ReceiverGroup group, Coordinate coordinate) {
        return group.min(coordinate) < group.max(coordinate) && group.hasFewValues(coordinate, ChebyshevAxis.NODES);
    }

    private void halve(Rectangle rectangle, ReceiverGroup group, Coordinate coordinate) {
        double min = group.min(coordinate);
        double centre = new ChebyshevAxis(group, coordinate).centre();
        split(rectangle, group, coordinate, centre > min ? Math.min(centre, group.max(coordinate)) : Math.nextUp(min));
    }

    private void split(Rectangle rectangle, ReceiverGroup group, Coordinate coordinate, double at) {
        // Only ranges of zero end here. A map's ranges are sampled, which cannot tell zero from tiny.
        if (coordinate == Coordinate.RANGE && at < LayerStack.INTERFACE_WIDTH_M) {
            return;
        }
        List<Rectangle> rectangles = rectangle.fork(coordinate, at);
        List<ReceiverGroup> groups = group.split(coordinate, at);
        consider(rectangles.get(0), groups.get(0));
        consider(rectangles.get(1), groups.get(1));
    }

    private List<Task> nextRound() {
        List<Task> round = new ArrayList<>();
        for (int nodes = 0; nodes < NODES_PER_ROUND && !waiting.isEmpty(); ) {
            Task task = waiting.remove();
            round.add(task);
            nodes += task.fit().nodeCount();
        }
        return round;
    }

    private void solveNodes(List<Task> round) {
        context.forEachInParallel(round.size() * ChebyshevAxis.NODES, number -> {
            PatchFit fit = round.get(number / ChebyshevAxis.NODES).fit();
            int column = number % ChebyshevAxis.NODES;
            if (column < fit.ranges.size) {
                fit.solveColumn(column, solver, problem.tolerance());
            }
        });
    }

    private void fitAndJudge(List<Task> round) {
        PatchFit.Verdict[] verdicts = new PatchFit.Verdict[round.size()];
        context.forEachInParallel(
                round.size(), n -> verdicts[n] = round.get(n).fit().fit(commonPhase, problem.tolerance()));
        for (int n = 0; n < round.size(); n++) {
            judge(round.get(n), verdicts[n]);
        }
    }

    private void judge(Task task, PatchFit.Verdict verdict) {
        Coordinate splitAlong = verdict.splitAlong();
        // With too few receivers to fit two halves, keep the patch: it may still be accurate away from the nulls.
        if (splitAlong != null
                && task.group().count() >= 2 * RECEIVERS_PER_NODE * task.fit().nodeCount()) {
            halve(task.rectangle(), task.group(), splitAlong);
        } else {
            task.rectangle().cover(verdict.patch());
            coefficientsKept += (long) verdict.patch().coefficients.length * verdict.patch().coefficients[0].length;
            receiversSettled += task.group().count();
        }
    }
}
