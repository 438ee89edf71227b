package org.slabwave.pictures.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.api.scenario.Scenario;

/**
 * Chooses the picture that fits a scenario. Its results fill five {@linkplain SweptAxis axes}, of which the picture spans one,
 * for curves, or two, for colours. Each combination of the others is a <em>slice</em>: a curve, or a plot of its own.
 */
public final class PlotAxes {
    public static final int MAX_CURVES = 12;

    /** An axis with more values than this is better shown in colour than as a curve for each. */
    private static final int MAX_SPARSE = 8;

    private static final int MAX_PLOTS = 4;
    private static final int NONE = -1;
    private static final int AXES = 5;
    private static final int RECEIVER_AXES = 3;

    /** The horizontal and vertical axes of a colour plot, most telling first. */
    private static final int[][] PLANES = {
        {0, 1}, {0, 2}, {1, 2}, {0, 4}, {0, 3}, {4, 2}, {1, 4}, {1, 3}, {4, 3}, {3, 2}
    };

    public final Scenario scenario;
    private final List<SweptAxis> sweeps;
    private final int along;
    private final int up;
    private final int[][] shown = new int[AXES][];

    private PlotAxes(Scenario scenario, List<SweptAxis> sweeps, int along, int up, int mostSlices) {
        this.scenario = scenario;
        this.sweeps = sweeps;
        this.along = along;
        this.up = up;
        int[] counts = new int[AXES];
        Arrays.setAll(
                counts, axis -> spans(axis) ? 1 : Math.min(sweeps.get(axis).size(), mostSlices));
        while (Arrays.stream(counts).reduce(1, Math::multiplyExact) > mostSlices) {
            counts[largest(axis -> counts[axis])]--;
        }
        Arrays.setAll(shown, axis -> spread(counts[axis], sweeps.get(axis).size()));
    }

    static PlotAxes fitting(Scenario scenario) {
        List<SweptAxis> sweeps = SweptAxis.of(scenario);
        boolean listed = scenario.receivers().form() == Receivers.Form.LISTED;
        for (int[] plane : PLANES) {
            if (!(listed && plane[0] == 0) && Arrays.stream(plane).allMatch(axis -> isDense(sweeps.get(axis)))) {
                return new PlotAxes(scenario, sweeps, plane[0], plane[1], MAX_PLOTS);
            }
        }
        return new PlotAxes(scenario, sweeps, largest(axis -> sweeps.get(axis).size()), NONE, MAX_CURVES);
    }

    /** Curves, whatever the scenario, with a plot for each slice. */
    public static PlotAxes forComparison(Scenario scenario) {
        List<SweptAxis> sweeps = SweptAxis.of(scenario);
        int along =
                isDense(sweeps.get(0)) ? 0 : largest(axis -> sweeps.get(axis).size());
        return new PlotAxes(scenario, sweeps, along, NONE, MAX_PLOTS);
    }

    private static boolean isDense(SweptAxis sweep) {
        return sweep.size() > MAX_SPARSE && sweep.axis().min() < sweep.axis().max();
    }

    private static int largest(IntToDoubleFunction size) {
        int best = 0;
        for (int axis = 1; axis < AXES; axis++) {
            best = size.applyAsDouble(axis) > size.applyAsDouble(best) ? axis : best;
        }
        return best;
    }

    /** Evenly spaced indices, from the first to the last. */
    public static int[] spread(int count, int size) {
        return IntStream.range(0, count)
                .map(n -> count == 1 ? 0 : (int) Math.round(n * (size - 1.0) / (count - 1)))
                .toArray();
    }

    private boolean spans(int axis) {
        return axis == along || axis == up;
    }

    public SweptAxis along() {
        return sweeps.get(along);
    }

    /** The vertical axis of a colour plot. */
    public Optional<SweptAxis> up() {
        return up == NONE ? Optional.empty() : Optional.of(sweeps.get(up));
    }

