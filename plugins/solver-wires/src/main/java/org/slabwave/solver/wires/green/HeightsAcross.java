package org.slabwave.solver.wires.green;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slabwave.api.problem.LayerStack;

/** Between two layers the potentials depend on z and h separately. Wires are thin, so most of that table is never read. */
final class HeightsAcross implements Heights {
    /** Spans of height and range are widened by this share, for the rounding of points on the wires. */
    private static final double ROUNDING = 1e-6;

    private final Grid uppers;
    private final Grid lowers;
    private final List<Optional<TableExtent>> nearUppers;
    private final List<Optional<TableExtent>> nearLowers;
    private final double leastRiseM;

    HeightsAcross(LayerStack stack, LayerWires top, LayerWires bottom, Scales scales) {
        TableExtent above = top.extent();
        TableExtent below = bottom.extent();
        leastRiseM = Math.max(0, above.low().zM() - below.high().zM());
        uppers = Grid.of(
                above.low().zM(),
                above.high().zM(),
                z -> scales.heightStepM(above.layer(), z - below.high().zM(), z - stack.bottomM(above.layer())));
        lowers = Grid.of(
                below.low().zM(),
                below.high().zM(),
                h -> scales.heightStepM(below.layer(), above.low().zM() - h, stack.topM(below.layer()) - h));
        nearUppers = nearNodes(uppers, top);
        nearLowers = nearNodes(lowers, bottom);
    }

    /** For each node, the wires that it serves. */
    private static List<Optional<TableExtent>> nearNodes(Grid grid, LayerWires wires) {
        double marginM = ROUNDING * (grid.node(grid.size() - 1) - grid.node(0));
        return IntStream.range(0, grid.size())
                .mapToObj(n ->
                        TableExtent.between(wires.branches(), grid.reachDown(n) - marginM, grid.reachUp(n) + marginM))
                .toList();
    }

    @Override
    public int rows() {
        return uppers.size() * lowers.size();
    }

    @Override
    public double upperM(int row) {
        return uppers.node(row / lowers.size());
    }

    @Override
    public double lowerM(int row) {
        return lowers.node(row % lowers.size());
    }

    @Override
    public Optional<Ranges> rangesOf(int row) {
        return nearUppers
                .get(row / lowers.size())
                .flatMap(above -> nearLowers
                        .get(row % lowers.size())
                        .map(below -> new Ranges(
                                (1 - ROUNDING) * above.leastRangeM(below),
                                (1 + ROUNDING) * above.greatestRangeM(below))));
    }

    @Override
    public double leastRiseM() {
        return leastRiseM;
    }

    @Override
    public void finish(KernelTable table) {}

    @Override
    public void addTo(Potentials sum, KernelTable table, double upperM, double lowerM, boolean withVertical) {
        uppers.locate(upperM, sum.first);
        lowers.locate(lowerM, sum.second);
        for (int n = 0; n < sum.first.count; n++) {
            table.addTo(sum, (sum.first.start + n) * lowers.size(), sum.second, sum.first.weights[n], withVertical);
        }
    }
}
