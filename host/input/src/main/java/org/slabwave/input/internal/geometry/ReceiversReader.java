package org.slabwave.input.internal.geometry;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.slabwave.api.medium.Interval;
import org.slabwave.api.problem.Axis;
import org.slabwave.api.problem.Receivers;
import org.slabwave.input.internal.scope.FileScope;
import org.slabwave.input.internal.table.ParsedTable;
import org.slabwave.input.internal.table.TableColumn;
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

    private static final TableColumn X =
            TableColumn.number("x", "m", Interval.ALL).optional();
    private static final TableColumn Y =
            TableColumn.number("y", "m", Interval.ALL).optional();
    private static final TableColumn RANGE =
            TableColumn.number("range", "m", Interval.NOT_NEGATIVE, "distance").optional();
    private static final TableColumn AZIMUTH =
            TableColumn.number("azimuth", "°", Interval.ALL).optional();
    private static final TableColumn HEIGHT =
            TableColumn.number("height", "m", Interval.ALL, "z", "h", "receiver-height");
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
        boolean cartesian = rows.has(X) && rows.has(Y);
        if (cartesian) {
            Stream.of(RANGE, AZIMUTH)
                    .filter(rows::has)
                    .forEach(column -> scope.warn(
                            rows.header(), "the column '" + column.name() + "' is not used, since there are x and y"));
            return listed(rows.numbers(X), rows.numbers(Y), rows.numbers(HEIGHT), rows::place);
        }
        if (!rows.has(RANGE) || rows.has(X) || rows.has(Y)) {
            throw rows.header().refuse("expected the columns x, y and height, or range, height and perhaps azimuth");
        }
        double[] xM = rows.numbers(RANGE);
        double[] yM = rows.has(AZIMUTH) ? rows.numbers(AZIMUTH) : new double[xM.length];
        for (int n = 0; n < xM.length; n++) {
            double azimuthDeg = yM[n];
            yM[n] = xM[n] * cosDeg(azimuthDeg - 90);
            xM[n] *= cosDeg(azimuthDeg);
        }
        return listed(xM, yM, rows.numbers(HEIGHT), rows::place);
    }

    // Exactly zero on the axes, where fields vanish by symmetry.
    private static double cosDeg(double angleDeg) {
        return Math.abs(angleDeg % 180) == 90 ? 0 : Math.cos(Math.toRadians(angleDeg % 360));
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
