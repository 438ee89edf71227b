package org.slabwave.measurements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.slabwave.measurements.internal.noise.Layout;

/**
 * The ways in which measured points may be neighbours. The noise may be shared by all the points near a place, or only by
 * those of one frequency and source height, or of one receiver height too. Its correlation may fall off over so many
 * metres, or over a share of the distance from the source. The residuals decide among these.
 */
final class NoiseLayouts {
    private NoiseLayouts() {}

    /** The layouts of the points that have a prediction. */
    static List<Layout> of(Residuals residuals) {
        Measurements measured = residuals.measurements();
        int[] points = residuals.answered();
        double[][] inMetres = Arrays.stream(points)
                .mapToObj(point -> new double[] {measured.xM(point), measured.yM(point), measured.heightM(point)})
                .toArray(double[][]::new);
        double[][] relative =
                Arrays.stream(inMetres).map(NoiseLayouts::relative).toArray(double[][]::new);
        List<IntFunction<List<Double>>> groupings = List.of(
                point -> List.of(),
                point -> List.of(residuals.frequencyHz(point), residuals.sourceHeightM(point)),
                point ->
                        List.of(residuals.frequencyHz(point), residuals.sourceHeightM(point), measured.heightM(point)));
        List<Layout> layouts = new ArrayList<>();
        int[] previous = {};
        for (IntFunction<List<Double>> grouping : groupings) {
            int[] groups = numbered(points, grouping);
            if (!Arrays.equals(groups, previous)) {
                layouts.add(new Layout(inMetres, groups));
                layouts.add(new Layout(relative, groups));
            }
            previous = groups;
        }
        return layouts;
    }

    /** The direction from the source's foot, and the logarithm of the distance. */
    private static double[] relative(double[] placeM) {
        double distanceM = Math.hypot(Math.hypot(placeM[0], placeM[1]), placeM[2]);
        double scaleM = distanceM > 0 ? distanceM : 1;
        return new double[] {placeM[0] / scaleM, placeM[1] / scaleM, placeM[2] / scaleM, Math.log(scaleM)};
    }

    private static int[] numbered(int[] points, IntFunction<List<Double>> grouping) {
        Map<List<Double>, Integer> numbers = new HashMap<>();
        return Arrays.stream(points)
                .map(point -> numbers.computeIfAbsent(grouping.apply(point), unused -> numbers.size()))
                .toArray();
    }
}
