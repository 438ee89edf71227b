package org.slabwave.solver.groundwave.path.equation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.slabwave.api.solver.SolverContext;
import org.slabwave.solver.groundwave.path.mesh.SteepRayTaper;
import org.slabwave.solver.groundwave.path.mesh.SurfacePanel;
import org.slabwave.solver.groundwave.path.profile.FieldPoint;
import org.slabwave.solver.groundwave.path.profile.Propagator;
import org.slabwave.solver.groundwave.path.profile.SurfaceProfile;

/**
 * Solves equation (1) by collocation at each panel's Gauss nodes, from the source outwards. The integral over earlier blocks
 * of panels is summed in parallel, but each node's sum on one thread and in one order, so no bit depends on the threads.
 */
final class Collocation {
    private static final int TASKS_PER_BLOCK = 16;

    private final SurfaceField field;
    private final int order;
    private final Propagator propagator;
    private final double sourceClearanceM;
    private final SteepRayTaper taper;
    private final CoverCorrection coverCorrection;
    private final NearIntegral own;
    private final List<SurfaceField.Reader> readers;

    /** For each node of the present block, the right side of equation (1) as far as the earlier blocks give it. */
    private final CorrectedField[] incoming = new CorrectedField[NodeBlock.CAPACITY];

    private Collocation(SurfaceField field) {
        this.field = field;
        order = field.rule().order();
        propagator = field.profile().propagator();
        sourceClearanceM = field.profile().source().clearanceM();
        taper = new SteepRayTaper(propagator, sourceClearanceM);
        coverCorrection = new CoverCorrection(field.profile(), field.rule());
        own = field.newNearIntegral();
        readers = Stream.generate(field::newReader).limit(TASKS_PER_BLOCK).toList();
    }

    /** The field on these panels, each with {@code order} nodes. */
    static SurfaceField solve(
            SurfaceProfile profile,
            List<SurfacePanel> panels,
            int order,
            SolverContext context,
            DoubleConsumer progress) {
        SurfaceField field = new SurfaceField(profile, panels, order);
        Collocation collocation = new Collocation(field);
        for (int first = 0; first < panels.size(); first += field.panelsPerBlock()) {
            int end = Math.min(first + field.panelsPerBlock(), panels.size());
            collocation.solveBlock(first, end, context);
            progress.accept(Math.pow((double) end / panels.size(), 2));
        }
        return field;
    }

    private void solveBlock(int first, int end, SolverContext context) {
        context.forEachInParallel(TASKS_PER_BLOCK, task -> {
            for (int n = task; n < (end - first) * order; n += TASKS_PER_BLOCK) {
                FieldPoint node = field.node(first + n / order, n % order);
                Complex direct = propagator.direct(sourceClearanceM, node).multiply(2 * taper.weight(node.distanceM()));
                incoming[n] = new CorrectedField(direct, Complex.ZERO)
                        .add(readers.get(task).integral(node, 0, first).multiply(-1));
            }
        });
        for (int panel = first; panel < end; panel++) {
            context.checkCancelled();
            solvePanel(first, panel);
        }
    }

    private void solvePanel(int first, int index) {
        SurfacePanel panel = field.panels().get(index);
        Complex factor = propagator.kernelFactor();
        CorrectedField[] sides = new CorrectedField[order];
        Complex[][] matrix = new Complex[order][order];
        Complex[][] loadWeights = new Complex[order][order];
        for (int row = 0; row < order; row++) {
            FieldPoint node = field.node(index, row);
            sides[row] = incoming[(index - first) * order + row].add(
                    readers.get(0).integral(node, first, index).multiply(-1));
            own.computeWeights(panel, node);
            Arrays.setAll(matrix[row], column -> own.fieldWeight(column).multiply(factor));
            Arrays.setAll(loadWeights[row], column -> own.loadWeight(column).multiply(factor));
            matrix[row][row] = matrix[row][row].add(1);
        }
        PanelSystem system = new PanelSystem(matrix);
        Complex[] base = system.solve(row -> sides[row].base());
        Complex[] load = coverCorrection.next(panel, base);
        Complex[] shift = system.solve(row -> IntStream.range(0, order)
                .mapToObj(column -> loadWeights[row][column].multiply(load[column]))
                .reduce(sides[row].shift(), Complex::subtract));
        field.add(new PanelField(base, shift, load));
    }
}
