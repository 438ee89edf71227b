package org.slabwave.solver.wires.green;

import java.util.Optional;
import org.slabwave.api.problem.LayerStack;

/**
 * Within one layer the potentials are a function of z + h plus a function of z − h. The first is sampled with z = h, and
 * the second about the middle height. An isotropic half-space has no second, since its direct wave is in closed form.
 */
final class HeightsInLayer implements Heights {
    private final Grid sums;
    private final Grid differences;
    private final double middleM;
    private final double leastRiseM;

    HeightsInLayer(LayerStack stack, TableExtent extent, Scales scales) {
        int layer = extent.layer();
        double lowM = extent.low().zM();
        double highM = extent.high().zM();
        double thicknessM = stack.thicknessM(layer);
        boolean holdsDirectWave = !stack.medium(layer).isIsotropic();
        middleM = (lowM + highM) / 2;
        leastRiseM = holdsDirectWave ? 0 : 2 * extent.clearanceM(stack);
        sums = Grid.of(2 * lowM, 2 * highM, sumM -> {
            double distanceM = Math.max(0, Math.min(sumM - 2 * stack.bottomM(layer), 2 * stack.topM(layer) - sumM));
            return scales.heightStepM(layer, distanceM, distanceM);
        });
        differences = Grid.of(0, holdsDirectWave || Double.isFinite(thicknessM) ? highM - lowM : 0, riseM -> {
            double distanceM = holdsDirectWave ? riseM : Math.min(Double.MAX_VALUE, 2 * thicknessM - riseM);
            return scales.heightStepM(layer, distanceM, distanceM);
        });
    }

    private boolean hasDifferences() {
        return differences.size() > 1;
    }

    @Override
    public int rows() {
        return sums.size() + (hasDifferences() ? differences.size() : 0);
    }

    @Override
    public double upperM(int row) {
        return row < sums.size() ? sums.node(row) / 2 : middleM + differences.node(row - sums.size()) / 2;
    }

    @Override
    public double lowerM(int row) {
        return row < sums.size() ? sums.node(row) / 2 : middleM - differences.node(row - sums.size()) / 2;
    }

    @Override
    public Optional<Ranges> rangesOf(int row) {
        return Optional.of(new Ranges(0, Double.POSITIVE_INFINITY));
    }

    @Override
    public double leastRiseM() {
        return leastRiseM;
    }

    @Override
    public void finish(KernelTable table) {
        if (hasDifferences()) {
            // The rows of z + h already hold the other function's value at z = h.
            table.subtractFromRest(sums.size());
        }
    }

    @Override
    public void addTo(Potentials sum, KernelTable table, double upperM, double lowerM, boolean withVertical) {
        sums.locate(upperM + lowerM, sum.first);
        table.addTo(sum, 0, sum.first, 1, withVertical);
        if (hasDifferences() && upperM != lowerM) {
            differences.locate(upperM - lowerM, sum.second);
            table.addTo(sum, sums.size(), sum.second, 1, withVertical);
        }
    }
}
