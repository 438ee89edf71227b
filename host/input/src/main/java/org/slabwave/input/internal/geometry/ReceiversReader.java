package org.slabwave.input.internal.geometry;

import static org.slabwave.input.internal.geometry.PlaceColumns.AZIMUTH;
import static org.slabwave.input.internal.geometry.PlaceColumns.HEIGHT;
import static org.slabwave.input.internal.geometry.PlaceColumns.RANGE;
import static org.slabwave.input.internal.geometry.PlaceColumns.X;
import static org.slabwave.input.internal.geometry.PlaceColumns.Y;

import java.util.List;
import java.util.function.IntFunction;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableFormat;
import org.slabwave.input.internal.text.InputLimits;
import org.slabwave.input.internal.text.Place;
import org.slabwave.input.internal.text.TextFile;
import org.slabwave.input.internal.yaml.NumberList;
import org.slabwave.input.internal.yaml.YamlMapping;
import org.slabwave.input.internal.yaml.YamlValue;

/** Reads where the field is wanted. */
public final class ReceiversReader {
    /** Receivers, and where the farthest was written. */
    public record PlacedReceivers(Receivers receivers, Place farthest) {}

    private static final TableFormat FORMAT = new TableFormat(
            List.of(X, Y, RANGE, AZIMUTH, HEIGHT),
            List.of(X, Y, HEIGHT),
            InputLimits.LISTED_RECEIVERS,
            "listed receivers");

    private ReceiversReader() {}

    public static YamlMapping keys(YamlValue value) {
        return value.keys("keys such as {range: 1 km, height: 2 m}")
                .only("range", "azimuth", "x", "y", "height", "points", "component");
    }

    public static PlacedReceivers read(YamlMapping keys, FileScope scope) {
        keys.exclusive("points", "range", "azimuth", "x", "y", "height");
        keys.exclusive("range", "x", "y");
        if (keys.has("points")) {
            YamlValue points = keys.required("points");
            return points.check(() -> points.isScalar()
                    ? scope.load(points, FORMAT, PlacedReceivers.class, file -> fromFile(file, scope))
                    : fromList(points));
        }
        if (!keys.has("range") && !keys.has("x") && !keys.has("y")) {
            throw keys.owner().refuse("needs 'range', or 'x' and 'y', or 'points'");
        }
        return keys.owner().check(() -> keys.has("range") ? polar(keys) : cartesian(keys));
    }

    private static PlacedReceivers polar(YamlMapping keys) {
        YamlValue range = keys.required("range");
        Axis rangesM = new AxisReader("m", Interval.NOT_NEGATIVE, InputLimits.RANGES).read(range);
        Axis azimuthsDeg = axisOrZero(keys, "azimuth", new AxisReader("°", Interval.ALL, InputLimits.AXIS_POINTS));
        Axis heightsM = AxisReader.metres().read(keys.required("height"));
        return new PlacedReceivers(Receivers.polar(rangesM, azimuthsDeg, heightsM), range.place());
    }

    private static PlacedReceivers cartesian(YamlMapping keys) {
        keys.exclusive("x", "azimuth");
        keys.exclusive("y", "azimuth");
        AxisReader metres = AxisReader.metres();
        Receivers grid = Receivers.cartesian(
                axisOrZero(keys, "x", metres), axisOrZero(keys, "y", metres), metres.read(keys.required("height")));
        return new PlacedReceivers(grid, keys.owner().place());
    }

    private static Axis axisOrZero(YamlMapping keys, String key, AxisReader reader) {
        return keys.get(key).map(reader::read).orElse(Axis.of(0));
    }

    private static PlacedReceivers fromList(YamlValue value) {
        List<YamlValue> points = value.items("a list of [x, y, height], or a CSV file's name");
        if (points.isEmpty()) {
            throw value.refuse("the list is empty; give a point, as in [[1 km, 0, 2 m]]");
        }
        double[][] axes = NumberList.columns(value, 3, Interval.ALL).orElseGet(() -> coordinates(points));
        return listed(axes[0], axes[1], axes[2], n -> points.get(n).place());
    }

    private static double[][] coordinates(List<YamlValue> points) {
        double[][] axes = new double[3][points.size()];
        for (int n = 0; n < points.size(); n++) {
            List<YamlValue> parts = points.get(n).tuple(3, "[x, y, height]");
            for (int axis = 0; axis < 3; axis++) {
                axes[axis][n] = parts.get(axis).quantity("m", Interval.ALL);
            }
        }
        return axes;
    }

    private static PlacedReceivers fromFile(TextFile file, FileScope scope) {
        ParsedTable rows = scope.tables().read(file, FORMAT);
        PlaceColumns.Horizontal places = PlaceColumns.read(rows, scope.warnings());
        return listed(places.xM(), places.yM(), rows.numbers(HEIGHT), rows::place);
    }

    private static PlacedReceivers listed(double[] xM, double[] yM, double[] heightsM, IntFunction<Place> places) {
        Receivers receivers = Receivers.listed(xM, yM, heightsM);
        int farthest = 0;
        while (Receivers.rangeM(xM[farthest], yM[farthest]) < receivers.maxRangeM()) {
            farthest++;
        }
        return new PlacedReceivers(receivers, places.apply(farthest));
    }
}
