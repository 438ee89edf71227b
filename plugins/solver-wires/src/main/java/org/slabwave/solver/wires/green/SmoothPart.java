package org.slabwave.solver.wires.green;

import java.util.List;
import org.slabwave.api.problem.LayerStack;
import org.slabwave.api.region.ComplexArray;
import org.slabwave.api.region.Spectrum;
import org.slabwave.api.solver.SolverContext;

/**
 * What is left of the potentials between two layers once the singular terms are taken out, and how to tabulate it.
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

    private final Heights heights;
    private final SommerfeldPath path;

    SmoothPart(
            LayerStack stack,
            LayerWires top,
            LayerWires bottom,
            List<Image> images,
            Scales scales,
            SolverContext context) {
        this.stack = stack;
        this.images = images;
        this.scales = scales;
        TableExtent above = top.extent();
        TableExtent below = bottom.extent();
        upper = above.layer();
        lower = below.layer();
        heights = upper == lower
                ? new HeightsInLayer(stack, above, scales)
                : new HeightsAcross(stack, top, bottom, scales);
        double clearanceM = above.clearanceM(stack) + below.clearanceM(stack);
        double riseM = heights.leastRiseM() * leastStretch();
        ranges = Grid.of(
                above.leastRangeM(below),
                above.greatestRangeM(below),
                rangeM -> scales.rangeStepM(rangeM, riseM, upper, lower, clearanceM));
        // A high antenna's echo turns quickly with λ even near zero, as e^(iλ²ζ/2k).
        double k = scales.leastWavenumberPerM();
        double tallestM = Math.abs(above.high().zM())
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

    /** A stretched height can decay more slowly than the plain one. */
    private double leastStretch() {
        double least = 1;
        for (int layer = upper; layer <= lower; layer++) {
            least = Math.min(least, Images.stretch(stack.medium(layer)).getReal());
        }
        return least;
    }

    /** The number of points in the table. */
    double points() {
        return (double) heights.rows() * ranges.size();
    }

    /** The time that the table takes, in units of one wave at one point. Spectra and Bessel functions cost more. */
    double work() {
        return (points() + SPECTRUM_COST * stack.size() * heights.rows() + BESSEL_COST * ranges.size()) * path.size();
    }

    KernelTable tabulate(SolverContext context) {
        int rows = heights.rows();
        KernelTable table = new KernelTable(rows, ranges.size());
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
                    fill(table, row, spectra, weights, context);
                }
            });
        }
        heights.finish(table);
        return table;
    }

    /** Adds a run of waves to a row, at the ranges that pairs of points near its heights can have. */
    private void fill(
            KernelTable table, int row, SmoothSpectra spectra, ComplexArray[] weights, SolverContext context) {
        Heights.Ranges used = heights.rangesOf(row).orElse(null);
        if (used == null) {
            return;
        }
        Spectrum spectrum = context.spectrum(stack, inside(lower, heights.lowerM(row)));
        double[] values = spectra.at(inside(upper, heights.upperM(row)), spectrum);
        for (int range = 0; range < weights.length; range++) {
            if (ranges.reachUp(range) >= used.leastM() && ranges.reachDown(range) <= used.greatestM()) {
                table.integrate(row, range, weights[range], values, spectra.waves());
            }
        }
    }

    void addTo(Potentials sum, KernelTable table, double rangeM, double upperM, double lowerM, boolean withVertical) {
        ranges.locate(rangeM, sum.range);
        heights.addTo(sum, table, upperM, lowerM, withVertical);
    }

    /** A point on an interface belongs to the layer above, so one at the top of its layer is moved just under it. */
    private double inside(int layer, double heightM) {
        return Math.max(stack.bottomM(layer), Math.min(heightM, stack.topM(layer) - 2 * LayerStack.INTERFACE_WIDTH_M));
    }
}
