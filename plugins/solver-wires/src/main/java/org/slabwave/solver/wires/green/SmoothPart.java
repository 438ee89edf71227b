package org.slabwave.solver.wires.green;

import java.util.List;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.solver.SolverContext;

/**
 * What is left of the potentials between two layers once the singular terms are taken out, in a table.
 *
 * <p>Within one layer it is a function of range and z + h, plus one of range and z − h. Between layers it depends on
 * range, z and h.
 */
final class SmoothPart {
    /** The waves that are sampled at once, and the rows that one task fills. */
    private static final int WAVES_AT_ONCE = 1024;

    private static final int ROWS_AT_ONCE = 32;

    /** Detail under this share of the finest scale is smoothed away. */
    private static final double BLUR = 0.1;

    private static final double SPECTRUM_COST = 5;
    private static final double BESSEL_COST = 10;

    private final LayerStack stack;
    private final int upper;
    private final int lower;
    private final List<Image> images;
    private final Scales scales;
    private final Grid ranges;

    /** The grids of z + h and z − h, or of z and h. */
    private final Grid first;

    private final Grid second;
    private final double middleM;
    private final SommerfeldPath path;

    SmoothPart(LayerStack stack, Extent above, Extent below, List<Image> images, Scales scales, SolverContext context) {
        this.stack = stack;
        this.images = images;
        this.scales = scales;
        upper = above.layer();
        lower = below.layer();
        double lowM = above.low().zM();
        double highM = above.high().zM();
        double bottomM = stack.bottomM(upper);
        middleM = (lowM + highM) / 2;
        double clearanceM = clearanceM(above) + clearanceM(below);
        boolean holdsSource = upper == lower && !stack.medium(upper).isIsotropic();
        if (upper == lower) {
            first = Grid.of(2 * lowM, 2 * highM, sumM -> {
                double distanceM = Math.max(0, Math.min(sumM - 2 * bottomM, 2 * stack.topM(upper) - sumM));
                return scales.heightStepM(upper, distanceM, distanceM);
            });
            double thicknessM = stack.thicknessM(upper);
            second = Grid.of(0, holdsSource || Double.isFinite(thicknessM) ? highM - lowM : 0, riseM -> {
                double distanceM = holdsSource ? riseM : Math.min(Double.MAX_VALUE, 2 * thicknessM - riseM);
                return scales.heightStepM(upper, distanceM, distanceM);
            });
        } else {
            first = Grid.of(
                    lowM, highM, z -> scales.heightStepM(upper, z - below.high().zM(), z - bottomM));
            second = Grid.of(
                    below.low().zM(),
                    below.high().zM(),
                    h -> scales.heightStepM(lower, lowM - h, stack.topM(lower) - h));
        }
        double riseM = (holdsSource
                        ? 0
                        : upper == lower
                                ? clearanceM
                                : Math.max(0, lowM - below.high().zM()))
                * leastStretch();
        ranges = Grid.of(
                above.leastRangeM(below),
                above.greatestRangeM(below),
                rangeM -> scales.rangeStepM(rangeM, riseM, upper, lower, clearanceM));
        // A high antenna's echo turns quickly with λ even near zero, as e^(iλ²ζ/2k).
        double k = scales.leastWavenumberPerM();
        double tallestM = Math.abs(highM)
                + Math.abs(below.low().zM())
                + Math.abs(below.high().zM())
                + 2 * stack.coverHeightM();
        double firstPanelPerM = Math.min(k / 2, 4 * Math.sqrt(k / tallestM));
        path = new SommerfeldPath(
                context.spectrum(stack, inside(lower, below.low().zM())),
                ranges,
                Math.max(riseM, BLUR * scales.finestM()),
                firstPanelPerM);
    }

    private double clearanceM(Extent extent) {
        int layer = extent.layer();
        return Math.max(
                0,
                Math.min(
                        extent.low().zM() - stack.bottomM(layer),
                        stack.topM(layer) - extent.high().zM()));
    }

    /** A stretched height can decay more slowly than the plain one. */
    private double leastStretch() {
        double least = 1;
        for (int layer = upper; layer <= lower; layer++) {
            least = Math.min(least, Images.stretch(stack.medium(layer)).getReal());
        }
        return least;
    }

    /** A point on an interface belongs to the layer above, so one at the top of its layer is moved just under it. */
    private double inside(int layer, double heightM) {
        return Math.max(stack.bottomM(layer), Math.min(heightM, stack.topM(layer) - 2 * LayerStack.INTERFACE_WIDTH_M));
    }

    private int rowCount() {
        if (upper != lower) {
            return first.size() * second.size();
        }
        return first.size() + (second.size() > 1 ? second.size() : 0);
    }

    private double upperM(int row) {
        if (upper != lower) {
            return inside(upper, first.node(row / second.size()));
        }
        return inside(upper, row < first.size() ? first.node(row) / 2 : middleM + second.node(row - first.size()) / 2);
    }

    private double lowerM(int row) {
        if (upper != lower) {
            return inside(lower, second.node(row % second.size()));
        }
        return inside(lower, row < first.size() ? first.node(row) / 2 : middleM - second.node(row - first.size()) / 2);
    }

    /** The number of points in the table. */
    double points() {
        return (double) rowCount() * ranges.size();
    }

    /** The time that the table takes, in units of one wave at one point. Spectra and Bessel functions cost more. */
    double work() {
        return (points() + SPECTRUM_COST * stack.size() * rowCount() + BESSEL_COST * ranges.size()) * path.size();
    }

    Table tabulate(SolverContext context) {
        int rows = rowCount();
        Table table = new Table(rows, ranges.size());
        for (int wave = 0; wave < path.size(); wave += WAVES_AT_ONCE) {
            int from = wave;
            int to = Math.min(path.size(), wave + WAVES_AT_ONCE);
            ComplexArray[] weights = new ComplexArray[ranges.size()];
            for (int range = 0; range < weights.length; range++) {
                weights[range] = path.weights(range, from, to);
            }
            context.forEachInParallel((rows + ROWS_AT_ONCE - 1) / ROWS_AT_ONCE, task -> {
                SmoothSpectra spectra = new SmoothSpectra(stack, upper, lower, images, scales, path, from, to);
                for (int row = task * ROWS_AT_ONCE; row < Math.min(rows, (task + 1) * ROWS_AT_ONCE); row++) {
                    double[] values = spectra.at(upperM(row), context.spectrum(stack, lowerM(row)));
                    for (int range = 0; range < weights.length; range++) {
                        table.integrate(row, range, weights[range], values, spectra.waves());
                    }
                }
            });
        }
        if (upper == lower && rows > first.size()) {
            // The rows of z + h already hold the other function's value at z = h.
            table.subtractFromRest(first.size());
        }
        return table;
    }

    void addTo(Potentials sum, Table table, double rangeM, double upperM, double lowerM, boolean withVertical) {
        ranges.locate(rangeM, sum.range);
        if (upper == lower) {
            first.locate(upperM + lowerM, sum.first);
            table.addTo(sum, 0, sum.first, 1, withVertical);
            if (second.size() > 1 && upperM != lowerM) {
                second.locate(upperM - lowerM, sum.second);
                table.addTo(sum, first.size(), sum.second, 1, withVertical);
            }
            return;
        }
        first.locate(upperM, sum.first);
        second.locate(lowerM, sum.second);
        for (int n = 0; n < sum.first.count; n++) {
            table.addTo(sum, (sum.first.start + n) * second.size(), sum.second, sum.first.weights[n], withVertical);
        }
    }
}