    private boolean isListed() {
        return scenario.receivers().form() == Receivers.Form.LISTED;
    }

    /** Whether the picture runs through listed points, which no line should join. */
    public boolean isScattered() {
        return isListed() && along == 0;
    }

    public int slices() {
        return Arrays.stream(shown).mapToInt(indices -> indices.length).reduce(1, Math::multiplyExact);
    }

    /** The number of slices in the results, drawn or not. */
    public long allSlices() {
        return IntStream.range(0, AXES)
                .filter(axis -> !spans(axis))
                .mapToLong(axis -> sweeps.get(axis).size())
                .reduce(1, (a, b) -> a * b);
    }

    /** Where a result goes. */
    public record Place(int slice, int index, double along, double up) {}

    /** For a receiver of the scenario's problem with this number; null if its slice is not drawn. */
    @Nullable
    public Place place(long problem, long receiver) {
        long rest = receiver;
        int slice = 0;
        int alongIndex = 0;
        double upValue = 0;
        for (int axis = 0; axis < AXES; axis++) {
            rest = axis == RECEIVER_AXES ? problem : rest;
            Axis values = sweeps.get(axis).axis();
            int index = (int) (rest % values.size());
            rest /= values.size();
            int rank = spans(axis) ? 0 : Arrays.binarySearch(shown[axis], index);
            if (rank < 0) {
                return null;
            }
            slice = slice * shown[axis].length + rank;
            alongIndex = axis == along ? index : alongIndex;
            upValue = axis == up ? values.get(index) : upValue;
        }
        return new Place(slice, alongIndex, along().axis().get(alongIndex), upValue);
    }

    private int index(int slice, int axis) {
        int rest = slice;
        for (int later = AXES - 1; later > axis; later--) {
            rest /= shown[later].length;
        }
        return shown[axis][rest % shown[axis].length];
    }

    private double value(int slice, int axis) {
        return sweeps.get(axis).axis().get(index(slice, axis));
    }

    public double sourceHeightM(int slice) {
        return value(slice, RECEIVER_AXES);
    }

    /** The range at a position along the picture. */
    public double rangeM(int slice, double position) {
        Receivers receivers = scenario.receivers();
        if (isScattered()) {
            return along().dimension() == Dimension.RANGE ? position : receivers.maxRangeM();
        }
        double first = along == 0 ? position : receivers.firstAxis().get(index(slice, 0));
        double second = along == 1 ? position : receivers.secondAxis().get(index(slice, isListed() ? 0 : 1));
        return receivers.form() == Receivers.Form.POLAR ? first : Receivers.rangeM(first, second);
    }

    /** What sets this slice apart from the others; empty if it is the only one. */
    public String label(int slice) {
        return describe(slice, true);
    }

    /** What all the slices share. */
    String common() {
        return describe(0, false);
    }

    private String describe(int slice, boolean varying) {
        StringJoiner parts = new StringJoiner(", ");
        for (int axis : new int[] {4, 3, 0, 1, 2}) {
            SweptAxis sweep = sweeps.get(axis);
            if (spans(axis) || sweep.size() > 1 != varying || (isListed() && (axis == 1 || axis == 2))) {
                continue;
            }
            if (isListed() && axis == 0) {
                parts.add(point(index(slice, 0)));
            } else if (varying || sweep.dimension() != Dimension.AZIMUTH || value(slice, axis) != 0) {
                parts.add(sweep.dimension().describe(value(slice, axis)));
            }
        }
        return parts.toString();
    }

    /** Where a curve's point lies. */
    public String position(CurveSample sample) {
        return isScattered() ? point(sample.index()) : along().dimension().describe(sample.at());
    }

    private String point(int index) {
        Receivers points = scenario.receivers();
        return Dimension.X.describe(points.firstAxis().get(index)) + ", "
                + Dimension.Y.describe(points.secondAxis().get(index)) + ", "
                + Dimension.HEIGHT.describe(points.heightsM().get(index));
    }
}
